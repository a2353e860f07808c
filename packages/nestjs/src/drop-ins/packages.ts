import {
  type Declaration,
  type Loading,
  loadTransformer,
  loadValidator,
  type Storage,
  type Transformer,
  whenLoaded,
} from '@mapwright/compat/internal';
import type { ValidationError, ValidationPipeOptions } from '@nestjs/common';

export type ValidatorOptions = Pick<ValidationPipeOptions, 'always' | 'groups' | 'strictGroups'>;

export interface Validator {
  validate(object: object, options: ValidatorOptions | undefined): Loading<ValidationError[]>;
  declarationsOf(target: unknown, options: ValidatorOptions): readonly Declaration[];
}

interface ValidatorPackage extends Pick<Validator, 'validate'> {
  getMetadataStorage?(): Storage;
}

/** Nest keeps these in variables that all its pipes share. Each of ours has its own. */
export interface Packages {
  readonly validator: Validator;
  readonly transformer: Transformer;
}

function validatorFrom(given: ValidatorPackage): Validator {
  return {
    validate: (object, options) => given.validate(object, options),
    declarationsOf: (target, { always = false, strictGroups = false, groups }) =>
      given
        .getMetadataStorage?.()
        .getTargetValidationMetadatas(target, undefined, always, strictGroups, groups) ?? [],
  };
}

/** The packages that the user has chosen, or else the drop-ins. */
export function loadPackages(ownValidator: unknown, ownTransformer: unknown): Loading<Packages> {
  const validating: Loading<Validator> = ownValidator
    ? whenLoaded(ownValidator as Loading<ValidatorPackage>, validatorFrom)
    : loadValidator();
  return whenLoaded(validating, (validator) =>
    whenLoaded((ownTransformer as Loading<Transformer>) ?? loadTransformer(), (transformer) => ({
      validator,
      transformer,
    })),
  );
}
