/** What is wrong with a JSON text, and where if that is known. */
export interface TextFault {
  readonly reason: string;
  readonly line?: number;
  readonly column?: number;
}

const MAX_FAULTS = 100;
const ROUNDED = 'a number cannot hold';

function faultAt(text: string, position: number, reason: string): TextFault {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return { reason, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** What `JSON.parse` loses in silence: the first of two equal keys, and the last digits of a long integer. */
function lossesIn(text: string): TextFault[] {
  const open: Set<string>[] = [];
  const losses: TextFault[] = [];
  let start = -1;
  for (const { 0: token, index } of text.matchAll(
    /\\.|"(?:\s*:)?|[{}]|(?<![\d.])\d{16,}(?![\d.eE])/g,
  )) {
    if (start < 0) {
      if (token === '{') open.push(new Set());
      else if (token === '}') open.pop();
      else if (token.startsWith('"')) start = index;
      else if (String(Number(token)) !== token)
        losses.push(
          faultAt(text, index, `${ROUNDED} ${token.slice(0, 40)} exactly; write it as text`),
        );
    } else if (token.startsWith('"')) {
      const literal = text.slice(start, index + 1);
      const keys = token.endsWith(':') ? open.at(-1)! : undefined;
      if (keys?.size === keys?.add(JSON.parse(literal) as string).size && keys)
        losses.push(faultAt(text, start, `the key ${literal} is given twice`));
      start = -1;
    }
    if (losses.length >= MAX_FAULTS) break;
  }
  return losses;
}

/** Whether parsing this JSON text changes the digits of an integer. */
export function hasRoundedInteger(text: string): boolean {
  return /\d{16}/.test(text) && lossesIn(text).some(({ reason }) => reason.startsWith(ROUNDED));
}

/** V8 gives no position for an unexpected token. A start of the text fails in that way only if it holds the token. */
function positionOfToken(text: string): number {
  const holdsToken = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return false;
    } catch (error) {
      return (error as Error).message.startsWith('Unexpected token');
    }
  };
  let [low, high] = [0, text.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (holdsToken(middle)) high = middle;
    else low = middle;
  }
  return low;
}

function syntaxFault(text: string, message: string): TextFault {
  const [, reason, position] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
  if (position) return faultAt(text, Number(position), `not JSON: ${reason}`);
  if (!message.startsWith('Unexpected token')) return { reason: `not JSON: ${message}` };
  const at = positionOfToken(text);
  return faultAt(text, at, `not JSON: unexpected ${JSON.stringify(text[at])}`);
}

/** Parses a stored document. The value is undefined if the text is no JSON. */
export function parseJsonText(given: string): { value: unknown; faults: TextFault[] } {
  const text = given.replace(/^\uFEFF/, '');
  if (text.slice(0, 8).includes('\0')) {
    const reason = 'not JSON: the file seems to be UTF-16; read it as that, or save it as UTF-8';
    return { value: undefined, faults: [{ reason }] };
  }
  try {
    return { value: JSON.parse(text), faults: lossesIn(text) };
  } catch (error) {
    return { value: undefined, faults: [syntaxFault(text, (error as Error).message)] };
  }
}
