import type { DtoOptions } from '@mapwright/compat/internal';
import { mapAsync } from '@mapwright/core';
import { withSourceNames } from './graphql/source-names.ts';

/** Marks a pipe that maps the models inside an old class. */
export const KNOWS_MODELS = Symbol.for('mapwright.knowsModels');

interface PipeForDtos {
  readonly transformOptions?: DtoOptions['transform'];
  readonly validatorOptions?: DtoOptions['validate'];
}

const mapArgument: DtoOptions['mapModel'] = (input, model, options) =>
  withSourceNames(input, model, options, (source) => mapAsync(source, model, options));

/** What a ValidationPipe, ours or Nest's, gives to class-transformer and class-validator. */
export function dtoOptionsOf(pipe: object | undefined, isOfResolver: boolean): DtoOptions {
  const { transformOptions, validatorOptions } = (pipe ?? {}) as PipeForDtos;
  return {
    transform: transformOptions,
    validate: validatorOptions,
    mapModel: isOfResolver ? mapArgument : undefined,
  };
}
