import type { Place } from '../errors/place.ts';
import { quoted } from '../text/quoted.ts';

/** Why some system would read the name as something outside its folder. */
function dangerIn(name: string): string | undefined {
  if (/\p{Cc}/u.test(name)) return 'holds a control character';
  if (name.includes('\\')) return 'holds a backslash; folders are separated by "/"';
  if (name.startsWith('/')) return 'is absolute';
  if (/(?:^|\/)[a-z]:|:\/\//i.test(name)) return 'names a drive or a URL';
  // Windows drops the dots and spaces at the end of a name.
  if (name.split('/').some((part) => /^[. ]+$/.test(part) && part !== '.' && part !== '..'))
    return 'has a part made of dots and spaces';
  return undefined;
}

/** What is wrong with a relative file name, wherever it starts from. */
export function faultOfName(name: string): string | undefined {
  return /(?:^|\/)\.{0,2}$/.test(name) ? (dangerIn(name) ?? 'names no file') : dangerIn(name);
}

/** The name from the root, of a file that is named from beside `origin`. Undefined outside the root. */
export function resolveName(name: string, origin = ''): string | undefined {
  const parts = origin.split('/').slice(0, -1);
  for (const part of name.split('/')) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

const MAX_NAME_BYTES = 255;

/** Refuses a name for a new file that is not a plain name within one folder. */
export function checkGeneratedName(name: string, place: Place): void {
  const fault =
    faultOfName(name) ??
    (name.includes('/') ? 'holds a "/", and must stay in its folder' : undefined) ??
    (new TextEncoder().encode(name).length > MAX_NAME_BYTES
      ? `is longer than ${MAX_NAME_BYTES} bytes`
      : undefined);
  if (fault) place.fail(`the file name ${quoted(name)} ${fault}`);
}
