// The entry for runtimes.
import * as original from 'class-validator';
import { functionsFor, validatorClass } from './functions.ts';

export * from 'class-validator';

const functions = functionsFor(original);

/** Validates an object by its class's decorators, and resolves to the errors. */
export const validate: typeof original.validate = functions.validate;

/** Like `validate`, but leaves out the constraints that are declared async. */
export const validateSync: typeof original.validateSync = functions.validateSync;

/** Like `validate`, but rejects with the errors if there are any. */
export const validateOrReject: typeof original.validateOrReject = functions.validateOrReject;

/** The same functions as methods, for code that injects or extends class-validator's class. */
export type Validator = original.Validator;

/** The same functions as methods, for code that injects or extends class-validator's class. */
export const Validator: typeof original.Validator = validatorClass(original.Validator, functions);
