import type { Grammar } from 'jexl/dist/grammar.js';
import type { Token } from 'jexl/dist/parser/Parser.js';

const QUOTED = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const NAME = /[\p{L}_$][\p{L}\p{M}\d_$]*/uy;
const NUMBER = /(?:-\s*)?\d*\.?\d+(?:[eE][+-]?\d+)?/y;
const BLANKS = /\s*/y;
const ENDS_OPERAND = /^(?:literal|identifier|close)/;

/** What a sticky pattern matches at a position. */
export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function numberOf(raw: string): number {
  const digits = raw.replace(/\s/g, '');
  const value = Number(digits);
  const isRounded = /^-?\d+$/.test(digits) && !Number.isSafeInteger(value);
  if (Number.isFinite(value) && !isRounded) return value;
  throw new SyntaxError(`a number cannot hold ${digits.slice(0, 40)} exactly; write it as text`);
}

/** As in Jexl, a backslash escapes only the quote and itself. */
function unquoted(raw: string): string {
  return raw
    .slice(1, -1)
    .replace(/\\([^])/g, (pair, next: string) => (next === '\\' || next === raw[0] ? next : pair));
}

/**
 * Cuts text into the tokens of Jexl's parser. Its own lexer misreads `--1` and a second `\\`, and
 * refuses `.5`, `[1, -2]`, `a.in` and the letters of most languages.
 */
export function createTokenizer({ elements }: Grammar): (text: string) => Token[] {
  const symbols = Object.keys(elements)
    .filter((symbol) => symbol && matchAt(NAME, symbol, 0) !== symbol)
    .sort((first, second) => second.length - first.length);

  function tokenAt(text: string, at: number, before: string): Token {
    const quoted = matchAt(QUOTED, text, at);
    if (quoted) return { type: 'literal', value: unquoted(quoted), raw: quoted };
    const expectsOperand = !ENDS_OPERAND.test(before);
    const number = (expectsOperand || /\d/.test(text[at]!)) && matchAt(NUMBER, text, at);
    if (number) return { type: 'literal', value: numberOf(number), raw: number };
    const raw = symbols.find((symbol) => text.startsWith(symbol, at)) ?? matchAt(NAME, text, at);
    if (!raw)
      throw new SyntaxError(
        /["']/.test(text[at]!)
          ? 'a quote is not closed'
          : `Invalid expression token: ${String.fromCodePoint(text.codePointAt(at)!)}`,
      );
    if (raw === '-' && expectsOperand)
      throw new SyntaxError('a minus negates only a number; write 0 - value');
    const isKey = before === 'dot' && !symbols.includes(raw);
    if (!isKey && (raw === 'true' || raw === 'false'))
      return { type: 'literal', value: raw === 'true', raw };
    const isOperator = !isKey && Object.hasOwn(elements, raw);
    return { type: isOperator ? elements[raw]!.type : 'identifier', value: raw, raw };
  }

  return (text) => {
    const tokens: Token[] = [];
    for (let at = matchAt(BLANKS, text, 0)!.length; at < text.length;) {
      const token = tokenAt(text, at, tokens.at(-1)?.type ?? '');
      // The parser's messages quote the text from these.
      token.raw += matchAt(BLANKS, text, at + token.raw.length)!;
      at += token.raw.length;
      tokens.push(token);
    }
    return tokens;
  };
}
