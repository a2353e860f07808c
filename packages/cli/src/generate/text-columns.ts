import type { ObjectShape } from './shape.ts';
import { wordsOf } from './words.ts';

/** The samples may have no leading zero where later rows do, and version 1.10 is not 1.1. */
const CODE =
  /(^| )(zip|(zip|post|bar)?code|(tele)?phone|mobile|tel|fax|sku|ean|upc|gtin|isbn|ssn|pin|version|(account|card|serial|tracking)(?= n))( (number|num|no))?( ?\d)?$/;

/** Makes text of the columns that were always blank, and of digits that are not there to count. */
export function keepTextColumns(table: ObjectShape): void {
  for (const [name, { count, texts }] of table.fields) {
    const holdsCodes = texts.has('number') && CODE.test(wordsOf(name).join(' '));
    if (count === 0 || holdsCodes) texts.add('text');
  }
}
