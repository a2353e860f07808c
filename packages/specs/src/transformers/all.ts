import type { BuiltIn } from './built-in.ts';
import { CHOOSING_TRANSFORMERS } from './choices.ts';
import { SCALAR_TRANSFORMERS } from './scalars.ts';
import { TEXT_TRANSFORMERS } from './text.ts';

export const BUILT_IN_TRANSFORMERS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({ ...TEXT_TRANSFORMERS, ...SCALAR_TRANSFORMERS, ...CHOOSING_TRANSFORMERS }),
);
