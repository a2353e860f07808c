import type { MapOptions, TypeLike } from '@mapwright/core';
import { adoption, loneModelAt } from '@mapwright/core/declaring';
import { sharedBetweenCopies } from '@mapwright/core/values';
import type { ClassTransformOptions } from 'class-transformer';
import type { ValidatorOptions } from 'class-validator';

// What the drop-ins need to know of half-migrated classes. The rest is in `mixed`, which they do not load.

/** Whether the class is a model that does the work of the old decorators on it. */
export function isAdopted(target: { readonly prototype: unknown }): boolean {
  const model = adoption.adopter && loneModelAt(target.prototype);
  return !!model && !model.mapping;
}

export type MapModel = (source: unknown, model: TypeLike, options: MapOptions) => Promise<unknown>;

/** The options of the two libraries, for their classes and decorators within a model. */
export interface DtoOptions {
  readonly transform?: ClassTransformOptions | undefined;
  readonly validate?: ValidatorOptions | undefined;
  /** In place of `mapAsync`, for a model inside an old class. */
  readonly mapModel?: MapModel | undefined;
}

/** The option of a model's call that holds them. */
const DTO_OPTIONS = Symbol.for('mapwright.dtoOptions');

export function withDtoOptions<Options extends MapOptions>(
  options: Options,
  dto: DtoOptions,
): Options {
  return { ...options, [DTO_OPTIONS]: dto };
}

export function dtoOptionsIn(options: MapOptions): DtoOptions {
  return (options as { [DTO_OPTIONS]?: DtoOptions })[DTO_OPTIONS] ?? {};
}

/** The instances of models that were made for a property of an old class. Their rules have just run. */
export const mappedForDtos: WeakSet<object> = sharedBetweenCopies('mappedForDtos', new WeakSet());
