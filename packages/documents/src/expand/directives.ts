import type { Data } from '@mapwright/core/values';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';

const PREFIX = '@xform:';
export const VARIABLES = `${PREFIX}var`;

/** In the order in which they run. */
const KINDS = ['var', 'import', 'extends', 'plain', 'foreach', 'merge', 'sort', 'remove'] as const;
const DIRECTIVES = KINDS.filter((kind) => kind !== 'plain');

export interface Entry {
  readonly kind: (typeof KINDS)[number];
  readonly key: string;
  readonly place: Place;
}

export function isDirective(key: string): boolean {
  return key.startsWith(PREFIX);
}

/** The `foreach(list)` of a directive, which is a call of the filter of that name. */
export function callIn(key: string): string {
  return key.slice(PREFIX.length);
}

function kindOfKey(key: string, openArguments: string, place: Place): Entry['kind'] {
  if (!isDirective(key)) return 'plain';
  const [word, rest] = callIn(key).split(openArguments, 2);
  const name = word!.trim();
  const kind =
    DIRECTIVES.find((known) => known === name) ??
    place.fail(unknownName(`${PREFIX} directive`, name, DIRECTIVES));
  if (kind === 'foreach' && rest === undefined)
    place.fail(`names no collection, as in ${PREFIX}foreach(names)`);
  if (kind !== 'foreach' && key !== PREFIX + kind) place.fail(`must be written ${PREFIX}${kind}`);
  return kind;
}

/** The keys of an object, in the order in which they take effect. */
export function entriesOf(template: Data, openArguments: string, parent: Place): Entry[] {
  const entries = Object.keys(template).map((key) => {
    const place = parent.at(key);
    return { kind: kindOfKey(key, openArguments, place), key, place };
  });
  return entries.sort((first, second) => KINDS.indexOf(first.kind) - KINDS.indexOf(second.kind));
}
