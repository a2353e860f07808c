import { syntaxFaultIn, tokensIn } from './json-syntax.ts';
import { roundedIntegersIn } from './long-integers.ts';

/** What is wrong with a JSON text, and where if that is known. */
export interface TextFault {
  readonly reason: string;
  readonly line?: number;
  readonly column?: number;
}

const MAX_FAULTS = 100;

function faultAt(text: string, position: number, reason: string): TextFault {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return { reason, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** What `JSON.parse` loses in silence: the first of two equal keys, and the last digits of a long integer. */
function lossesIn(text: string): TextFault[] {
  const losses = roundedIntegersIn(text).map(([token, at]): [number, string] => [
    at,
    `a number cannot hold ${token.slice(0, 40)} exactly; write it as text`,
  ]);
  const open: Set<unknown>[] = [];
  let [key, keyAt] = ['', 0];
  for (const [token, at] of tokensIn(text)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (token !== ':') [key, keyAt] = [token, at];
    else if (open.at(-1)!.size === open.at(-1)!.add(JSON.parse(key)).size)
      losses.push([keyAt, `the key ${key} is given twice`]);
  }
  const first = losses.sort(([one], [other]) => one - other).slice(0, MAX_FAULTS);
  return first.map(([at, reason]) => faultAt(text, at, reason));
}

function syntaxFault(text: string): TextFault {
  const fault = syntaxFaultIn(text);
  if (!fault) return { reason: 'not JSON' };
  const { position, reason = `unexpected ${JSON.stringify(text[position])}` } = fault;
  return faultAt(text, position, `not JSON: ${reason}`);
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
  } catch {
    return { value: undefined, faults: [syntaxFault(text)] };
  }
}
