import {
  adoptMixedClasses,
  isNative,
  type Loading,
  loadTransformer,
  MODEL_WRITER,
  type ModelWriter,
  nativeOptions,
  type Transformer,
  whenLoaded,
} from '@mapwright/compat/internal';
import { toMap } from '@mapwright/core';
import { modelOfInstance } from '@mapwright/core/describing';
import { shownPart, variantFor, writtenOutputs } from '@mapwright/core/running';
import type { Data } from '@mapwright/core/values';
import {
  type CallHandler,
  type ClassSerializerContextOptions,
  type ClassSerializerInterceptorOptions,
  type ExecutionContext,
  ClassSerializerInterceptor as NestInterceptor,
  Optional,
  type PlainLiteralObject,
} from '@nestjs/common';
import { concatMap, from, type Observable } from 'rxjs';
import { modelWriterFor } from '../serializer-link.ts';

const TRANSFORMER = Symbol('transformer');

/** Nest 10 makes the instance of a `type` without the options. */
// oxlint-disable-next-line typescript/unbound-method -- it is read, not called
const PASSES_OPTIONS = !String(NestInterceptor.prototype.transformToPlain).includes(
  '.plainToClass(',
);

type Options = ClassSerializerContextOptions & { [MODEL_WRITER]?: ModelWriter };

/** An old class would copy all that a model's instance has. */
function shown(value: unknown, options: Options): unknown {
  return modelOfInstance(value)
    ? shownPart(value as Data, variantFor(nativeOptions(options)))
    : value;
}

const Interceptor = class ClassSerializerInterceptor extends NestInterceptor {
  static {
    Optional()(this, undefined, 1);
  }

  [TRANSFORMER]: Loading<Transformer>;

  constructor(reflector: unknown, defaultOptions?: ClassSerializerInterceptorOptions) {
    super(reflector, defaultOptions);
    const own = defaultOptions?.transformerPackage as Loading<Transformer> | undefined;
    void adoptMixedClasses();
    this[TRANSFORMER] = own ?? loadTransformer();
    void whenLoaded(this[TRANSFORMER], (loaded) => void (this[TRANSFORMER] = loaded));
  }

  override intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const loading = this[TRANSFORMER];
    if (!(loading instanceof Promise)) return super.intercept(context, next);
    return super.intercept(context, {
      handle: () => from(loading).pipe(concatMap(() => next.handle())),
    });
  }

  protected override getContextOptions(context: ExecutionContext): Options | undefined {
    const own = super.getContextOptions(context);
    const writeModel = modelWriterFor(context, { ...this.defaultOptions, ...own });
    return writeModel ? { ...own, [MODEL_WRITER]: writeModel } : own;
  }

  override transformToPlain(
    value: unknown,
    options: ClassSerializerContextOptions,
  ): PlainLiteralObject {
    if (!value) return value as PlainLiteralObject;
    const transformer = this[TRANSFORMER];
    if (transformer instanceof Promise) {
      throw new Error(
        "class-transformer is still loading. To serialize at once in an ES module, import 'mapwright/class-transformer' first.",
      );
    }
    const { type, [MODEL_WRITER]: writeModel } = options as Options;
    if (type && isNative(type)) {
      if (writtenOutputs.has(value)) return value;
      // A row has the model's properties, and not the keys of its source.
      const written = writeModel?.(value, type);
      return (written ?? toMap(value, { ...nativeOptions(options), as: type })) as never;
    }
    const instance: unknown =
      !type || value instanceof type
        ? value
        : transformer.plainToInstance(
            type,
            shown(value, options),
            PASSES_OPTIONS ? options : undefined,
          );
    return transformer.classToPlain(instance, options);
  }
};

/** Nest's `ClassSerializerInterceptor`, on the drop-in for class-transformer. */
export type ClassSerializerInterceptor = NestInterceptor;

/** Nest's `ClassSerializerInterceptor`, on the drop-in for class-transformer. */
export const ClassSerializerInterceptor: typeof NestInterceptor = Interceptor;
