import {
  anyOf,
  calendarDate,
  defineMapping,
  ManyToOne,
  map,
  mapAsync,
  MapField,
  Model,
  patch,
  toMap,
  validate,
} from 'mapwright';
import { defineRule, IsMongoId, MinLength } from 'mapwright/validators';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { mappingErrorOf, mistakesOf } from './support/failures.ts';
import { issuesOf, spelled } from './support/issues.ts';

describe('required as a function', () => {
  class Customer {
    @MapField(String) kind?: string;
    @MapField({ type: Number, required: (source, context) => source.kind === 'firm' || context })
    vat?: number | null;
  }

  test('demands a value only then, and maps one that was sent either way', () => {
    for (const vat of [undefined, null, '']) {
      expect(issuesOf({ kind: 'firm', vat }, Customer)).toEqual(['vat required']);
      expect(issuesOf({ kind: 'person', vat }, Customer)).toEqual([]);
    }
    expect(issuesOf({}, Customer, { context: true })).toEqual(['vat required']);
    expect(map({ kind: 'person', vat: '5' }, Customer).vat).toBe(5);
  });

  test('a patch is asked about what it clears', () => {
    const firm = map({ kind: 'firm', vat: 5 }, Customer);
    expect(patch(firm, { kind: 'firm' }).vat).toBe(5);
    expect(() => patch(firm, { kind: 'firm', vat: null })).toThrow('vat: is required');
  });

  test('may wait, and holds for a flattened model', async () => {
    const Address = defineMapping({ fields: { city: { required: true } } });
    const as = defineMapping({
      fields: { address: { type: Address, flatten: true, required: async ({ ships }) => ships } },
    });
    expect(await mapAsync({}, as)).toEqual({});
    await expect(mapAsync({ ships: true }, as)).rejects.toThrow('is required');
  });

  test('is not ignored on a relation', () => {
    const relation = ManyToOne(Customer, {
      property: 'id',
      matchProperty: 'kind',
      required: (() => true) as never,
    });
    expect(
      mistakesOf(() => map({}, defineMapping({ fields: { id: String, relation } })))[0],
    ).toContain('required must be true or false');
  });
});

describe('absent', () => {
  @Model({ absent: [null, ''] })
  class Settings {
    @MapField({ type: String, default: 'en', aliases: ['lang'] }) language!: string;
    @MapField(String) theme = 'light';
    @MapField({ type: String, required: true, absent: ['n/a'] }) owner!: string;
    @MapField({ src: 'page.size', type: Number }) size?: number;
  }

  test('lets the default, the initialiser or an alias apply', () => {
    expect({ ...map({ language: null, theme: '', owner: '' }, Settings) }).toEqual({
      language: 'en',
      theme: 'light',
      owner: '',
    });
    expect(map({ language: '', lang: 'de', owner: 'a' }, Settings).language).toBe('de');
    expect(issuesOf({ owner: 'n/a' }, Settings)).toEqual(['owner required']);
  });

  test('changes nothing in a patch', () => {
    const settings = map({ language: 'de', owner: 'a', page: { size: 3 } }, Settings);
    patch(settings, { language: null, theme: '', owner: 'n/a', page: null });
    expect({ ...settings }).toEqual({ language: 'de', theme: 'light', owner: 'a', size: 3 });
  });
});

test('omitNull leaves out the fields that are null, at any depth, and no item or data', () => {
  const Inner = defineMapping({ fields: { a: { src: 'deep.a' }, b: {} } });
  const as = defineMapping({
    unknownKeys: 'keep',
    fields: { own: String, inner: Inner, list: { type: [Number], nullable: true }, data: {} },
  });
  const value = {
    own: null,
    kept: null,
    inner: { a: null, b: 0 },
    list: [null],
    data: { a: null },
  };
  expect(toMap(value, { as, omitNull: true })).toEqual({
    inner: { b: 0 },
    list: [null],
    data: { a: null },
  });
  expect(toMap(value, { as }).own).toBeNull();
  expect(() => toMap(value, { as, omitNulls: true } as never)).toThrow('did you mean "omitNull"');
});

test('bail spares a database rule a malformed id, for every source', () => {
  const exists = vi.fn<() => boolean>(() => false);
  const rules = [IsMongoId(), defineRule({ code: 'exists', test: exists })];
  const ofField = defineMapping({
    fields: {
      id: [
        { rules, bail: true },
        { source: 'old', src: 'id' },
      ],
    },
  });
  for (const type of [ofField, defineMapping({ bail: true, fields: { id: { rules } } })])
    expect(issuesOf({ id: 'x' }, type)).toEqual(['id is_mongo_id']);
  expect(issuesOf({ id: 'x' }, ofField, { source: 'old' })).toEqual(['id is_mongo_id']);
  expect(exists).not.toHaveBeenCalled();
  expect(issuesOf({ id: 'a'.repeat(24) }, ofField)).toEqual(['id exists']);
});

describe('needs', () => {
  const isOrdered = vi.fn<(stay: Stay) => boolean>(({ start, end }) => start < end);
  const Ordered = defineRule({
    code: 'ordered',
    field: 'end',
    needs: ['start', 'end'],
    test: isOrdered,
  });

  @Model({
    naming: 'PascalCase',
    rules: [Ordered, defineRule({ code: 'whole', test: () => true })],
  })
  class Stay {
    @MapField(Number) start!: number;
    @MapField(String) @MinLength(2) guest!: string;
    @MapField(Number) end!: number;
  }

  test('runs a rule once its fields are valid, whatever the others, and once only', () => {
    expect(issuesOf({ Start: 2, End: 1, Guest: 'x' }, Stay)).toEqual([
      'Guest min_length',
      'End ordered',
    ]);
    expect(issuesOf({ Start: 'x', End: 1, Guest: 'x' }, Stay)).toEqual([
      'Start invalid_type',
      'Guest min_length',
    ]);
    expect(issuesOf({ Start: 2, End: 1, Guest: 'xy' }, Stay)).toEqual(['End ordered']);
    expect(isOrdered).toHaveBeenCalledTimes(2);
  });

  test('holds for validate, patch and unknown keys', () => {
    const stay = map({ Start: 1, End: 2, Guest: 'xy' }, Stay);
    expect(spelled(mappingErrorOf(() => patch(stay, { End: 0, Guest: 'x' })).issues)).toEqual([
      'Guest min_length',
      'End ordered',
    ]);
    expect(spelled(validate(Object.assign(stay, { end: 0, guest: 'x' })))).toEqual([
      'guest min_length',
      'end ordered',
    ]);
    expect(issuesOf({ Start: 2, End: 1, x: 1 }, Stay, { unknownKeys: 'reject' })).toEqual([
      'x unknown_key',
      'End ordered',
    ]);
  });

  test('waits for fields and for the rule', async () => {
    const slowly = (code: string, needs?: string[]) =>
      defineRule({ code, needs, test: async () => false });
    const type = defineMapping({
      rules: [slowly('ofA', ['a']), slowly('ofB', ['b'])],
      fields: { a: { rules: [slowly('own')] }, b: Number },
    });
    const { issues } = await mapAsync({ a: 1, b: 1 }, type).catch((error) => error);
    expect(spelled(issues)).toEqual(['a own', ' ofB']);
  });

  test('must name fields, on a model', () => {
    const type = defineMapping({
      name: 'M',
      rules: [Ordered],
      fields: { end: { rules: [Ordered] } },
    });
    expect(mistakesOf(() => map({}, type))).toContain(
      'M.end: a rule with needs belongs on the model',
    );
    expect(mistakesOf(() => map({}, type))).toContain(
      'M: the rule ordered names start, which is not a field',
    );
  });
});

test("patch: 'replace' points a reference at another entity, and leaves the first alone", () => {
  class Team {
    @MapField({ type: Number, required: true }) id!: number;
    @MapField(String) name?: string;
  }
  class Player {
    @MapField({ type: Team, patch: 'replace' }) team?: Team;
  }
  const player = map({ team: { id: 1, name: 'Red' } }, Player);
  const { team } = player;
  expect(toMap(patch(player, { team: { id: 2 } }))).toEqual({ team: { id: 2 } });
  expect(toMap(team)).toEqual({ id: 1, name: 'Red' });
  expect(() => patch(player, { team: { name: 'Blue' } })).toThrow('team.id: is required');
});

describe('values from drivers and date libraries', () => {
  const holding = (json: unknown) =>
    new (class Value {
      toJSON = () => json;
    })();
  afterEach(() => void vi.unstubAllEnvs());

  test.each([
    [String, '65f0', '65f0'],
    [Number, '1.50', 1.5],
    [BigInt, '9007199254740993', 9_007_199_254_740_993n],
    [Date, '2031-05-06T09:08:09+02:00[Europe/Vienna]', new Date('2031-05-06T07:08:09Z')],
    [calendarDate, '2031-05-06', new Date('2031-05-06')],
  ])('a value object is read by its JSON, but not in strict mode (%#)', (type, json, expected) => {
    expect(map(holding(json), type)).toEqual(expected);
    expect(issuesOf(holding(json), type, { strict: true })).toEqual([' invalid_type']);
  });

  test('one that gives no fitting value is refused, and so is a Date as text', () => {
    for (const value of [holding(null), holding({}), new Date(0)])
      expect(issuesOf(value, String)).toEqual([' invalid_type']);
    expect(issuesOf(holding('9007199254740993'), Number)).toEqual([' invalid_type']);
  });

  // In Havana the clocks skip the midnight of that day.
  test.each(['Asia/Tokyo', 'America/Los_Angeles', 'America/Havana'])(
    'local midnight in %s is that day',
    (zone) => {
      vi.stubEnv('TZ', zone);
      const local = new Date(2031, 2, 9);
      expect(local.getTimezoneOffset()).not.toBe(0);
      for (const value of [local, holding(local.toJSON())]) {
        expect(map(value, calendarDate)).toEqual(new Date('2031-03-09'));
        expect(toMap(value, { as: calendarDate })).toBe('2031-03-09');
      }
      for (const refused of [local.toJSON(), new Date(2031, 2, 9, 3, 30)])
        expect(issuesOf(refused, calendarDate)).toEqual([' invalid_type']);
      expect(validate(local, { as: calendarDate })).toEqual([]);
      expect(toMap(local, { as: anyOf(calendarDate, Date) })).toBe(local.toJSON());
      expect(issuesOf(local, calendarDate, { strict: true })).toEqual([' invalid_type']);
    },
  );

  test.each([
    '2031-05-06 07:08:09 UTC',
    '2031-05-06 07:08:09 Z',
    '2031-05-06 09:08:09 +0200',
    '2031-05-06 09:08:09 UTC+02:00',
    '2031-05-06 08:01:37+00:53:28',
  ])('%s is read, but not in strict mode', (text) => {
    expect(map(text, Date)).toEqual(new Date('2031-05-06T07:08:09Z'));
    expect(issuesOf(text, Date, { strict: true })).toEqual([' invalid_type']);
  });

  test.each([
    '2031-05-06 07:08:09 CET',
    '2031-05-06T07:08:09 02:00',
    '2031-05-06T07:08[Europe/Vienna]',
  ])('%s is not guessed at', (text) => expect(issuesOf(text, Date)).toEqual([' invalid_type']));
});
