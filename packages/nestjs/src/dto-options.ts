import type { DtoOptions } from '@mapwright/compat/internal';

/** Marks a pipe that maps the models inside an old class. */
export const KNOWS_MODELS = Symbol.for('mapwright.knowsModels');

interface PipeForDtos {
  readonly transformOptions?: DtoOptions['transform'];
  readonly validatorOptions?: DtoOptions['validate'];
}

/** What a ValidationPipe, ours or Nest's, gives to class-transformer and class-validator. */
export function dtoOptionsOf(pipe: object | undefined): DtoOptions {
  const { transformOptions, validatorOptions } = (pipe ?? {}) as PipeForDtos;
  return { transform: transformOptions, validate: validatorOptions };
}
