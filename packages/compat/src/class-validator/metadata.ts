// What class-validator 0.14 and 0.15 store. They export no types for it.
import type { ValidationArguments, ValidatorConstraintInterface } from 'class-validator';

export type Condition = (object: object, value: unknown) => unknown;

export const KINDS = {
  rule: 'customValidation',
  defined: 'isDefined',
  condition: 'conditionalValidation',
  nested: 'nestedValidation',
  promise: 'promiseValidation',
  allowed: 'whitelistValidation',
} as const;

/** One decorator on one property. */
export interface Declaration {
  readonly type: string;
  readonly target: { readonly name: string };
  readonly propertyName: string;
  readonly constraintCls?: unknown;
  /** The decorator's arguments. */
  readonly constraints: unknown[];
  readonly message?: string | ((parameters: ValidationArguments) => string);
  readonly each?: boolean;
  readonly context?: object;
  readonly validateIf?: Condition;
}

export interface Constraint {
  readonly target: new () => ValidatorConstraintInterface;
  readonly name?: string;
  readonly async?: boolean;
  /** Asks the container. */
  readonly instance: ValidatorConstraintInterface;
}

export interface Storage {
  readonly validationMetadatas: Map<unknown, readonly Declaration[]>;
  readonly constraintMetadatas: Map<unknown, readonly Constraint[]>;
  getTargetValidationMetadatas(
    target: unknown,
    schema: undefined,
    always: boolean,
    strictGroups: boolean,
    groups: readonly string[] | undefined,
  ): Declaration[];
}
