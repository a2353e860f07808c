import type { OptionKind } from '@mapwright/core/mistakes';
import type { Data } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Reading, Render } from './reading.ts';
import { readSelector, type Selector } from './selectors/selector.ts';

export interface PartKind {
  /** The keys beside the one that names the kind. */
  readonly keys: Readonly<Record<string, OptionKind>>;
  readonly required?: readonly string[];
  readonly read: (part: Data, reading: Reading, place: Place) => Render;
}

export const PARTS: OptionKind = ['an array of parts', Array.isArray];

export function selectorAt(part: Data, key: string, reading: Reading, place: Place): Selector {
  return readSelector(part[key] as string, reading, place.at(key));
}
