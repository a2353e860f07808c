import { createScanner, type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';

/** The tokens of a JSON text as they are spelled, each with its position. */
export function* tokensIn(text: string): Generator<[token: string, position: number]> {
  const scanner = createScanner(text, true);
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan())
    yield [text.slice(scanner.getTokenOffset(), scanner.getPosition()), scanner.getTokenOffset()];
}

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
  const onError = (code: ParseErrorCode, position: number, length: number): never => {
    const words = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const reason = words === 'invalid symbol' ? undefined : words;
    const token = text.slice(position, position + length);
    const isBegun =
      words.startsWith('unexpected end') ||
      ['true', 'false', 'null', '-'].some((word) => word.startsWith(token));
    fault = { position, reason, isCutOff: isBegun && position + length >= text.length };
    throw new SyntaxError(words);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first fault ends the search, and so does the end of the stack.
  }
  return fault;
}
