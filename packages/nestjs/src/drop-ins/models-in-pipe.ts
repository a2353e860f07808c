import { addIssues, isAdopted, modelOptionsFor, withDtoOptions } from '@mapwright/compat/internal';
import { type Issue, MappingError, validateAsync } from '@mapwright/core';
import type { ArgumentMetadata, PipeTransform, ValidationError } from '@nestjs/common';
import { throwUnlessAboutData } from '../bad-request.ts';
import { dtoOptionsOf } from '../dto-options.ts';
import { MapPipe } from '../map-pipe.ts';
import { wasMapped } from '../mapped-values.ts';

type Refuse = (errors: ValidationError[]) => unknown;

/** Adds the issues of models to class-validator's errors, so that an `exceptionFactory` gets one kind. */
export function withIssues(
  errors: ValidationError[],
  issues: readonly Issue[],
  { data, type }: ArgumentMetadata,
): ValidationError[] {
  if (issues.length > 0) throwUnlessAboutData(new MappingError(issues));
  return addIssues(errors, issues, data || type);
}

/** Whether a ValidationPipe is to leave a parameter to Mapwright. */
export function isForMapwright(value: unknown, { metatype }: ArgumentMetadata): boolean {
  return typeof metatype === 'function' && (isAdopted(metatype) || wasMapped(value));
}

/** Maps a model under the options of a ValidationPipe, and refuses as that does. */
export async function transformModel(
  pipe: PipeTransform,
  value: unknown,
  metadata: ArgumentMetadata,
  refuse: Refuse,
): Promise<unknown> {
  const { metatype: type, data: key, type: origin } = metadata;
  // A segment of a path cannot be a model: a later pipe is to look one up by it.
  if (origin === 'param' && key) return value;
  const dto = dtoOptionsOf(pipe, false);
  const options = modelOptionsFor(dto);
  const exceptionFactory = (issues: readonly Issue[]): unknown =>
    refuse(withIssues([], issues, metadata));
  if (!wasMapped(value)) {
    const mapPipe = new MapPipe({ ...options, type, exceptionFactory, fallback: pipe });
    // As for an old class, a missing body is an empty one.
    return mapPipe.transform(key ? value : (value ?? {}), metadata);
  }
  // The earlier pipe has not run the rules of these groups.
  const issues = options.groups
    ? await validateAsync(value, withDtoOptions({ ...options, as: type }, dto))
    : [];
  if (issues.length > 0) throw await exceptionFactory(issues);
  return value;
}
