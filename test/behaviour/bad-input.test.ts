import {
  clone,
  defineMapping,
  map,
  mapAsync,
  MapField,
  mapOf,
  MAPPING,
  MappingError,
  patch,
  recordOf,
  toMap,
  validate,
} from 'mapwright';
import { afterEach, describe, expect, test } from 'vitest';
import { asyncIssuesOf, brief, issuesOf, mappingErrorOf } from './support/failures.ts';

class Tree {
  @MapField(Number) size?: number;
  @MapField(() => Tree) left?: Tree;
  @MapField([() => Tree]) others?: Tree[];
  @MapField() note?: unknown;
}

function nested(depth: number, key = 'left') {
  let value = {};
  for (let level = 1; level < depth; level++) value = { [key]: value };
  return value;
}

test.each([
  [null, 'null'],
  [undefined, 'undefined'],
  ['{}', 'string'],
  [7, 'number'],
  [[], 'array'],
  [() => ({}), 'function'],
  [new Date(0), 'Date'],
  [new Map(), 'Map'],
  [Promise.resolve({}), 'Promise'],
  [Buffer.from('{}'), 'Uint8Array'],
])('%o is not a source', (source, received) => {
  expect(mappingErrorOf(() => map(source, Tree)).issues).toMatchObject([
    { code: 'invalid_type', path: [], params: { received } },
  ]);
});

test('an object without a prototype is a source', () => {
  expect(map(Object.assign(Object.create(null), { size: '1' }), Tree).size).toBe(1);
});

test('one error lists every issue, readably', () => {
  const error = mappingErrorOf(() => map({ size: 'x', others: [{}, { left: 5 }] }, Tree));
  expect(error).toBeInstanceOf(Error);
  expect(String(error)).toBe(
    [
      'MappingError: Cannot map to Tree (2 issues):',
      '  size: expected number, got string',
      '  others[1].left: expected object, got number',
    ].join('\n'),
  );
});

describe('depth', () => {
  test('256 levels pass, and 257 do not', () => {
    expect(map(nested(256), Tree)).toBeInstanceOf(Tree);
    const [issue] = mappingErrorOf(() => map(nested(257), Tree)).issues;
    expect([issue!.code, issue!.path.length]).toEqual(['too_deep', 256]);
  });

  test('100,000 levels end at once with a short message', () => {
    const source = nested(100_000);
    for (const maxDepth of [undefined, 3]) {
      const error = mappingErrorOf(() => map(source, Tree, { maxDepth }));
      expect(error.issues.map(({ code }) => code)).toEqual(['too_deep']);
      expect(error.message.length).toBeLessThan(300);
    }
  });

  test('applies on the way out too, inside untyped values as well', () => {
    const tree = map({ note: nested(100_000) }, Tree);
    expect(mappingErrorOf(() => toMap(tree)).issues[0]!.code).toBe('too_deep');
    expect(mappingErrorOf(() => toMap(nested(100_000), { as: Tree })).issues[0]!.code).toBe(
      'too_deep',
    );
  });
});

describe('cycles', () => {
  const loop = () => {
    const root: Record<string, unknown> = {};
    const inner = { others: [{}, root, root], left: root };
    return Object.assign(root, { others: [inner, inner] });
  };

  test('are reported where they close', () => {
    expect(issuesOf(() => map(loop(), Tree))).toEqual(['cycle at others.0.left']);
    expect(issuesOf(() => toMap(loop(), { as: Tree }))).toEqual(['cycle at others.0.left']);
    expect(issuesOf(() => toMap({ note: loop() }, { as: Tree }))).toEqual([
      'cycle at note.others.0.others.1',
    ]);
  });

  test('are found behind a MAPPING hook, which only sees copies', () => {
    class Copying extends Tree {
      @MapField(() => Copying) override left?: Copying = undefined;
      [MAPPING]() {}
    }
    const source: Record<string, unknown> = {};
    source.left = source;
    expect(issuesOf(() => map(source, Copying))).toEqual(['cycle at left']);
  });

  test('do not fan out in async calls', async () => {
    class Waiting {
      @MapField({ transformer: (size) => Promise.resolve(size) }) size?: number;
      @MapField([() => Waiting]) others?: Waiting[];
    }
    const waitsFirst = { size: 1, others: [] as unknown[] };
    waitsFirst.others.push(waitsFirst, waitsFirst, waitsFirst);
    expect(await asyncIssuesOf(mapAsync(waitsFirst, Waiting))).toEqual(['cycle at others.0']);
    const siblingWaits = { others: [{ size: 1 }] as unknown[] };
    siblingWaits.others.push(siblingWaits, siblingWaits);
    expect(await asyncIssuesOf(mapAsync(siblingWaits, Waiting))).toEqual(['cycle at others.1']);
  });

  test('an object that is merely used twice is none', () => {
    const shared = { size: 1 };
    const { left, others } = map({ left: shared, others: [shared] }, Tree);
    expect(left).toEqual(others![0]);
    expect(left).not.toBe(others![0]);
  });
});

describe('hostile keys', () => {
  const ownKeysOfPrototypes = () =>
    [Object, Array, Function, Tree].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = ownKeysOfPrototypes();
  afterEach(() => {
    if (JSON.stringify(ownKeysOfPrototypes()) !== JSON.stringify(before))
      throw new Error('A prototype was changed.');
  });

  const KEYS = [
    `"]; throw new Error('ran'); //`,
    "'+process.exit()+'",
    '`${process.exit()}`',
    'a\nb',
    'a\u2028b',
    '*/',
    '\\',
    '',
    '0',
    'class',
    'value',
    '__proto__',
    'constructor',
    'prototype',
    'toString',
    'hasOwnProperty',
  ];

  test.each(KEYS)('%j is plain data as a name, in a path and as the name of a model', (key) => {
    const quoted = `[${JSON.stringify(key)}]`;
    const Odd = defineMapping({
      name: key,
      fields: {
        [key]: { type: [Number] },
        deep: { src: `in${quoted}${quoted}.polluted`, type: Number },
      },
    });
    const source = { [key]: [1], in: { [key]: { [key]: { polluted: 2 } } } };
    const mapped = map(source, Odd, { unknownKeys: 'reject' });
    expect(Object.entries(mapped)).toEqual([
      [key, [1]],
      ['deep', 2],
    ]);
    expect(Object.getPrototypeOf(mapped)).toBe(Object.prototype);
    expect(JSON.stringify(toMap(mapped, { as: Odd }))).toBe(JSON.stringify(source));
    expect(JSON.stringify(clone(mapped))).toBe(JSON.stringify(mapped));
    expect(Object.keys(map({ in: {} }, Odd))).toEqual([]);
    expect(toMap({}, { as: Odd })).toStrictEqual({});
    expect(Object.entries(patch({}, { [key]: [3] }, { as: Odd }))).toEqual([[key, [3]]]);
    expect(brief(validate({}, { as: Odd }))).toEqual([]);
  });

  test('constructor.prototype in a path creates data', () => {
    const Climbing = defineMapping({
      fields: { value: { src: 'constructor.prototype.polluted' } },
    });
    expect(JSON.stringify(toMap({ value: 1 }, { as: Climbing }))).toBe(
      '{"constructor":{"prototype":{"polluted":1}}}',
    );
    expect(
      map({}, defineMapping({ fields: { value: { src: 'constructor.name' } } })),
    ).toStrictEqual({});
  });

  test('__proto__ in data stays data in records, maps and untyped values, and is never kept', () => {
    const json = '{"__proto__":{"size":1}}';
    const source: unknown = JSON.parse(json);
    expect(JSON.stringify(toMap(map(source, recordOf(Tree)), { as: recordOf(Tree) }))).toBe(json);
    expect(
      JSON.stringify(toMap(map(source, mapOf(String, Tree)), { as: mapOf(String, Tree) })),
    ).toBe(json);
    expect(JSON.stringify(toMap(map({ note: source }, Tree)).note)).toBe(json);
    const kept = map(source, Tree, { unknownKeys: 'keep' });
    expect([Object.getPrototypeOf(kept), kept.size]).toEqual([Tree.prototype, undefined]);
  });

  test('a key cannot forge a line of the message', () => {
    const { message } = mappingErrorOf(() =>
      map({ 'a\n  size: fine': 1 }, Tree, { unknownKeys: 'reject' }),
    );
    expect(message.split('\n')).toHaveLength(2);
  });
});

test('only a MappingError is an instance of it, and subclasses work as usual', () => {
  class Special extends MappingError {}
  expect(
    [new Error('x'), null, new MappingError([]), new Special([])].map((error) => [
      error instanceof MappingError,
      error instanceof Special,
    ]),
  ).toEqual([
    [false, false],
    [false, false],
    [true, false],
    [true, true],
  ]);
});
