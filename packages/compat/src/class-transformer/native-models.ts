import type { MapOptions } from '@mapwright/core';
import { modelOfClass } from '@mapwright/core/describing';
import type { ClassTransformOptions } from 'class-transformer';
import type { Class } from './key-rules.ts';
import { hasMetadata } from './storage.ts';

/** A class that still has a decorator of class-transformer is mapped as that would. */
export function isNative(target: Class): boolean {
  return !hasMetadata(target) && !!modelOfClass(target);
}

export function nativeOptions({ groups, version }: ClassTransformOptions): MapOptions {
  return { groups, version };
}
