import { describe, expect, test } from 'vitest';
import * as jxf from '../../../packages/documents/src/render/jxf-parts.ts';
import type { CustomPart, TextPart } from '../../../packages/documents/src/render/parts.ts';
import { renderText } from '../../../packages/documents/src/render/render-text.ts';

const inn = {
  name: 'Elm & Oak',
  host: { name: 'Runa' },
  rooms: [
    { name: 'Loft', beds: 10 },
    { name: 'Cellar', beds: 0 },
    { name: 'Yard', beds: 2 },
  ],
  prices: { week: 500, night: 90 },
  open: false,
  none: [],
  nothing: null,
};
const name = { value: '.name' };

describe('parts', () => {
  test.each<[TextPart, string]>([
    [['a', ['b']], 'ab'],
    [{ value: '.host.name' }, 'Runa'],
    [{ value: '.rooms.name' }, 'Loft'],
    [[{ value: '.missing' }, { value: '.nothing' }, { value: '.open' }], 'false'],
    [{ value: '.prices.night', format: (price: number) => price.toFixed(2) }, '90.00'],
    [
      ['.rooms', '.rooms{.beds > 1}', '.host', '.missing', '.nothing'].map((length) => ({
        length,
      })),
      '32100',
    ],
    [{ with: '.host', parts: [name] }, 'Runa'],
    [{ with: '.rooms{.beds === 2}', parts: [{ value: 'name' }] }, 'Yard'],
    [{ with: '.rooms', parts: [{ length: '.' }] }, '3'],
    [{ with: '.missing', parts: ['x'] }, ''],
    [{ if: '.host', parts: [name] }, 'Elm & Oak'],
    [
      ['.open', '.none', '.missing'].map((test) => ({ if: test, parts: ['y'], else: ['n'] })),
      'nnn',
    ],
    [{ forEach: '.rooms', parts: [name], sort: '.beds' }, 'CellarYardLoft'],
    [{ forEach: '.rooms', parts: [name], sort: '.name', descending: true }, 'YardLoftCellar'],
    [{ forEach: '.rooms', parts: [name], sort: (a, b) => b.beds - a.beds }, 'LoftYardCellar'],
    [{ forEach: '.rooms', parts: [name], descending: true }, 'YardCellarLoft'],
    [{ forEach: '.nothing', parts: ['x'] }, ''],
    [{ forKeys: '.prices', parts: [{ value: '.' }, { value: '$value' }] }, 'week500night90'],
    [{ forKeys: '.prices', parts: [{ value: '$key' }], sort: '$value' }, 'nightweek'],
    [{ forKeys: '.missing', parts: ['x'] }, ''],
  ])('%j gives %j', (part, expected) => {
    const before = structuredClone(inn);
    expect(renderText(inn, [part])).toBe(expected);
    expect(inn).toEqual(before);
  });

  test('a switch takes the first case that holds, or else its other parts', () => {
    const parts = [
      { case: '.{. === 0}', parts: ['none'] },
      { case: '. < 5', parts: [{ value: '.' }] },
      'ma',
      'ny',
    ];
    expect(renderText(inn, [{ forEach: '.rooms', parts: [{ switch: '.beds', parts }, ' '] }])).toBe(
      'many none 2 ',
    );
  });

  test.each([
    ['$index', '0 1 2'],
    ['$even', 'true false true'],
    ['$odd', 'false true false'],
    ['$first', 'true false false'],
    ['$$last', 'false false true'],
    ['$length', '3 3 3'],
    ['$parent.host.name', 'Runa Runa Runa'],
    ['$root.open', 'false false false'],
  ])('%s belongs to the innermost loop', (value, expected) => {
    const parts = [{ forEach: '[7, 8]', parts: [] }, { value }, ' '];
    expect(renderText(inn, [{ forEach: '.rooms', parts }]).trim()).toBe(expected);
  });

  test('a variable reaches inner loops, and ends with its list', () => {
    const inner = { forEach: '$root.rooms{.beds < $beds}', parts: [name] };
    const loop = { forEach: '.rooms', parts: [{ variable: 'beds', select: '.beds' }, inner, ';'] };
    const variables = { beds: 'given' };
    expect(renderText(inn, [loop, { value: '$beds' }], variables)).toBe('CellarYard;;Cellar;given');
    expect(variables).toEqual({ beds: 'given' });
  });

  test("a user's variable hides the loop's, but for $$", () => {
    expect(
      renderText([1], [{ forEach: '.', parts: [{ value: '$first' }, { value: '$$first' }] }], {
        first: 'Ada',
      }),
    ).toBe('Adatrue');
  });

  test('dates, bigints and value objects are written as their text', () => {
    const values = [new Date(0), 5n, new URL('https://example.com/')];
    expect(renderText(values, [{ forEach: '.', parts: [{ value: '.' }] }])).toBe(
      '1970-01-01T00:00:00.000Z5https://example.com/',
    );
  });

  test('a custom part gets the data, the variables and its arguments', () => {
    const row: CustomPart = (room, { sign, $last }, { end = ',' }) =>
      [sign, room.name, $last ? '' : end] as string[];
    expect(renderText(inn, [{ forEach: '.rooms', parts: [row] }], { sign: '#' })).toBe(
      '#Loft,#Cellar,#Yard',
    );
    const text =
      '\uFEFF[\r\n{ "forEach": ".rooms", "parts": [{ "use": "row", "end": "/" }] }, { "value": ".open", "format": "int" }]';
    expect(
      renderText(inn, text, { sign: '' }, { parts: { row }, functions: { int: Number } }),
    ).toBe('Loft/Cellar/Yard0');
  });

  test("jxf's spellings", () => {
    const parts = [
      jxf.jxf_variable('most', '.rooms[0].beds'),
      jxf.jxf_with('.host', [jxf.jxf_value_of('.name', (text: string) => text.toUpperCase())]),
      jxf.jxf_if('.rooms', [jxf.jxf_length('.rooms')]),
      jxf.jxf_for_each(
        '.rooms',
        [
          jxf.jxf_switch('.beds', [
            jxf.jxf_case('.{. === $most}', ['!']),
            jxf.jxf_value_of('.beds'),
          ]),
        ],
        (a, b) => a.beds - b.beds,
      ),
      jxf.jxf_for_keys('.prices', [jxf.jxf_value_of('$$key')], (a: string, b: string) =>
        a.localeCompare(b),
      ),
    ];
    expect(renderText(inn, parts)).toBe('RUNA302!nightweek');
  });

  test("jxf's switch tests the match, and keeps the data around it", () => {
    const name = jxf.jxf_value_of('.name');
    const size = jxf.jxf_switch('.beds', [jxf.jxf_case('.{. > 2}', ['+', name]), '-', name]);
    expect(renderText(inn, [jxf.jxf_for_each('.rooms', [size])])).toBe('+Loft-Cellar-Yard');
  });

  test.for([jxf.jxf_for_key, jxf.jxf_for_keys])(
    'a loop over keys by jxf has each value as its data',
    (loop) => {
      const parts = ['$$key', '.n', '$$parent.unit', '$$.unit'].map((each) =>
        jxf.jxf_value_of(each),
      );
      const stored = JSON.stringify([loop('.of', parts, '$key')]);
      expect(renderText({ unit: 'g', of: { b: { n: 1 }, a: { n: 2 } } }, stored)).toBe('a2ggb1gg');
    },
  );

  test('$$ is the whole data, also in a predicate', () => {
    const parts = [
      { with: '.host', parts: [{ value: '$$.rooms{.beds < $$.rooms[0].beds}.name' }] },
    ];
    expect(renderText(inn, parts)).toBe('Cellar');
  });

  test('data that looks like a part stays data', () => {
    const data = { items: ['.secret', { value: '.secret' }], secret: 's' };
    expect(
      renderText(data, [{ forEach: '.items', parts: [{ value: '.', format: JSON.stringify }] }]),
    ).toBe('".secret"{"value":".secret"}');
  });
});

describe('escape', () => {
  test('covers values, keys, variables, formats and custom parts, but not literal or raw text', () => {
    const parts = [
      '<p>',
      name,
      { forKeys: '.', parts: [{ value: '.' }] },
      { value: '$v' },
      { value: '.name', format: () => '"' },
      () => '>',
      { ...name, raw: true },
      { use: () => '<br>', raw: true },
    ];
    expect(renderText({ name: '&', '<': 1 }, parts, { v: "'" }, { escape: 'html' })).toBe(
      '<p>&amp;name&lt;&#39;&quot;&gt;&<br>',
    );
  });

  test('may be a function', () => {
    expect(renderText(inn, ['?q=', name], {}, { escape: encodeURIComponent })).toBe(
      '?q=Elm%20%26%20Oak',
    );
  });

  test('is refused when misspelt or misplaced', () => {
    expect(() => renderText(inn, [], {}, { escape: 'htm' as never })).toThrow(TypeError);
    expect(() => renderText(inn, [], { escape: 'html' })).toThrow(
      'options come after the variables',
    );
  });
});

describe('errors', () => {
  test.each<[unknown, string]>([
    [{ parts: [], foreach: '.rooms' }, 'unknown part "foreach"; did you mean "forEach"?'],
    [{ use: 'rwo' }, 'unknown part "rwo"; did you mean "row"?'],
    [{ if: '.open' }, 'parts is missing'],
    [{ value: 1 }, 'value must be a string'],
    [{ value: '.name', fromat: 'x' }, 'unknown option fromat; did you mean "format"?'],
    [7, 'a part must be text, an object or a function, got number'],
    [{ case: '.a', parts: [] }, 'a case must stand in a switch'],
    [{ variable: '$odd', select: '.' }, '"$odd" cannot name a variable'],
    [{ value: '.host' }, 'cannot write object as text'],
    [{ forKeys: '.name', parts: [] }, 'forKeys takes an object, got string'],
    [{ value: '.name', format: (text: number) => text.toFixed() }, 'format failed'],
    [() => 1, 'the part must give text or an array of texts, got number'],
    [async () => '', 'the part gave a promise'],
  ])('%j', (part, reason) => {
    const parts = ['', { if: 'true', parts: [part as never] }];
    expect(() => renderText(inn, parts, {}, { parts: { row: String } })).toThrow(
      `[1].parts[0]: ${reason}`,
    );
  });

  test('a mistake is found in a branch that is not taken', () => {
    expect(() => renderText(inn, [{ if: 'false', parts: [{ value: '$last' }] }])).toThrow(
      'unknown variable "$last"',
    );
  });

  test('a case must be a test, and come before the default', () => {
    expect(() =>
      renderText(inn, [{ switch: '.name', parts: [{ case: '"x"', parts: [] }] }]),
    ).toThrow('[0].parts[0].case: a case is a test');
    expect(() =>
      renderText(inn, [
        { switch: '.name', parts: [{ case: '.a', parts: [] }, 'x', { case: '.a', parts: [] }] },
      ]),
    ).toThrow('[0].parts[2]: a case must');
  });

  test('loops, filters, nesting and growing text end at a limit', () => {
    const nest = (levels: number, part: TextPart): TextPart =>
      levels ? { forEach: '$root.rooms', parts: [nest(levels - 1, part)] } : part;
    expect(() => renderText(inn, [nest(40, '')], {}, { maxSteps: 50_000 })).toThrow('maxSteps');
    expect(() =>
      renderText(
        { list: Array(9000).fill(1) },
        [{ if: 'list[.a > 1]', parts: [] }],
        {},
        { maxSteps: 5000 },
      ),
    ).toThrow('maxSteps');
    expect(() => renderText(inn, [nest(200, '')])).toThrow('maxDepth');
    expect(() => renderText(inn, [nest(40, 'x'.repeat(1e6))])).toThrow('maxTextLength');
    const doubling = Array.from({ length: 60 }, () => ({ variable: 'v', select: '$v + $v' }));
    expect(() => renderText(inn, doubling, { v: 'x' }, { maxTextLength: 1e6 })).toThrow(
      'maxTextLength',
    );
  });
});
