import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { TemplateError } from '../../../../packages/documents/src/errors/template-error.ts';
import { renderText } from '../../../../packages/documents/src/render/render-text.ts';

const data = {
  crew: [
    { name: 'Ines', trips: 0, tags: ['cook', 'medic'] },
    { name: 'olav', trips: 4, tags: ['diver'] },
    { name: 'Pia' },
  ],
  ship: { 'call sign': 'LX', größe: 12 },
  limit: 3,
};

function select(selector: string): string {
  const functions = { twice: (value: number) => value * 2 };
  return renderText(
    data,
    [{ forEach: selector, parts: [{ value: '.' }, ' '] }],
    { min: 1, who: data.crew },
    { functions },
  ).trim();
}

test.each([
  ['.limit', '3'],
  ['.missing.deeper', ''],
  ['.crew.tags', 'cook medic diver'],
  ['.crew.length', ''],
  ['.ship."call sign"', 'LX'],
  ['.ship["call sign"]', 'LX'],
  ['.ship.größe', '12'],
  ['.ship.*', 'LX 12'],
  ['.crew[1].name', 'olav'],
  ['.crew[-1].name', 'Pia'],
  ['.crew[$min].name', 'olav'],
  ['.crew[:2].name', 'Ines olav'],
  ['.crew.trips{. > 1.5}', '4'],
  ['.crew{.trips < $min}.name', 'Ines'],
  ['.crew{.trips > ^.limit}.name', 'olav'],
  ['.crew{.trips}.name', 'Ines olav'],
  ['.crew{!.trips}.name', 'Pia'],
  ['.crew{.trips != 4}.name', 'Ines'],
  ['.crew{.tags === "medic"}.name', 'Ines'],
  ['.crew{.trips === "4"}.name', ''],
  ['.crew{.name !== "Pia"}.name', 'Ines olav'],
  ['.crew{.name == "PIA"}.name', 'Pia'],
  ['.crew{.name ^= "O"}.name', 'olav'],
  ['.crew{.name ^== "O"}.name', ''],
  ['.crew{.name$="S"}.name', 'Ines'],
  ['.crew{.name *== "i"}.name', 'Pia'],
  ['.crew{.name === "}"}.name', ''],
  ['.crew{.trips === 0 || .trips === 4 && .name === "x"}.name', 'Ines'],
  ['.crew{.tags{. === "diver"}}.name', 'olav'],
  ['.crew{.name|lowercase === "pia"}.name', 'Pia'],
  ['.crew[.trips].name', 'olav'],
  ['$who.name', 'Ines olav Pia'],
  ['.constructor', ''],
  ['.__proto__.toString', ''],
  ['limit + $min', '4'],
  ['crew.length', '3'],
  ['crew[.trips > $min].name', 'olav'],
  ['.limit * 0.5 > 1 ? "a.b" : .limit', 'a.b'],
  ['.crew.name|concatenate("+")|uppercase', 'INES+OLAV+PIA'],
  ['twice(.limit)|twice', '12'],
  ['.crew[0].name == "INES"', 'false'],
  ['.missing == null', 'true'],
  ['.limit in [3, .limit]', 'true'],
])('%s gives %j', (selector, expected) => expect(select(selector)).toBe(expected));

test.each([
  ['..name', '".." is not supported'],
  ['(.ship | .crew).name', 'joining paths with "|" is not supported'],
  ['.crew{.trips', 'a { is not closed'],
  ['.crew.0', 'write a position as [0]'],
  ['.call-sign', 'quote a key with a hyphen'],
  ['.limit.toFixed()', 'methods cannot be called'],
  ['.limit +', '".limit +" is not a selector'],
  ['.crew[1.5]', 'expected a whole number'],
  ['$mim', 'unknown variable "$mim"; did you mean "$min"?'],
  ['.limit|twise', 'unknown function "twise"; did you mean "twice"?'],
  ['.limit|prefix(limit)', 'prefix takes a value, and text as literals'],
  ['.ship + 1', 'cannot compute object + number'],
  [`.crew${'{.a'.repeat(300)}${'}'.repeat(300)}`, 'maxDepth'],
  ['.a'.repeat(3000), 'at most 4,000 characters'],
])('%s is refused', (selector, reason) => {
  expect(() => select(selector)).toThrow(/^\[0\]\.forEach: /);
  expect(() => select(selector)).toThrow(reason);
});

test('any text gives a result or a TemplateError', () => {
  const piece = fc.constantFrom(
    ...'. .crew .name .* { } [ ] ( ) ^ $min $ $0 " \' "a" 1 - : ? , | === ^= && ! > in crew trim \\'.split(
      ' ',
    ),
    ' ',
  );
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.array(piece).map((all) => all.join('')),
      ),
      (selector) => {
        try {
          outcomes.add(typeof select(selector));
        } catch (error) {
          if (!(error instanceof TemplateError)) throw error;
          outcomes.add('error');
        }
      },
    ),
    { seed: 9, numRuns: 4000 },
  );
  expect([...outcomes].sort()).toEqual(['error', 'string']);
});
