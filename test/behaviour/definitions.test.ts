import {
  codec,
  defineMapping,
  DefinitionError,
  enumOf,
  map,
  MapField,
  Model,
  oneOf,
  tryMap,
  tupleOf,
} from 'mapwright';
import { expect, test } from 'vitest';
import { mistakesOf } from './support/failures.ts';

class Undeclared {
  value = 1;
}

test.each<[unknown, RegExp]>([
  [{ transform: String }, /unknown option transform; did you mean "transformer"\?/],
  [{ src: 'a..b' }, /src must be a path/],
  [{ src: 'a[' }, /src must be a path/],
  [{ aliases: 'a' }, /aliases must be an array/],
  [{ only: 'both' }, /only must be one of 'in', 'out'/],
  [{ groups: { read: ['a'] } }, /groups must be/],
  [{ rules: [() => true] }, /rules must be an array of rules/],
  [{ transformer: 'trim' }, /transformer must be a function/],
  [{ gather: ['a'], src: 'b' }, /gather cannot be combined with src/],
  [{ gather: [] }, /gather needs at least one path/],
  [{ gather: ['a', 'b'], type: tupleOf(String) }, /gather has 2 paths/],
  [{ flatten: true, dest: 'b' }, /flatten cannot be combined with dest/],
  [{ since: 2, until: 2 }, /since must be less than until/],
  [{ type: undefined }, /refer to it lazily/],
  [[undefined], /refer to it lazily/],
  [Undeclared, /Undeclared is not a model/],
  [Map, /write mapOf/],
  [Array, /write \[T\]/],
  [[String, Number], /exactly one item/],
  ['string', /expected a type, got string/],
  [(value: string) => value.trim(), /belongs in transformer/],
  [enumOf([]), /enumOf has no values/],
  [codec({ decode: String } as never), /decode and encode/],
  [oneOf('kind', { text: String }), /the member text of oneOf must be a model/],
])('%o is a mistake', (options, message) => {
  const Wrong = defineMapping({ name: 'Wrong', fields: { field: options as never } });
  expect(mistakesOf(() => map({}, Wrong))).toEqual([
    expect.stringMatching(new RegExp(`^Wrong\\.field: .*${message.source}`)),
  ]);
});

test('one error lists the mistakes of all reachable models, each time', () => {
  class Inner {
    @MapField(Undeclared) part?: Undeclared;
  }
  @Model({ naming: 'snake' as never })
  class Outer {
    @MapField({ src: '' }) first?: string;
    @MapField([Inner]) inner?: Inner[];
    @MapField(String) @MapField(Number as never) twice?: string;
    @MapField() static shared?: string;
  }
  const owners = () => mistakesOf(() => map({}, Outer)).map((mistake) => mistake.split(':')[0]!);
  expect(owners().sort()).toEqual([
    'Inner.part',
    'Outer',
    'Outer.first',
    'Outer.shared',
    'Outer.twice',
  ]);
  expect(owners()).toHaveLength(5);
  expect(() => tryMap({}, Outer)).toThrow(DefinitionError);
});

test('a class without declarations cannot be the type of a call', () => {
  expect(mistakesOf(() => map({}, Undeclared))).toEqual([
    expect.stringContaining('Undeclared is not a model'),
  ]);
  expect(mistakesOf(() => map({}, undefined as never))).toEqual([
    expect.stringContaining('the type is undefined'),
  ]);
});

test('a missing type is not inferred, so every compiler gives the same result', () => {
  class Loose {
    @MapField() count?: number;
  }
  expect(map({ count: '1' }, Loose).count).toBe('1');
});

test.skipIf(process.env.DECORATORS === 'metadata')(
  'inferTypes is a mistake without metadata',
  () => {
    @Model({ inferTypes: true })
    class Inferred {
      @MapField() count?: number;
    }
    expect(mistakesOf(() => map({}, Inferred))).toEqual([
      expect.stringMatching(/^Inferred\.count: .*emitDecoratorMetadata/),
    ]);
  },
);
