import { didYouMean, nearest } from '@mapwright/core/mistakes';

const MAX_LISTED = 30;
const MAX_SHOWN = 200;

/** Says that a name is unknown, with the nearest known one, or else all of them. */
export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const names = [...new Set(known)];
  const listed = names.slice(0, MAX_LISTED).join(', ') + (names.length > MAX_LISTED ? ', …' : '');
  const hint =
    didYouMean(nearest(name, names)) ||
    (listed ? `; known are ${listed}` : kind === 'option' ? '' : '; none is registered');
  const shown = name.length > MAX_SHOWN ? `${name.slice(0, MAX_SHOWN)}…` : name;
  return `unknown ${kind} ${JSON.stringify(shown)}${hint}`;
}
