import { createScanner, type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';

/** The tokens of a JSON text as they are spelled, each with its position. */
export function* tokensIn(text: string): Generator<[token: string, position: number]> {
  const scanner = createScanner(text, true);
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan())
    yield [text.slice(scanner.getTokenOffset(), scanner.getPosition()), scanner.getTokenOffset()];
}

/** How far a word goes on as `true`, `false` or `null` would. */
const lengthOfKeywordIn = (word: string): number =>
  /^(?:t(?:r(?:ue?)?)?|f(?:a(?:l(?:se?)?)?)?|n(?:u(?:ll?)?)?)?/.exec(word)![0].length;

export interface SyntaxFault {
  readonly position: number;
  /** Such as `comma expected`. Undefined for a character that begins nothing. */
  readonly reason: string | undefined;
  /** The text ends where more was needed. */
  readonly isCutOff: boolean;
}

/**
 * Why `JSON.parse` refused a text. Its own messages differ by engine, and some quote the text, which
 * may hold secrets. Undefined if the text is nested too deeply to tell.
 */
export function syntaxFaultIn(text: string): SyntaxFault | undefined {
  let fault: SyntaxFault | undefined;
  const onError = (code: ParseErrorCode, start: number, length: number): never => {
    const words = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const reason = words === 'invalid symbol' ? undefined : words;
    const begun = text.slice(start, start + length);
    const position = start + (reason ? 0 : lengthOfKeywordIn(begun));
    const end = words.startsWith('unexpected end') || begun === '-' ? start + length : position;
    fault = { position, reason, isCutOff: end >= text.length };
    throw new SyntaxError(words);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first fault ends the search, and so does the end of the stack.
  }
  return fault;
}
