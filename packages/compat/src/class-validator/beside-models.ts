import { sharedBetweenCopies } from '@mapwright/core/values';
import type { ValidationError, ValidatorOptions } from 'class-validator';

/** The option of a validation that is part of mapping. */
export const MAPPING_OPTIONS = Symbol.for('mapwright.validationWhileMapping');

export interface MappingOptions {
  /** Models that were mapped for the object need no second check. */
  readonly trustsMapped?: boolean;
  /** What `whitelist` leaves, beside the properties with rules. */
  readonly keeps?: ((target: unknown, key: string) => boolean) | undefined;
  /** The models that are being checked further out. */
  readonly above?: readonly object[];
}

export type OptionsBesideModels = ValidatorOptions & { [MAPPING_OPTIONS]?: MappingOptions };

type Errors = ValidationError[];

export interface ModelChecker {
  /** Whether a class is to be checked as a model, given that it has rules of class-validator or none. */
  takes(target: { readonly prototype: unknown }, hasRules: boolean): boolean;
  check(
    instance: object,
    options: OptionsBesideModels,
    isSync: boolean,
    createError: () => ValidationError,
  ): Errors | Promise<Errors>;
}

/** Set where models and old classes are mixed, so that the drop-in alone does without Mapwright's engine. */
export const models: { checker?: ModelChecker } = sharedBetweenCopies('modelChecker', {});
