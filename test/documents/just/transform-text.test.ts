import { expect, it } from 'vitest';
import { transformText } from '../../../packages/documents/src/index.ts';

const input = {
  id: 7,
  name: 'Salt & "Pine"',
  mark: '<',
  code: '#valueof($.id)',
  rows: [
    { n: 1, tags: ['a', 'b'] },
    { n: 2, tags: ['=c,d'] },
  ],
};

it.each([
  ['<a href="/u/#valueof($.id)">#add(0.1,0.2)</a>', '<a href="/u/7">0.3</a>'],
  ['[#valueof($.missing)] #exists($.id) #valueof($.rows[0].tags)', '[] True ["a","b"]'],
  ['#fff } { # #constant_hash()add(1,2)', '#fff } { # #add(1,2)'],
  ['#valueof($.code)', '#valueof($.id)'],
  ['n\n"#loop($.rows)": {#currentindex(),#currentvalueatpath($.n)}\nend', 'n\n0,1\n1,2\n\nend'],
  ['"#loop($.rows,/, )":{{#valueof($.id)}}', '{7}, {7}, '],
  ['"#loop($.rows,;)": {"#loop($.tags,)": {#currentvalue()}}', 'ab;=c,d;'],
  ['"#loop($.rows,|)": {"#loop($.tags,;)": {x}}', 'x;x;|x;|'],
  ['("#loop($.rows[9:],;)": {x})', '()'],
  ['("#loop($.missing)": {x})', '()'],
])('%s', (text, expected) => {
  expect(transformText(text, input)).toBe(expected);
});

it('keeps data as text, and leaves the template alone', () => {
  const html = (text: string): string => transformText(text, input, { escape: 'html' });
  expect(html('<b>#valueof($.name)</b>')).toBe('<b>Salt &amp; &quot;Pine&quot;</b>');
  expect(html('"#loop($.rows,<br>)": {x}')).toBe('x<br>x<br>');
  expect(html('"#loop($.rows,#valueof($.mark))": {x}')).toBe('x&lt;x&lt;');
  expect(
    transformText('#valueof($.id),#valueof($.rows[1].tags[0])', input, { escape: 'csv' }),
  ).toBe(`7,"'=c,d"`);
  expect(transformText('#valueof($.mark)', input, { escape: encodeURIComponent })).toBe('%3C');
});

it.each([
  ['a\r\nb\n#valeuof($)', 'line 3: unknown function "valeuof"; did you mean "valueof"?'],
  ['#length(a)\n#concat(a,', 'line 2: expected "," or the ")" of #concat'],
  ['\n"#loop($.rows)": {\n#length(a)', 'line 2: the body of #loop has no closing "}"'],
  ['"#loop($.rows)" x', 'line 1: #loop: expected ": {'],
  ['#loop($.rows)', 'in text, write "#loop(path)": {body}'],
  ['#copy($)', 'of a JSON template'],
  ['\n\n#add(a,1)', 'line 3: #add: expected a number'],
])('refuses %j', (text, message) => {
  expect(() => transformText(text, input, { strict: true })).toThrow(message);
});
