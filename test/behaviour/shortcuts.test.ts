import {
  configure,
  defineMapping,
  map,
  MapField,
  mapperFor,
  MappingError,
  Model,
  setOf,
  tryMap,
  type TypeLike,
} from 'mapwright';
import * as rules from 'mapwright/validators';
import { describe, expect, test } from 'vitest';

function outcome(source: unknown, type: TypeLike) {
  const result = tryMap(source, type);
  return result.ok ? result.value : result.issues.map(({ code }) => code);
}

describe('a rule that the engines test by themselves', () => {
  const NUMBERS = [-2, -0.5, -0, 0, 5e-324, 1, 1.5, 2, 3, 2 ** 53, NaN, Infinity, 0n, 2n, 3n];
  const TEXTS = ['', '2', 'ab', 'abc', 'abcd', '🚢', '🚢a', '🚢🚢', '🚢🚢a', '🚢🚢🚢🚢'];
  const LISTS = [[], [1], [1, 2], [1, 2, 3], new Set([1, 2]), new Set(), { length: 2 }];
  const RULES = {
    Min: (options) => rules.Min(2, options),
    'Min below zero': (options) => rules.Min(-0.5, options),
    'Min of a bigint': (options) => rules.Min(2n, options),
    Max: (options) => rules.Max(2, options),
    IsInt: rules.IsInt,
    IsPositive: rules.IsPositive,
    IsNegative: rules.IsNegative,
    'MinLength of 0': (options) => rules.MinLength(0, options),
    'MinLength of 1': (options) => rules.MinLength(1, options),
    MinLength: (options) => rules.MinLength(2, options),
    'MaxLength of 0': (options) => rules.MaxLength(0, options),
    MaxLength: (options) => rules.MaxLength(2, options),
    Length: (options) => rules.Length(2, 3, options),
    ArrayMinSize: (options) => rules.ArrayMinSize(2, options),
    ArrayMaxSize: (options) => rules.ArrayMaxSize(2, options),
    ArrayNotEmpty: rules.ArrayNotEmpty,
  } satisfies Record<string, (options: rules.RuleOptions) => rules.RuleDecorator>;
  const FIELDS = [
    {},
    { type: Number },
    { type: Number, required: true },
    { type: String },
    { type: BigInt },
    { type: [Number] },
    { type: setOf(Number) },
    { type: Number, transformer: String },
    { type: String, transformer: (text: string) => text.length },
  ];
  const hasIssues = (result: unknown) => (Array.isArray(result) ? result : []);

  // With `each`, a rule has no shortcut.
  test.for(Object.entries(RULES))('%s judges a field as it judges an item', ([, make]) => {
    const ofItem = defineMapping({ fields: { a: { rules: [make({ each: true })] } } });
    const verdicts = new Set();
    for (const field of FIELDS) {
      const plain = defineMapping({ fields: { a: field } });
      const ruled = defineMapping({ fields: { a: { ...(field as {}), rules: [make({})] } } });
      for (const a of [...NUMBERS, ...TEXTS, ...LISTS, true]) {
        const mapped = tryMap({ a }, plain);
        if (!mapped.ok || mapped.value.a === undefined) continue;
        const expected = hasIssues(outcome({ a: [mapped.value.a] }, ofItem));
        expect(hasIssues(outcome({ a }, ruled))).toEqual(expected);
        verdicts.add(expected.length);
      }
    }
    expect(verdicts).toEqual(new Set([0, 1]));
  });
});

describe('text in a field of numbers or flags', () => {
  const VALUES = ['7', ' 7 ', '-0', '1e3', '0x1f', '9007199254740993', 'true', ' No', '1', 'x', 2n];

  test.for([Number, Boolean])('is read as %o reads it alone', (type) => {
    for (const strict of [false, true]) {
      const model = defineMapping({ fields: { a: { type, strict } } });
      for (const a of [...VALUES, 0, 2, false, NaN, {}, Symbol.iterator]) {
        const alone = tryMap(a, type, { strict });
        expect(tryMap({ a }, model)).toEqual(
          alone.ok
            ? { ok: true, value: { a: alone.value } }
            : { ok: false, issues: [{ ...alone.issues[0], path: ['a'] }] },
        );
      }
    }
  });

  test('is absent when blank, and meets the rules when it is not', () => {
    class Search {
      @MapField({ type: Number, required: true }) @rules.Min(1) page!: number;
      @MapField({ type: Number, default: 20 }) size?: number;
      @MapField(Boolean) exact = true;
    }
    expect(outcome({ page: '2', size: ' ', exact: '' }, Search)).toEqual({
      page: 2,
      size: 20,
      exact: true,
    });
    expect(outcome({ page: '' }, Search)).toEqual(['required']);
    expect(outcome({ page: '0' }, Search)).toEqual(['min']);
  });
});

describe('a bound mapper', () => {
  class Link {
    @MapField(Number) id?: number;
    @MapField(() => Link) next?: Link;
  }
  @Model({ unknownKeys: 'reject' })
  class Closed extends Link {}

  test.for<[string, TypeLike, unknown]>([
    ['no source', Link, null],
    ['a source of another kind', Link, 'text'],
    ['a field', Link, { id: 'x' }],
    ['a nested field', Link, { id: 1, next: { id: 'x' } }],
    ['a model with stages', Closed, { other: 1 }],
    ['a list', [Link], [{ id: 1 }, null]],
    ['a scalar', Number, 'x'],
  ])('throws for %s', ([, type, source]) => {
    expect(() => mapperFor(type).map(source)).toThrow(MappingError);
    expect(() => map(source, type)).toThrow(MappingError);
  });

  test('throws where the stack runs out', () => {
    const endless: Record<string, unknown> = { id: 1 };
    endless.next = endless;
    expect(() => mapperFor(Link, { maxDepth: 1e9 }).map(endless)).toThrow(MappingError);
  });

  test('gives its value although a call inside it has failed', () => {
    class Lenient {
      @MapField({ transformer: (value) => tryMap(value, Link).ok, only: 'in' }) isLink?: boolean;
    }
    expect(mapperFor(Lenient).map({ isLink: { id: 'x' } }).isLink).toBe(false);
  });

  test('still throws after its plan was dropped', () => {
    const links = mapperFor(Link);
    expect(links.map({ id: '1' }).id).toBe(1);
    configure({ codegen: false });
    try {
      expect(() => links.map({ id: 'x' })).toThrow(MappingError);
    } finally {
      configure({ codegen: true });
    }
  });
});
