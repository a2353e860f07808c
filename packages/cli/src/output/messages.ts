import { counted } from '@mapwright/core/mistakes';
import { withoutPassword } from '@mapwright/node/internal';

/** Data can hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]|\p{Bidi_Control}/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A mistyped URL comes back in messages about files and flags. */
function withoutPasswords(message: string): string {
  return process.argv
    .filter((argument) => /:\/|@/.test(argument))
    .reduce((text, url) => text.replaceAll(url, () => withoutPassword(url)), message);
}

/** Messages go to stderr, which leaves stdout to the data. */
export function say(message: string): void {
  process.stderr.write(`${printable(withoutPasswords(message))}\n`);
}

export function warn(message: string): void {
  say(`Warning: ${message}`);
}

export function countOf(count: number, noun: string): string {
  return `${counted(count)} ${noun}${count === 1 ? '' : 's'}`;
}
