import { nearest } from '@mapwright/core/mistakes';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';

const NAMED = ['--map', '--mapZipper', '--include', '--concat', '--zipperMerge'] as const;
const BARE = ['--mapKey', '--mapContent', '--mapExclude', '--mapAllowOnly', '--filename'] as const;
const DIRECTIVES: readonly string[] = [...NAMED, ...BARE];

type Directive = (typeof NAMED)[number] | (typeof BARE)[number];

const MODES = ['DEFAULTS', 'OVERRIDES', 'PERMUTE'] as const;
export type IncludeMode = (typeof MODES)[number];

export function isComment(text: unknown): boolean {
  return typeof text === 'string' && text.startsWith('--comment');
}

/** What follows the directive and its space, in a value that starts with them. */
export function argumentOf(directive: Directive, value: unknown): string | undefined {
  if (typeof value !== 'string' || !value.startsWith(`${directive} `)) return undefined;
  return value.slice(directive.length + 1);
}

/** `--verbose` and `--main-color` are ordinary keys, but `--mapExlude` is a slip. */
function isMisspelt(word: string): boolean {
  return /^--map[A-Z]/.test(word) || (/^--[a-z]{7,}$/i.test(word) && !!nearest(word, BARE));
}

/** The directive in a key, if it has one, and the name that follows it. */
export function readDirective(
  key: string,
  place: Place,
): [directive: Directive | undefined, name: string | undefined] {
  const [, word, name] = /^(--[a-z][\w-]*)(?: (.*))?$/is.exec(key) ?? [];
  if (word === undefined) return [undefined, key];
  if (!DIRECTIVES.includes(word)) {
    if (name === undefined && !isMisspelt(word)) return [undefined, key];
    place.fail(unknownName('directive', word, [...DIRECTIVES, '--comment']));
  }
  const isBare = (BARE as readonly string[]).includes(word);
  if (isBare && name !== undefined) place.fail(`${word} takes no name after it`);
  if (!isBare && name === undefined && word !== '--map' && word !== '--mapZipper')
    place.fail(`${word} needs a name after it`);
  return [word as Directive, name];
}

export function readMode(given: unknown, place: Place): IncludeMode {
  // Layouts in use leave the mode open in these ways.
  if (typeof given !== 'string' || given === '' || given === 'DEFAULT') {
    if (given === null || given === true || typeof given === 'string') return 'DEFAULTS';
    place.fail(`the include mode must be one of ${MODES.join(', ')}`);
  }
  return (
    MODES.find((mode) => mode === given) ?? place.fail(unknownName('include mode', given, MODES))
  );
}
