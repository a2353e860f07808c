import type { Issue, MapOptions } from '@mapwright/core';
import { type DtoOptions, withDtoOptions } from '../adoption.ts';
import { DeferredModels } from '../class-transformer/deferred-models.ts';
import { PLAIN_TO_CLASS } from '../class-transformer/directions.ts';
import { transform } from '../class-transformer/transform.ts';
import { MAPPING_OPTIONS } from '../class-validator/beside-models.ts';
import { issuesOfRefusals } from './walk-in-call.ts';

/** What the options of a ValidationPipe mean for a model. */
export function modelOptionsFor({ transform, validate }: DtoOptions): MapOptions {
  const groups = [...(transform?.groups ?? []), ...(validate?.groups ?? [])];
  return {
    groups: groups.length > 0 ? groups : undefined,
    version: transform?.version,
    unknownKeys: validate?.whitelist && validate.forbidNonWhitelisted ? 'reject' : undefined,
  };
}

export interface Settled {
  readonly value: unknown;
  /** Those of the models in it, with paths in the old classes' properties. */
  readonly issues: readonly Issue[];
}

/** `plainToInstance` that waits for the models in a value, and reports the issues of them all. Without any it is not a promise. */
export function toInstanceWithModels(
  type: unknown,
  plain: unknown,
  options: DtoOptions['transform'],
  optionsForModels: () => DtoOptions,
): { value: unknown; settling?: Promise<Settled> } {
  const deferred = new DeferredModels();
  const value = transform(PLAIN_TO_CLASS, plain, options, type, undefined, { deferred });
  if (deferred.count === 0) return { value };
  const dto = optionsForModels();
  const settling = deferred
    .settle(value, withDtoOptions(modelOptionsFor(dto), dto))
    .then((done) => ({ value: done.value, issues: issuesOfRefusals(done.refusals, 'property') }));
  return { value, settling };
}

/** The options for validating what that gave. */
export function trustingMapped<Options extends object>(options: Options): Options {
  return { ...options, [MAPPING_OPTIONS]: { trustsMapped: true } };
}
