import type * as original from 'class-transformer';
import { defineMethods } from '../define-methods.ts';
import { CLASS_TO_CLASS, CLASS_TO_PLAIN, PLAIN_TO_CLASS } from './directions.ts';
import { transform } from './transform.ts';

// Every signature is the original's own, so that type arguments and overloads compile as they did.
type Api = typeof original;
type Options = original.ClassTransformOptions;

/** Makes an instance of a class from a plain object, or several from an array. */
export const plainToInstance: Api['plainToInstance'] = (
  type: unknown,
  plain: unknown,
  options?: Options,
) => transform(PLAIN_TO_CLASS, plain, options, type);

/** Makes a plain object of an instance, or several of an array. */
export const instanceToPlain: Api['instanceToPlain'] = (instance: unknown, options?: Options) =>
  transform(CLASS_TO_PLAIN, instance, options);

/** Makes a deep copy that keeps classes, and applies their decorators. */
export const instanceToInstance: Api['instanceToInstance'] = (
  instance: unknown,
  options?: Options,
) => transform(CLASS_TO_CLASS, instance, options);

/** Like `plainToInstance`, into an instance that exists already. */
export const plainToClassFromExist: Api['plainToClassFromExist'] = (
  existing: unknown,
  plain: unknown,
  options?: Options,
) => transform(PLAIN_TO_CLASS, plain, options, undefined, existing);

/** Like `instanceToPlain`, into an object that exists already. */
export const classToPlainFromExist: Api['classToPlainFromExist'] = (
  instance: unknown,
  existing: unknown,
  options?: Options,
) => transform(CLASS_TO_PLAIN, instance, options, undefined, existing);

/** Like `instanceToInstance`, into an instance that exists already. */
export const classToClassFromExist: Api['classToClassFromExist'] = (
  instance: unknown,
  existing: unknown,
  options?: Options,
) => transform(CLASS_TO_CLASS, instance, options, undefined, existing);

/** `instanceToPlain`, as JSON text. */
export const serialize: Api['serialize'] = (instance: unknown, options?: Options) =>
  JSON.stringify(instanceToPlain(instance, options));

/** `plainToInstance`, from JSON text. */
export const deserialize: Api['deserialize'] = (type, json, options) =>
  transform(PLAIN_TO_CLASS, JSON.parse(json), options, type);

/** `plainToInstance`, from the JSON text of an array. */
export const deserializeArray: Api['deserializeArray'] = (type, json, options) =>
  transform(PLAIN_TO_CLASS, JSON.parse(json), options, type);

/** The former name of `plainToInstance`. */
export const plainToClass: Api['plainToInstance'] = plainToInstance;

/** The former name of `instanceToPlain`. */
export const classToPlain: Api['instanceToPlain'] = instanceToPlain;

export const METHODS = {
  plainToInstance,
  instanceToPlain,
  instanceToInstance,
  plainToClassFromExist,
  classToPlainFromExist,
  classToClassFromExist,
};

/** The same functions as methods, for code that injects or extends class-transformer's class. */
export type ClassTransformer = original.ClassTransformer;

/** The same functions as methods, for code that injects or extends class-transformer's class. */
export const ClassTransformer: Api['ClassTransformer'] = class ClassTransformer {
  declare plainToInstance: Api['plainToInstance'];
  declare instanceToPlain: Api['instanceToPlain'];

  static {
    defineMethods(this, METHODS);
  }

  serialize(instance: unknown, options?: Options): string {
    return JSON.stringify(this.instanceToPlain(instance, options));
  }

  deserialize(type: original.ClassConstructor<unknown>, json: string, options?: Options): unknown {
    return this.plainToInstance(type, JSON.parse(json), options);
  }

  deserializeArray(
    type: original.ClassConstructor<unknown>,
    json: string,
    options?: Options,
  ): unknown {
    return this.plainToInstance(type, JSON.parse(json), options);
  }
} as Api['ClassTransformer'];
