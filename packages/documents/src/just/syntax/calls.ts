import type { Scanner } from '../../text/scanner.ts';

export interface Call {
  readonly name: string;
  readonly args: readonly Argument[];
}

/** Literal text, without its escapes, or a call. */
export type Argument = string | Call;

export interface CallSyntax {
  readonly escapeChar: string;
  /** Whether an argument is a path or inline JSON, in which all brackets and quotes pair up. */
  readonly isCode: (name: string, index: number) => boolean;
}

/** `::` is for the names of .NET methods, which get a message of their own. */
export const CALL_START = /#[\p{L}_$][\p{L}\d_$.-]{0,200}(?:::[\w.]{1,200}){0,2}\(/uy;
const PATTERN = /=~\s{0,9}\/(?:\\.|[^/\\]){1,1000}\//y;

/** Reads the call that comes next, if one does. */
export function readCall(scanner: Scanner, syntax: CallSyntax): Call | undefined {
  const name = scanner.take(CALL_START)?.slice(1, -1);
  if (name === undefined) return undefined;
  const args: Argument[] = [];
  if (scanner.take(')')) return { name, args };
  do
    args.push(
      scanner.nested(() => readArgument(scanner, syntax, syntax.isCode(name, args.length))),
    );
  while (scanner.take(','));
  if (!scanner.take(')')) scanner.fail(`expected "," or the ")" of #${name}`);
  return { name, args };
}

function readArgument(scanner: Scanner, syntax: CallSyntax, isCode: boolean): Argument {
  const start = scanner.position;
  const call = readCall(scanner.skipBlanks(), syntax);
  if (call) {
    scanner.skipBlanks();
    return call;
  }
  const blanks = scanner.text.slice(start, scanner.position);
  const hash = scanner.take(`${syntax.escapeChar}#`) ? '#' : '';
  return blanks + hash + readLiteral(scanner, syntax.escapeChar, isCode);
}

function readLiteral(scanner: Scanner, escapeChar: string, isCode: boolean): string {
  const [openers, closers] = isCode ? ['([{', ')]}'] : ['(', ')'];
  const escapable = `(),${escapeChar}`;
  let text = '';
  let depth = 0;
  let quote: string | undefined;
  for (let next = scanner.next; next !== undefined; next = scanner.next) {
    if (depth === 0 && (next === ',' || next === ')')) break;
    // The slash that ends a regular expression would otherwise escape the bracket after it.
    const pattern = isCode && !quote && next === '=' && scanner.take(PATTERN);
    if (pattern) {
      text += pattern;
      continue;
    }
    const following = scanner.text[++scanner.position];
    if (following !== undefined && next === escapeChar && escapable.includes(following)) {
      scanner.position++;
      text += following;
      continue;
    }
    text += next;
    if (quote) {
      if (next === quote) quote = undefined;
      else if (next === '\\') text += scanner.take(quote) ?? scanner.take('\\') ?? '';
    } else if (isCode && depth > 0 && '\'"`'.includes(next)) quote = next;
    else if (openers.includes(next)) depth++;
    else if (closers.includes(next) && depth > 0) depth--;
  }
  return text;
}

/** A whole key or value of a template: a call, or text. */
export function readCallOrText(scanner: Scanner, syntax: CallSyntax): Argument {
  const call = readCall(scanner.skipBlanks(), syntax);
  if (call) {
    scanner.expectEnd();
    return call;
  }
  const { text, position } = scanner;
  while (scanner.take(syntax.escapeChar));
  const isEscaped = scanner.position > position && scanner.next === '#';
  return isEscaped ? text.slice(0, position) + text.slice(position + 1) : text;
}
