import { type Data, writeKey } from '@mapwright/core/values';
import { readEscape, readLiteral, readQuoted } from '../../text/literals.ts';
import { quoted } from '../../text/quoted.ts';
import type { Scanner } from '../../text/scanner.ts';
import { CALL_START } from './calls.ts';

/** Reads a template of `#applyover`: JSON in which text may have single quotes. */
export function readInlineJson(scanner: Scanner): unknown {
  const value = readValue(scanner);
  scanner.expectEnd();
  return value;
}

function readValue(scanner: Scanner): unknown {
  if (scanner.skipBlanks().take('[')) return readUntil(']', scanner, () => readValue(scanner));
  if (scanner.take('{')) {
    const object: Data = {};
    readUntil('}', scanner, () => {
      const key = readText(scanner.skipBlanks()) ?? scanner.fail('expected a quoted key');
      if (Object.hasOwn(object, key)) scanner.fail(`the key ${quoted(key)} is given twice`);
      scanner.expect(':');
      writeKey(object, key, readValue(scanner));
    });
    return object;
  }
  const value = readText(scanner) ?? readLiteral(scanner);
  return value === undefined ? scanner.fail('expected a value') : value;
}

function readUntil<Item>(end: string, scanner: Scanner, read: () => Item): Item[] {
  if (scanner.skipBlanks().take(end)) return [];
  const items = scanner.nested(() => scanner.list(',', read));
  scanner.expect(end);
  return items;
}

/** Between the brackets of a call, a single quote belongs to a path and does not end the text. */
function readText(scanner: Scanner): string | undefined {
  const start = scanner.position;
  let text = scanner.take("'") && scanner.take(CALL_START);
  if (!text) {
    scanner.position = start;
    return readQuoted(scanner);
  }
  for (let depth = 1; depth > 0 || !scanner.take("'");) {
    const next = scanner.next ?? scanner.fail("expected the closing ) and '");
    scanner.position++;
    if (next === '(') depth++;
    else if (next === ')') depth--;
    text += next === '\\' ? readEscape(scanner) : next;
  }
  return text;
}
