import type { Place } from '../errors/place.ts';

/** The member that a `--map` without a name makes. */
export const CONTEXT = Symbol('context');

export const FILENAME = '--filename';

/** A draft and its plan take much more time and memory than a value that is only visited. */
export const DRAFT_STEPS = 8;

interface Written {
  readonly place: Place;
  /** The names that `--mapKey` gave it. */
  readonly labels?: readonly string[];
}

type JoinKind = 'concat' | 'zipperMerge';

export interface Join<Operand> {
  readonly kind: JoinKind;
  readonly operand: Operand;
  readonly place: Place;
}

/** All that the keys of an object say about one property. */
export interface Member {
  readonly place: Place;
  readonly value: Draft | undefined;
  readonly maps: readonly (readonly Draft[])[];
  /** Whether one of the maps is a `--mapZipper`. */
  readonly zips: boolean;
  readonly joins: readonly Join<Draft>[];
}

export interface ObjectDraft extends Written {
  readonly kind: 'object';
  readonly members: ReadonlyMap<string | typeof CONTEXT, Member>;
  readonly excluded: readonly Draft[];
  readonly allowed: readonly Draft[];
}

/** A part of a layout that has been read, and that includes and context maps may still be merged into. */
export type Draft =
  | ObjectDraft
  | (Written & { readonly kind: 'list'; readonly items: readonly Draft[] })
  | (Written & { readonly kind: 'value'; readonly value: unknown })
  | (Written & { readonly kind: 'reference'; readonly label: string });

export function emptyMember(place: Place): Member {
  return { place, value: undefined, maps: [], zips: false, joins: [] };
}

export function hasValue(member: Member): boolean {
  return member.value !== undefined || member.maps.length > 0;
}
