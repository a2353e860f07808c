import type { ClassConstructor, ClassTransformOptions } from 'class-transformer';
import { instanceToInstance, instanceToPlain, plainToInstance } from './class-transformer.ts';

type Method = (this: unknown, ...parameters: unknown[]) => unknown;

function convertingResult(convert: (result: unknown) => unknown): MethodDecorator {
  return (_target, _property, descriptor: PropertyDescriptor): void => {
    const method = descriptor.value as Method;
    descriptor.value = function (this: unknown, ...parameters: unknown[]): unknown {
      const result = method.apply(this, parameters) as
        | Partial<PromiseLike<unknown>>
        | null
        | undefined;
      return typeof result?.then === 'function' ? result.then(convert) : convert(result);
    };
  };
}

/** Passes what a method returns, or resolves to, through `instanceToPlain`. */
export function TransformInstanceToPlain(options?: ClassTransformOptions): MethodDecorator {
  return convertingResult((result) => instanceToPlain(result, options));
}

/** Passes what a method returns, or resolves to, through `instanceToInstance`. */
export function TransformInstanceToInstance(options?: ClassTransformOptions): MethodDecorator {
  return convertingResult((result) => instanceToInstance(result, options));
}

/** Passes what a method returns, or resolves to, through `plainToInstance`. */
export function TransformPlainToInstance(
  type: ClassConstructor<unknown>,
  options?: ClassTransformOptions,
): MethodDecorator {
  return convertingResult((result) => plainToInstance(type, result, options));
}
