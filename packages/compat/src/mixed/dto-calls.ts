import type { MapOptions } from '@mapwright/core';
import type { StepFunction } from '@mapwright/core/running';
import { remember, untilPlansDrop } from '@mapwright/core/values';
import type { ClassTransformOptions } from 'class-transformer';
import { dtoOptionsIn, withDtoOptions } from '../adoption.ts';
import { asClass } from '../class-transformer/slots.ts';
import { MAPPING_OPTIONS, type OptionsBesideModels } from '../class-validator/beside-models.ts';
import { transformedProperties, validatorDeclarations } from './old-metadata.ts';

// The options with which a model's call goes on into an old class, and from there into a model again.

export type Call = Parameters<StepFunction>[2];

export function transformOptionsOf({ options }: Call): ClassTransformOptions {
  const { transform } = dtoOptionsIn(options);
  return {
    ...transform,
    groups: transform?.groups ?? options.groups?.slice(),
    version: transform?.version ?? options.version,
  };
}

/** The depth carries on, or a cycle through both kinds of class would never end. */
export function modelOptionsOf({ options, maxDepth }: Call, depth: number): MapOptions {
  const { groups, version, context, unknownKeys, strict, ignoreCase, omitNull } = options;
  const passedOn = { groups, version, context, unknownKeys, strict, ignoreCase, omitNull };
  return withDtoOptions(
    { ...passedOn, maxDepth: Math.max(1, maxDepth - depth) },
    dtoOptionsIn(options),
  );
}

const keptByClass = untilPlansDrop(() => new WeakMap<object, Set<string> | 'all'>());

/** A class without rules has not said which its keys are. */
function isKeptByDefault(candidate: unknown, key: string): boolean {
  const target = asClass(candidate);
  if (!target || target === Object) return true;
  const kept = remember(keptByClass(), target, () =>
    validatorDeclarations(target).length > 0 ? transformedProperties(target) : 'all',
  );
  return kept === 'all' || kept.has(key);
}

/**
 * Those of the pipe. Without one, an old class treats unknown keys as a model does. The call's groups
 * are not passed on, because they would switch off each rule that has none.
 */
export function validatorOptionsOf({ options }: Call, isFromSource: boolean): OptionsBesideModels {
  const given: OptionsBesideModels | undefined = dtoOptionsIn(options).validate;
  const { unknownKeys } = options;
  const whitelist = unknownKeys ? unknownKeys !== 'keep' : (given?.whitelist ?? !given);
  return {
    forbidUnknownValues: false,
    ...given,
    whitelist: whitelist && isFromSource,
    forbidNonWhitelisted: unknownKeys ? unknownKeys === 'reject' : !!given?.forbidNonWhitelisted,
    validationError: { target: true, value: false },
    [MAPPING_OPTIONS]: {
      ...given?.[MAPPING_OPTIONS],
      trustsMapped: isFromSource,
      keeps: given?.whitelist ? undefined : isKeptByDefault,
    },
  };
}
