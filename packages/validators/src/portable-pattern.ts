const ESCAPE = String.raw`\\(?:u[Dd][89ABab]\w\w\\u[Dd][C-Fc-f]\w\w|[pPu]\{[^}]*\}|u\w{4}|c.|.)`;
const ESCAPES = new RegExp(ESCAPE, 'gsu');
/** An atom or a parenthesis, with its quantifier. */
const PIECES = new RegExp(
  String.raw`(\[(?:\\.|[^\]\\])*\]|${ESCAPE}|\(\?(?:<?[=!]|<[^>]*>|[^:]*:)|.)([*+?]|\{[\d,]+\})?\??`,
  'gsu',
);
/** Lookarounds, groups with flags or unusual names, and classes that are empty or look like POSIX's. */
const ATOM_NOT_IN_RE2 = /^\(\?(?!:|<\w+>)|^\[\^?\]|^\[.*\[:|^\[(?:\\.|[^\\])*\\b/s;
/** Backreferences, control letters, and any property but a general category by its short name. */
const ESCAPE_NOT_IN_RE2 = /^\\(?:[1-9kc]|[pP]\{(?![CLMNPSZ][a-z]?\}))/;
const MAX_COUNT_IN_RE2 = 1000;
const MATCHES_HALF_A_PAIR = /^(?:\.|\[\^.*|(?:\[.*)?\\[DSW].*)$/s;

interface Piece {
  readonly atom: string;
  readonly min: number;
  /** The greatest number that its quantifier states. */
  readonly count: number;
}

function piecesOf(source: string): Piece[] {
  return [...source.matchAll(PIECES)].map(([, atom, quantifier = '']) => {
    const counts = quantifier.match(/\d+/g)?.map(Number) ?? [];
    const min = counts[0] ?? (quantifier === '*' || quantifier === '?' ? 0 : 1);
    return { atom: atom!, min, count: Math.max(1, ...counts) };
  });
}

/** RE2 multiplies the counts of nested groups. */
function greatestCount(pieces: readonly Piece[]): number {
  const open = [1];
  for (const { atom, count } of pieces) {
    const total = count * (atom === ')' ? open.pop()! : 1);
    if (atom.startsWith('(')) open.push(1);
    else open.push(Math.max(open.pop()!, total));
  }
  return open[0]!;
}

/** Without `u`, one character beyond U+FFFF can count as two, and `\p` and `\u{` are letters. */
function needsCodeUnits(source: string, pieces: readonly Piece[]): boolean {
  if (/[\ud800-\udfff]|\\u[Dd][89A-Fa-f]|\\[pPu]\{/.test(source)) return true;
  let halves = 0;
  return pieces.some(({ atom, min }) => {
    if (MATCHES_HALF_A_PAIR.test(atom)) halves += min;
    else if (atom === ')') halves *= Math.max(min, 1);
    else if (min > 0 && !atom.startsWith('(')) halves = 0;
    return halves > 1;
  });
}

/** RE2 has no `\u`. Both take `\x`, and any character as itself. */
function respelled(escape: string): string {
  if (escape[1] !== 'u') return escape;
  const codes = escape.match(/[\dA-Fa-f]+/g)!.map((digits) => Number.parseInt(digits, 16));
  return codes[0]! < 0x100
    ? `\\x${codes[0]!.toString(16).padStart(2, '0')}`
    : String.fromCodePoint(...codes);
}

function isUnicodePattern({ source, flags }: RegExp): boolean {
  try {
    return /^u?$/.test(flags) && !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/**
 * The `pattern` of a JSON Schema, if there is one that every tool can take. It has no flags, is read
 * as a Unicode pattern, and in Go and Rust by RE2's rules, where one bad pattern fails the document.
 */
export function portablePattern(regExp: RegExp): string | undefined {
  if (!isUnicodePattern(regExp)) return undefined;
  const { source, unicode } = regExp;
  const pieces = piecesOf(source);
  if (
    pieces.some(({ atom }) => ATOM_NOT_IN_RE2.test(atom)) ||
    source.match(ESCAPES)?.some((escape) => ESCAPE_NOT_IN_RE2.test(escape)) ||
    greatestCount(pieces) > MAX_COUNT_IN_RE2 ||
    (!unicode && needsCodeUnits(source, pieces))
  )
    return undefined;
  const pattern = source.replace(ESCAPES, respelled);
  return /\p{Surrogate}/u.test(pattern) ? undefined : pattern;
}
