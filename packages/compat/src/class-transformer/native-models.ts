import type { MapOptions } from '@mapwright/core';
import { modelOfClass } from '@mapwright/core/describing';
import type { ClassTransformOptions } from 'class-transformer';
import { isAdopted, withDtoOptions } from '../adoption.ts';
import type { Class } from './key-rules.ts';
import { hasMetadata } from './storage.ts';

/** A class that still has a decorator of class-transformer is mapped as that would, unless its model has taken it in. */
export function isNative(target: Class): boolean {
  return isAdopted(target) || (!hasMetadata(target) && !!modelOfClass(target));
}

export function nativeOptions(transform: ClassTransformOptions): MapOptions {
  const { groups, version } = transform;
  return withDtoOptions({ groups, version }, { transform });
}

/** An option of class-transformer: what writes its models, in place of `toMap`. With it, outputs of `toMap` stay as they are. */
export const MODEL_WRITER = Symbol.for('mapwright.modelWriter');

export type ModelWriter = (value: unknown, model: Class) => unknown;

export function modelWriterIn(options: ClassTransformOptions): ModelWriter | undefined {
  return (options as { [MODEL_WRITER]?: ModelWriter })[MODEL_WRITER];
}
