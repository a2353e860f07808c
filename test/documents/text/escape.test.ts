import { expect, test } from 'vitest';
import { Place } from '../../../packages/documents/src/errors/place.ts';
import { Budget } from '../../../packages/documents/src/limits/budget.ts';
import { type Escape, escapeText } from '../../../packages/documents/src/text/escape.ts';

const escaped = (text: string, escape: Escape, limits = {}): string =>
  escapeText(text, escape, new Budget(limits), Place.root());

test('html covers text and quoted attributes, of any length', () => {
  expect(escaped(`<a b="c">'&amp;`, 'html')).toBe('&lt;a b=&quot;c&quot;&gt;&#39;&amp;amp;');
  expect(escaped('a😀<'.repeat(30_001), 'html')).toBe('a😀&lt;'.repeat(30_001));
});

test.each([
  ['plain', 'plain'],
  ['a,b', '"a,b"'],
  ['a;b', '"a;b"'],
  ['6" nail\n', '"6"" nail\n"'],
  ['=1+1', "'=1+1"],
  ['@x,y', `"'@x,y"`],
  ['-2+3', "'-2+3"],
  ['-2.5', '-2.5'],
])('csv writes %j as %j', (text, field) => expect(escaped(text, 'csv')).toBe(field));

test('what escaping adds is paid for', () => {
  for (const escape of ['html', 'csv', (text: string) => text + text] as const)
    expect(() => escaped('"'.repeat(20), escape, { maxTextLength: 10 })).toThrow('maxTextLength');
});

test('a function must give text', () => {
  expect(() => escaped('a', () => 1 as never)).toThrow('escape must give text, got number');
});
