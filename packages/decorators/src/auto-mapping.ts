import type { Infer, Type } from '@mapwright/core';
import {
  type DeclaredOptions,
  toFieldOptions,
  type ValueConverter,
} from '@mapwright/core/declaring';
import { formatPath } from '@mapwright/core/values';
import type { FieldDecorator } from './decorator-types.ts';
import { fieldDecorator } from './record-field.ts';

type SingleType = ValueConverter | (abstract new (...parameters: never) => unknown) | Type<unknown>;
type TypeOrConverter = SingleType | readonly [SingleType];

type ValueOf<T> = [T] extends [never]
  ? unknown
  : T extends readonly [infer Item]
    ? unknown extends ValueOf<Item>
      ? unknown
      : ValueOf<Item>[]
    : T extends Type<unknown> | BigIntConstructor | (abstract new (...parameters: never) => unknown)
      ? Infer<T>
      : T extends (...parameters: never) => infer Result
        ? unknown extends Result
          ? unknown
          : NonNullable<Awaited<Result>>
        : unknown;

/** The options of `@mapping`. */
export interface AutoMappingOptions<T = TypeOrConverter> {
  /** The path in the source. `.` is the source itself. */
  readonly path?: string | undefined;
  /** The path of the object that holds a key of the property's name. `path` overrides it. */
  readonly domain?: string | undefined;
  /** A type, or a function that converts. Write a lazy reference as `lazy(() => Class)`. */
  readonly type?: T;
  readonly source?: string | undefined;
  readonly default?: unknown;
  readonly order?: number | undefined;
}

function translate(
  { path, domain, ...rest }: AutoMappingOptions<unknown>,
  property: string,
): DeclaredOptions {
  if (path !== undefined) return { ...rest, src: path };
  if (domain === undefined || domain === '.') return rest;
  const key = formatPath([property]);
  return { ...rest, src: key.startsWith('[') ? domain + key : `${domain}.${key}` };
}

/**
 * `@MapField` as auto-mapping spells it. A function that is not a class is a converter, which runs
 * on absent values too, and a missing type is taken from `emitDecoratorMetadata` where that is on.
 *
 * @example
 * class Visitor {
 *   \@mapping({ path: 'stats.visits', type: Number }) visits = 0;
 * }
 */
export function mapping<
  const T extends TypeOrConverter = ValueConverter | readonly [ValueConverter],
>(optionsOrType?: T | AutoMappingOptions<T>): FieldDecorator<ValueOf<T>>;
export function mapping(...given: unknown[]): FieldDecorator {
  const options = given.length > 0 ? toFieldOptions(given[0]) : {};
  return fieldDecorator((property) => ({
    options: translate(options, property),
    usesConverters: true,
  }));
}
