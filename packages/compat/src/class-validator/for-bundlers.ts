import { ValidationError as errorByName } from 'class-validator';
// The entry for bundlers. `#class-validator` is the original even where an alias gives its name to this file.
import {
  getMetadataStorage,
  registerDecorator,
  ValidateNested,
  ValidationError,
  ValidationTypes,
  Validator as OriginalValidator,
} from '#class-validator';
import { functionsFor, validatorClass } from './functions.ts';
import { unreadable } from './library.ts';

export * from '#class-validator';

// Each copy has a container of its own, so `useContainer` would miss some constraints.
if (errorByName !== ValidationError)
  throw unreadable('it is external while Mapwright is bundled, which makes two copies');

const functions = functionsFor({
  getMetadataStorage,
  registerDecorator,
  ValidateNested,
  ValidationError,
  ValidationTypes,
  Validator: OriginalValidator,
});

export const { validate, validateOrReject, validateSync } = functions;
export const Validator = validatorClass(OriginalValidator, functions);
