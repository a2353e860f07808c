import type { Unchecked } from '@mapwright/core/internal';
import type { ClassConstructor, ClassTransformOptions } from 'class-transformer';
import { CLASS_TO_CLASS, CLASS_TO_PLAIN, PLAIN_TO_CLASS } from './directions.ts';
import { transform } from './transform.ts';

type Plain = Record<string, Unchecked>;
type Options = ClassTransformOptions;

/** Makes an instance of a class from a plain object, or several from an array. */
export function plainToInstance<T>(
  type: ClassConstructor<T>,
  plain: unknown[],
  options?: Options,
): T[];
export function plainToInstance<T>(type: ClassConstructor<T>, plain: unknown, options?: Options): T;
export function plainToInstance(type: unknown, plain: unknown, options?: Options): unknown {
  return transform(PLAIN_TO_CLASS, plain, options, type);
}

/** Makes a plain object of an instance, or several of an array. */
export function instanceToPlain(instance: unknown, options?: Options): Plain {
  return transform(CLASS_TO_PLAIN, instance, options);
}

/** Makes a deep copy that keeps classes, and applies their decorators. */
export function instanceToInstance<T>(instance: T, options?: Options): T {
  return transform(CLASS_TO_CLASS, instance, options);
}

/** Like `plainToInstance`, into an instance that exists already. */
export function plainToClassFromExist<T>(existing: T, plain: unknown, options?: Options): T {
  return transform(PLAIN_TO_CLASS, plain, options, undefined, existing);
}

/** Like `instanceToPlain`, into an object that exists already. */
export function classToPlainFromExist(
  instance: unknown,
  existing: Plain,
  options?: Options,
): Plain {
  return transform(CLASS_TO_PLAIN, instance, options, undefined, existing);
}

/** Like `instanceToInstance`, into an instance that exists already. */
export function classToClassFromExist<T>(instance: T, existing: T, options?: Options): T;
export function classToClassFromExist<T>(instance: T, existing: T[], options?: Options): T[];
export function classToClassFromExist(
  instance: unknown,
  existing: unknown,
  options?: Options,
): unknown {
  return transform(CLASS_TO_CLASS, instance, options, undefined, existing);
}

/** `instanceToPlain`, as JSON text. */
export function serialize(instance: unknown, options?: Options): string {
  return JSON.stringify(instanceToPlain(instance, options));
}

/** `plainToInstance`, from JSON text. */
export function deserialize<T>(type: ClassConstructor<T>, json: string, options?: Options): T {
  return transform(PLAIN_TO_CLASS, JSON.parse(json), options, type);
}

/** `plainToInstance`, from the JSON text of an array. */
export function deserializeArray<T>(
  type: ClassConstructor<T>,
  json: string,
  options?: Options,
): T[] {
  return deserialize(type, json, options) as T[];
}

/** The former name of `plainToInstance`. */
export const plainToClass: typeof plainToInstance = plainToInstance;

/** The former name of `instanceToPlain`. */
export const classToPlain: typeof instanceToPlain = instanceToPlain;

/** The same functions as methods, for code that injects or extends class-transformer's class. */
export class ClassTransformer {
  plainToInstance<T>(type: ClassConstructor<T>, plain: unknown[], options?: Options): T[];
  plainToInstance<T>(type: ClassConstructor<T>, plain: unknown, options?: Options): T;
  plainToInstance<T>(type: ClassConstructor<T>, plain: unknown, options?: Options): T | T[] {
    return plainToInstance(type, plain, options);
  }

  instanceToPlain(instance: unknown, options?: Options): Plain {
    return instanceToPlain(instance, options);
  }

  instanceToInstance<T>(instance: T, options?: Options): T {
    return instanceToInstance(instance, options);
  }

  plainToClassFromExist<T>(existing: T, plain: unknown, options?: Options): T {
    return plainToClassFromExist(existing, plain, options);
  }

  classToPlainFromExist<Existing extends Plain>(
    instance: unknown,
    existing: Existing,
    options?: Options,
  ): Existing {
    return classToPlainFromExist(instance, existing, options) as Existing;
  }

  classToClassFromExist<T>(instance: T, existing: T, options?: Options): T {
    return classToClassFromExist(instance, existing, options);
  }

  serialize(instance: unknown, options?: Options): string {
    return JSON.stringify(this.instanceToPlain(instance, options));
  }

  deserialize<T>(type: ClassConstructor<T>, json: string, options?: Options): T {
    return this.plainToInstance(type, JSON.parse(json) as unknown, options);
  }

  deserializeArray<T>(type: ClassConstructor<T>, json: string, options?: Options): T[] {
    return this.plainToInstance(type, JSON.parse(json) as unknown[], options);
  }
}
