import { Scanner } from '../../text/scanner.ts';

export type Piece =
  | { readonly kind: 'atom'; readonly test: RegExp; readonly width: 0 | 1 }
  | { readonly kind: 'choice'; readonly branches: readonly (readonly Piece[])[] }
  | { readonly kind: 'repeat'; readonly piece: Piece; readonly min: number; readonly max: number };

const MAX_LENGTH = 1000;
const SOURCE = /\/(?:\\.|\[(?:\\.|[^\]\\]){0,1000}\]|[^/\\[]){0,1001}\//y;
const ANCHOR = /[$^]|\\[bB]/y;
const CHARACTER =
  /\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[dDsSwWfnrtv\W])|[^\\*+?]/y;
const REPEAT = /[*+?]|\{\d+(?:,\d*)?\}/y;
const GROUP = /\((?:\?:|\?<\w+>|(?!\?))/y;
const SIGNS: Record<string, string> = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' };

/** Reads `/pattern/flags`, without the parts that need backtracking. */
export function parsePattern(path: Scanner): Piece {
  const source = path.skipBlanks().take(SOURCE);
  if (!source || source.length > MAX_LENGTH + 2)
    return path.fail(`expected /pattern/ of at most ${MAX_LENGTH} characters`);
  const flags = [...new Set(path.take(/[ims]*/y))].join('');
  const scanner = new Scanner(source.slice(1, -1), 'regular expression', path.budget, path.place);
  // Each character becomes a RegExp, which is far more work than a step.
  path.budget.spend(source.length * 20, path.place);
  const piece = readChoice(scanner, `${flags}y`);
  scanner.expectEnd();
  return piece;
}

function readChoice(scanner: Scanner, flags: string): Piece {
  const branches: Piece[][] = [[]];
  while (scanner.next !== undefined && scanner.next !== ')')
    if (scanner.take('|')) branches.push([]);
    else branches.at(-1)!.push(withRepeat(readSingle(scanner, flags), scanner));
  return { kind: 'choice', branches };
}

function readSingle(scanner: Scanner, flags: string): Piece {
  if (scanner.take(GROUP)) {
    const group = scanner.nested(() => readChoice(scanner, flags));
    scanner.expect(')');
    return group;
  }
  if (scanner.next === '(') scanner.fail('lookarounds and inline flags are not supported');
  const anchor = scanner.take(ANCHOR);
  const source = anchor ?? scanner.take(CHARACTER);
  if (!source)
    scanner.fail(
      scanner.next === '\\' ? 'unsupported escape or back reference' : 'nothing to repeat',
    );
  try {
    return { kind: 'atom', test: new RegExp(source, flags), width: anchor ? 0 : 1 };
  } catch {
    return scanner.fail('a wrong set of characters ends');
  }
}

function withRepeat(piece: Piece, scanner: Scanner): Piece {
  const repeat = scanner.take(REPEAT);
  if (!repeat) return piece;
  // Laziness changes where a match ends, but not whether there is one.
  scanner.take('?');
  const [least, most = least] = (SIGNS[repeat] ?? repeat).slice(1, -1).split(',');
  const [min, max] = [Number(least), most === '' ? Infinity : Number(most)];
  if (min > max) scanner.fail('the counts are out of order');
  return { kind: 'repeat', piece, min, max };
}
