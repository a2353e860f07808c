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
  validate(
    object: object,
    options: ValidatorOptions | undefined,
    hidesTarget?: boolean,
  ): Loading<ValidationError[]>;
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

/** Recent releases of Nest leave the object out of its errors, unless the options ask for it. */
export function optionsOf(
  options: ValidationPipeOptions | undefined,
  hidesTarget: boolean | undefined,
): ValidationPipeOptions | undefined {
  if (!hidesTarget) return options;
  // A spread with a key added gets a new hidden class each time, which slows every later read.
  const copy = Object.assign({}, options);
  copy.validationError = { target: false, ...copy.validationError };
  return copy;
}

function validatorFrom(given: ValidatorPackage): Validator {
  return {
    validate: (object, options, hidesTarget) =>
      given.validate(object, optionsOf(options, hidesTarget)),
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
