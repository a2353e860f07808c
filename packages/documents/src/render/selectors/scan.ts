import { matchAt } from '@mapwright/specs/internal';
import type { Place } from '../../errors/place.ts';
import { quoted } from '../../text/quoted.ts';

export type Step =
  | { readonly kind: 'key'; readonly key: string }
  | { readonly kind: 'all' }
  /** The text between braces, or between square brackets. */
  | { readonly kind: '{' | '['; readonly text: string };

/** A path as JSPath writes it. `start` is `.`, `^` or a variable. */
export interface PathSyntax {
  readonly start: string;
  readonly steps: readonly Step[];
}

interface Scanned {
  /** The selector with a placeholder for each path, which makes it one of our expressions. */
  readonly expression: string;
  readonly paths: ReadonlyMap<string, PathSyntax>;
}

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const NAME = /[\p{L}_$@][\p{L}\p{M}\d_$@]*/uy;
const NUMBER = /\d*\.?\d+/y;
const VARIABLE = /\$[\p{L}\p{M}\d_$]+/uy;
const OPERATOR = /[$^*]==?|\|\|/y;
const HYPHENATED = /-\p{L}/uy;
const BLANKS = /\s*/y;

/** The position of the bracket that closes the one at `open`. */
function closing(text: string, open: number, place: Place): number {
  const closer = text[open] === '{' ? '}' : ']';
  for (let at = open, depth = 0; at < text.length; at += matchAt(STRING, text, at)?.length ?? 1) {
    if (text[at] === text[open]) depth++;
    else if (text[at] === closer && --depth === 0) return at;
  }
  return place.fail(`in ${quoted(text)}, a ${text[open]} is not closed`);
}

function unquote(string: string): string {
  return string.slice(1, -1).replace(/\\(.)/gs, '$1');
}

/** Reads the step at a position, and gives where it ends. A lone dot is no step. */
function stepAt(text: string, at: number, place: Place): [step: Step | undefined, end: number] {
  const character = text[at]!;
  if (character === '{' || character === '[') {
    const end = closing(text, at, place);
    const inside = text.slice(at + 1, end).trim();
    const isKey = character === '[' && matchAt(STRING, inside, 0) === inside;
    return [
      isKey ? { kind: 'key', key: unquote(inside) } : { kind: character, text: inside },
      end + 1,
    ];
  }
  if (text[at + 1] === '.') place.fail(`in ${quoted(text)}, ".." is not supported; name each key`);
  if (matchAt(NUMBER, text, at))
    place.fail(`in ${quoted(text)}, write a position as [0], or a key as ."0"`);
  if (text[at + 1] === '*' && text[at + 2] !== '=') return [{ kind: 'all' }, at + 2];
  const string = matchAt(STRING, text, at + 1);
  if (string) return [{ kind: 'key', key: unquote(string) }, at + 1 + string.length];
  let key = matchAt(NAME, text, at + 1) ?? '';
  // The `$` of `.name$="x"` belongs to the operator.
  if (key.endsWith('$') && text[at + 1 + key.length] === '=') key = key.slice(0, -1);
  if (text[at + 1 + key.length] === '(')
    place.fail(
      `in ${quoted(text)}, methods cannot be called; register a function, and write value|name`,
    );
  if (key && matchAt(HYPHENATED, text, at + 1 + key.length))
    place.fail(`in ${quoted(text)}, quote a key with a hyphen, or put blanks around a minus`);
  return [key ? { kind: 'key', key } : undefined, at + 1 + key.length];
}

function pathAt(text: string, from: number, start: string, place: Place): [PathSyntax, number] {
  const steps: Step[] = [];
  let end = start === '.' ? from : from + start.length;
  for (;;) {
    const at = end + matchAt(BLANKS, text, end)!.length;
    if (at === text.length || !'.{['.includes(text[at]!)) return [{ start, steps }, end];
    const [step, stepEnd] = stepAt(text, at, place);
    if (step) steps.push(step);
    end = stepEnd;
  }
}

/**
 * Takes the paths out of a selector. Our expressions would parse `.a.b`, but read only the first
 * item of an array on the way, where JSPath reads all.
 */
export function scan(text: string, place: Place): Scanned {
  const paths = new Map<string, PathSyntax>();
  let [expression, previous] = ['', ''];
  let expectsOperand = true;
  /** For each open `[`, whether it begins a filter of our own, in which `.key` is the item's. */
  const brackets: boolean[] = [];
  for (let at = 0; at < text.length;) {
    const variable = matchAt(VARIABLE, text, at);
    let token =
      variable ??
      [STRING, NUMBER, OPERATOR, NAME].map((each) => matchAt(each, text, at)).find(Boolean) ??
      text[at]!;
    const isPath = variable
      ? previous !== '.'
      : token === '^' || (token === '.' && !brackets.includes(true));
    if (expectsOperand && isPath) {
      if (previous === '|')
        place.fail(`in ${quoted(text)}, joining paths with "|" is not supported`);
      const [path, end] = pathAt(text, at, token, place);
      // The user's own names with a `$` are all taken out, so none can clash.
      token = `$${paths.size}`;
      paths.set(token, path);
      [expression, at] = [`${expression} ${token} `, end];
    } else [expression, at] = [expression + token, at + token.length];
    if (token === '[') brackets.push(!expectsOperand);
    if (token === ']') brackets.pop();
    if (token.trim() === '') continue;
    previous = token;
    expectsOperand = token === 'in' || !/[\p{L}\p{M}\d_"')\]}]$/u.test(token);
  }
  return { expression, paths };
}
