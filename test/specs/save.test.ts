import { inspect } from 'node:util';
import * as fc from 'fast-check';
import {
  codec,
  defineMapping,
  keyedBy,
  ManyToOne,
  map,
  MapField,
  MAPPED,
  MAPPING,
  MappingError,
  Model,
  toMap,
  type TypeLike,
} from 'mapwright';
import { Dictionary, lookup } from 'mapwright/lookups';
import { aliased, expandAliases, loadMapping, type Registry, saveMapping } from 'mapwright/specs';
import * as rules from 'mapwright/validators';
import { expect, test } from 'vitest';
import { mistakesOf } from '../behaviour/support/failures.ts';
import { oftenDamaged, randomModels, SEED } from '../properties/random-models.ts';
import { casesBeside } from '../rules/corpus.ts';
import { isValidSpec } from './format-schema.ts';

function reloaded(type: TypeLike, registry?: Registry) {
  const text = JSON.stringify(saveMapping(type, registry));
  expect(isValidSpec(JSON.parse(text))).toBe(true);
  return loadMapping(text, registry);
}

/** Values, key order, what is written back, and issues. Only the classes may differ. */
function behaviour(type: TypeLike, source: unknown, options = {}) {
  try {
    const value = map(source, type, options);
    return inspect([value, toMap(value, { ...options, as: type })], {
      depth: null,
      breakLength: Infinity,
      compact: true,
    }).replaceAll('Random ', '');
  } catch (error) {
    if (error instanceof MappingError) return `refused ${JSON.stringify(error.issues)}`;
    throw error;
  }
}

test('a random model maps the same after saving and loading', () => {
  const registry = {
    transformers: {} as Record<string, () => unknown>,
    functions: {} as Record<string, () => unknown>,
  };
  const register = (callback: () => unknown) => {
    if (Object.values(registry.functions).includes(callback)) return;
    const name = `f${Object.keys(registry.functions).length}`;
    registry.functions[name] = registry.transformers[name] = callback;
  };
  const tally = { accepted: 0, refused: 0 };
  fc.assert(
    fc.property(
      randomModels(
        { constraints: true, callbacks: { deliver: (result) => result, register } },
        oftenDamaged,
      ),
      fc.constantFrom({}, { groups: ['admin'] }, { strict: true }),
      ({ type, sources }, options) => {
        const loaded = reloaded(type, registry);
        for (const source of sources) {
          const expected = behaviour(type, source, options);
          tally[expected.startsWith('refused') ? 'refused' : 'accepted']++;
          expect(behaviour(loaded, source, options)).toBe(expected);
        }
      },
    ),
    { seed: SEED, numRuns: 150 },
  );
  expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(250);
});

function declared<Class extends new () => object>(Class: Class, fields: Record<string, unknown>) {
  for (const [property, options] of Object.entries(fields))
    MapField(options as never)(Class.prototype, property);
  return Class;
}

test('a class becomes a readable spec, with its initialisers as defaults', () => {
  class Shelf {
    bookCount = 1;
    openedAt = new Date(0);
    shelves: Shelf[] = [];
  }
  Model({ naming: 'snake_case' })(
    declared(Shelf, {
      bookCount: { type: Number, rules: [rules.Min(1)] },
      openedAt: Date,
      shelves: [Shelf],
    }),
  );
  expect(saveMapping(Shelf)).toStrictEqual({
    version: 1,
    name: 'Shelf',
    naming: 'snake_case',
    fields: {
      bookCount: { type: 'number', default: 1, rules: [{ use: 'Min', min: 1 }] },
      openedAt: { type: 'date', default: '1970-01-01T00:00:00.000Z' },
      shelves: { type: ['#'], default: [] },
    },
  });
  expect(map({ shelves: [{}] }, reloaded(Shelf, { types: { Shelf } }))).toStrictEqual(
    map({ shelves: [{}] }, Shelf),
  );
});

test('every built-in rule is saved with its arguments and options', () => {
  const at = new Date('2031-01-01');
  const by = (item: number) => item % 2;
  const cases: [rule: rules.RuleDecorator, good: unknown, bad: unknown][] = [
    [rules.Min(2n ** 60n), 2n ** 60n, 2n ** 60n - 1n],
    [rules.Max(1, { each: true, message: 'over {max}', groups: ['g'] }), [1], [2]],
    [rules.IsInt(), 1, 0.5],
    [rules.IsPositive(), 1, 0],
    [rules.IsNegative(), -1, 0],
    [rules.IsDivisibleBy(3), 6, 7],
    [rules.Length(2), 'ab', 'a'],
    [rules.MinLength(2), 'ab', 'a'],
    [rules.MaxLength(1), 'a', 'ab'],
    [rules.Matches(/a\/b/iy), 'A/B', 'xa/b'],
    [rules.IsNotEmpty(), 'a', ''],
    [rules.IsIn([1, null]), 1, 2],
    [rules.IsNotIn(['x']), 'y', 'x'],
    [rules.Equals(null), null, 0],
    [rules.IsEmail({ require_tld: false }), 'a@b', 'a'],
    [rules.IsUrl(), 'example.com', '::'],
    [
      rules.IsUUID('4'),
      '3f2b8c1e-7d4a-4b6f-9c3d-2e1f0a9b8c7d',
      '3f2b8c1e-7d4a-1b6f-9c3d-2e1f0a9b8c7d',
    ],
    [rules.IsIP(6), '::1', '127.0.0.1'],
    [rules.IsIBAN(), null, 'x'],
    [rules.IsCreditCard(), null, 'x'],
    [rules.MinDate(at), at, new Date(0)],
    [rules.MaxDate(at), at, new Date('2032-01-01')],
    [rules.ArrayMinSize(1), [1], []],
    [rules.ArrayMaxSize(0), [], [1]],
    [rules.ArrayUnique(by), [1, 2], [1, 3]],
  ];
  cases.push(...casesBeside(cases.map(([rule]) => rule.code)));
  expect(cases).toHaveLength(Object.keys(rules).length - ['defineRule', 'Validate'].length);
  for (const [rule, good, bad] of cases) {
    const original = defineMapping({ fields: { a: { rules: [rule] } } });
    const outcomes = (type: TypeLike) =>
      [good, bad].map((a) => behaviour(type, { a }, { groups: ['g'] }));
    expect(outcomes(reloaded(original, { functions: { by } }))).toEqual(outcomes(original));
    expect(outcomes(original).map((each) => each.startsWith('refused'))).toEqual([false, true]);
  }
});

test('dictionaries, aliases, settings, and the parts of a loaded model are saved', () => {
  const Loaded = loadMapping({
    version: 1,
    dictionaries: { table: { entries: { a: 1 } } },
    models: { Part: { fields: { n: { expr: '$parent.code' } } } },
    fields: {
      code: {
        transformer: ['trim', { use: 'lookup', dictionary: 'table' }],
        rules: [{ expr: '$value > 0' }],
      },
      parts: {
        transformer: { use: 'each', transformer: { use: 'map', type: 'Part' } },
        when: 'code != null',
      },
      at: { type: 'date', default: '2031-01-01' },
    },
  });
  const Item = defineMapping({ name: 'string', fields: { id: Number } });
  const Whole = defineMapping({
    extends: Loaded,
    naming: 'snake_case',
    convertKeys: 'camelCase',
    ignore: ['hidden'],
    [MAPPING]: expandAliases({ std: { aliases: ['s'], set: { unit: 'KG' } } }),
    fields: {
      unit: lookup(new Dictionary([['kg', 'kilogram']], { ignoreCase: true })),
      rank: lookup(
        new Map([
          [1, 'top'],
          [2, 'low'],
        ]),
        { onMissing: 'omit' },
      ),
      level: aliased(Number, { 0: ['off'] }, { ignoreCase: true }),
      items: keyedBy('id', Item),
      since: { value: new Date(5), type: Date, to: 'meta.since' },
    },
  });
  const source = {
    code: ' a',
    parts: [{}],
    s: true,
    rank: 2,
    level: 'OFF',
    items: [{ id: '1' }],
    hidden: 1,
    more_keys: { in_here: 1 },
  };
  expect(behaviour(Whole, source)).not.toMatch(/^refused/);
  expect(behaviour(reloaded(Whole), source)).toBe(behaviour(Whole, source));
});

test('a loaded model gives its own spec back', () => {
  const spec = { version: 1, description: 'kept', fields: { a: 'number', b: { expr: 'a|f' } } };
  const Loaded = loadMapping(spec, { functions: { f: String } });
  Object.assign(saveMapping(Loaded), { description: 'changed' });
  expect(saveMapping(Loaded)).toStrictEqual(spec);
});

test('everything that has no name is named in one error', () => {
  const toEuros = (cents: number) => cents / 100;
  class Till {
    openedAt = Date.now();
    get isOpen() {
      return true;
    }
    [MAPPED]() {}
  }
  const Shop = defineMapping({
    name: 'Shop',
    fields: {
      total: {
        transformer: [Math.abs, toEuros],
        reverser: (euros) => euros * 100,
        when: () => true,
      },
      colour: {
        type: codec({ decode: String, encode: String }),
        rules: [rules.defineRule({ code: 'bright', test: () => true })],
      },
      id: { default: Math.random },
      till: declared(Till, { openedAt: Number, isOpen: Boolean }),
      parent: ManyToOne(Till),
    },
  });
  expect(mistakesOf(() => saveMapping(Shop, { transformers: { abs: Math.abs } }))).toEqual([
    "Shop.total.transformer[1]: the function toEuros has no name in the registry's transformers",
    "Shop.total.reverser: the function has no name in the registry's transformers",
    "Shop.total.when: the function has no name in the registry's functions",
    "Shop.colour.type: the type codec has no name in the registry's types",
    "Shop.colour.rules[0]: the rule bright has no name in the registry's rules",
    "Shop.id.default: the function random has no name in the registry's functions",
    'Shop.parent: a spec cannot hold a relation such as ManyToOne',
    "Till.hooks.mapped: the function [mapwright.mapped] has no name in the registry's functions",
    "Till.openedAt: its initialiser gives another value each time; make it a default from the registry's functions",
    "Till.isOpen: is an accessor, so the registry's types need the class Till",
  ]);
  expect(() => saveMapping([Shop] as never)).toThrow('saveMapping needs a model, got [Shop].');
});
