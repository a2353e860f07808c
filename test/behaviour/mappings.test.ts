import {
  check,
  defineMapping,
  explain,
  map,
  mapAsync,
  MapField,
  MAPPING,
  mapMany,
  Model,
  patch,
  schemaOf,
  toMap,
  validate,
} from 'mapwright';
import { defineRule, MaxLength, Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, brief, issuesOf, mistakesOf } from './support/failures.ts';

describe('nested output paths', () => {
  const Parcel = defineMapping({
    fields: {
      town: { src: 'to_town', to: 'address.town', type: String, required: true },
      zip: { src: 'to_zip', to: '/address/zip', type: String },
      scan: { src: 'last_scan', to: 'scans[0].at', type: Date },
    },
  });
  const source = { to_town: 'Ely', to_zip: 'CB7', last_scan: '2031-05-06T07:08:09.000Z' };

  test('are built on the way in, and read on the way out', () => {
    const parcel = map(source, Parcel);
    expect(parcel).toStrictEqual({
      address: { town: 'Ely', zip: 'CB7' },
      scans: [{ at: new Date(source.last_scan) }],
    });
    expect(toMap(parcel, { as: Parcel })).toStrictEqual(source);
    expect(map({ to_town: 'Ely' }, Parcel)).toStrictEqual({ address: { town: 'Ely' } });
  });

  test('give issues in the source for map, and in the result for validate', () => {
    expect(issuesOf(() => map({}, Parcel))).toEqual(['required at to_town']);
    expect(brief(validate({ address: { town: 3 } }, { as: Parcel }))).toEqual([
      'invalid_type at address.town',
    ]);
  });

  test('are patched one by one, and not at all on an issue', () => {
    const parcel = map(source, Parcel);
    expect(
      issuesOf(() => patch(parcel, { to_zip: 'X1', last_scan: 'soon' }, { as: Parcel })),
    ).toEqual(['invalid_type at last_scan']);
    expect(parcel.address).toEqual({ town: 'Ely', zip: 'CB7' });
    expect(patch(parcel, { to_zip: 'X1' }, { as: Parcel }).address).toEqual({
      town: 'Ely',
      zip: 'X1',
    });
  });

  test('patch a nested model in place', () => {
    const Box = defineMapping({
      fields: {
        size: { to: 'box.size', type: defineMapping({ fields: { w: Number, h: Number } }) },
      },
    });
    const box = map({ size: { w: 1, h: 2 } }, Box);
    expect(patch(box, { size: { h: 5 } }, { as: Box })).toStrictEqual({
      box: { size: { w: 1, h: 5 } },
    });
  });

  test("never write into the source's own objects, or a prototype", () => {
    const Tagged = defineMapping({
      fields: {
        meta: {},
        tag: { to: 'meta.tag' },
        odd: { to: '__proto__.polluted' },
        odder: { src: 'odd', to: 'constructor.prototype.polluted' },
      },
    });
    const given = { meta: Object.freeze({ a: 1 }), tag: 't', odd: 1 };
    expect(JSON.stringify(map(given, Tagged))).toBe(
      '{"meta":{"a":1,"tag":"t"},"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}',
    );
    expect('polluted' in {}).toBe(false);
  });

  test('are refused for a class', () => {
    class Plain {}
    const Wrong = defineMapping({ target: Plain, fields: { a: { to: 'b.c' } } });
    expect(mistakesOf(() => map({}, Wrong))).toEqual([
      expect.stringContaining('Plain.a: to needs a mapping without a target'),
    ]);
  });
});

describe('constants and computed fields', () => {
  const Entry = defineMapping({
    unknownKeys: 'reject',
    fields: {
      net: Number,
      kind: { value: 'sale' },
      tags: { value: ['new'], dest: 'labels' },
      since: { value: '2031-01-01', type: Date },
      gross: { compute: (_source, entry, rate) => entry.net * rate, rules: [Min(0)] },
    },
  });

  test('take nothing from the source, and go back only to a dest', () => {
    const entry = map({ net: '10' }, Entry, { context: 2 });
    expect(entry).toStrictEqual({
      net: 10,
      kind: 'sale',
      tags: ['new'],
      since: new Date('2031-01-01'),
      gross: 20,
    });
    expect(toMap(entry, { as: Entry })).toStrictEqual({ net: 10, labels: ['new'] });
    expect(issuesOf(() => map({ net: -1, kind: 'gift' }, Entry, { context: 2 }))).toEqual([
      'min at gross',
      'unknown_key at kind',
    ]);
  });

  test('are not shared, not patched, and known to the inspectors', () => {
    const [first, second] = mapMany([{ net: 1 }, { net: 2 }], Entry, { context: 1 });
    expect(first!.tags).not.toBe(second!.tags);
    expect(patch(first!, { net: 5 }, { as: Entry })).toMatchObject({ net: 5, gross: 1 });
    expect(check(Entry)).toEqual([]);
    expect(explain(Entry)).toMatch(/kind +\(constant\) +-/);
    expect(
      schemaOf(Entry)['~standard'].jsonSchema.input({ target: 'draft-07' }).properties,
    ).toEqual({ net: { type: ['number', 'null'] } });
  });

  test('work on a class, and may be falsy, null or async', async () => {
    class Flags {
      @MapField({ value: false }) off?: boolean;
      @MapField({ value: null }) none?: null;
      @MapField({ compute: async ({ n }) => n + 1, type: String }) next?: string;
    }
    expect({ ...(await mapAsync({ n: 1, off: true }, Flags)) }).toEqual({
      off: false,
      none: null,
      next: '2',
    });
  });

  test('cannot also have a path', () => {
    const Wrong = defineMapping({ fields: { a: { value: 1, src: 'b' } } });
    expect(mistakesOf(() => map({}, Wrong))).toEqual([
      'Mapping.a: value cannot be combined with src',
    ]);
  });
});

describe('convertKeys', () => {
  const at = new Date(0);
  const source = {
    plantName: 'fern',
    careNotes: { wateredAt: at, lightLevels: [{ luxValue: 4 }] },
    byDay: { '2031-05-06': 1 },
  };

  test.each([
    ['snake_case', 'plant_name'],
    ['PascalCase', 'PlantName'],
    ['camelCase', 'plantName'],
    [(key: string) => key.toUpperCase(), 'PLANTNAME'],
  ] as const)('spells keys as %s', (convertKeys, key) => {
    expect(map({ plantName: 'fern' }, defineMapping({ convertKeys }))).toStrictEqual({
      [key]: 'fern',
    });
  });

  test('goes to any depth, leaves values and keys that are no words alone, and comes back by naming', () => {
    const Snake = defineMapping({ convertKeys: 'snake_case', naming: 'camelCase' });
    const result = map(source, Snake);
    expect(result).toStrictEqual({
      plant_name: 'fern',
      care_notes: { watered_at: at, light_levels: [{ lux_value: 4 }] },
      by_day: { '2031-05-06': 1 },
    });
    expect(result.care_notes.watered_at).toBe(at);
    expect(toMap(result, { as: Snake })).toStrictEqual(source);
    const OneWay = defineMapping({ convertKeys: 'snake_case' });
    expect(mistakesOf(() => toMap({}, { as: OneWay }))).toEqual([
      expect.stringContaining('toMap cannot undo convertKeys'),
    ]);
  });

  test('gives way to fields, and to ignore in either spelling', () => {
    const Plant = defineMapping({
      convertKeys: 'snake_case',
      ignore: ['by_day', 'secretNote'],
      fields: {
        title: { src: 'plantName', transformer: (name) => name.toUpperCase() },
        care_notes: { src: 'careNotes.lightLevels[0].luxValue' },
        is_rare: { only: 'out' },
      },
    });
    expect(map({ ...source, secretNote: 1, isRare: true, potSize: 3 }, Plant)).toStrictEqual({
      title: 'FERN',
      care_notes: 4,
      pot_size: 3,
    });
  });

  test('fills only the properties of a target', () => {
    class Pot {
      pot_size = 0;
      describe = () => 'a pot';
    }
    const pot = map(
      { potSize: 3, colour: 'red', describe: 1 },
      defineMapping({ target: Pot, convertKeys: 'snake_case' }),
    );
    expect([pot.constructor, Object.keys(pot), pot.pot_size, pot.describe()]).toEqual([
      Pot,
      ['pot_size', 'describe'],
      3,
      'a pot',
    ]);
  });

  test('refuses keys that become one, cycles and great depth, and keeps prototype names as data', () => {
    const Camel = defineMapping({ convertKeys: 'camelCase' });
    expect(issuesOf(() => map({ a_b: 1, aB: 2 }, Camel))).toEqual(['duplicate_key at aB']);
    expect(issuesOf(() => map({ x: [{ a_b: 1, 'a-b': 2 }] }, Camel))).toEqual([
      'duplicate_key at x.0.a-b',
    ]);
    const ring: Record<string, unknown> = {};
    ring.next = { back: ring };
    expect(issuesOf(() => map({ ring }, Camel))).toEqual(['cycle at ring.next.back']);
    const deep = Array.from({ length: 100_000 }).reduce((inner) => ({ inner }), {});
    expect(issuesOf(() => map(deep, Camel))[0]).toMatch(/^too_deep/);
    const same = defineMapping({ convertKeys: (key: string) => key });
    const odd = '{"__proto__":{"a":1},"constructor":{"__proto__":{"b":2}}}';
    expect(JSON.stringify(map(JSON.parse(odd), same))).toBe(odd);
  });

  test('patches what was sent', () => {
    const Camel = defineMapping({ convertKeys: 'camelCase' });
    expect(patch({ aB: 1, cD: 2 }, { c_d: 3 }, { as: Camel })).toEqual({ aB: 1, cD: 3 });
  });
});

describe('class to class', () => {
  class Member {
    memberId = 7;
    homeTown = { postCode: 'CB7' };
    @MapField({ type: String, only: 'in' }) pin = '1234';
    get badgeText() {
      return `#${this.memberId}`;
    }
  }
  const member = Object.assign(new Member(), { stray: true });

  test('copies the properties and getters of the source class, but not those that it keeps secret', () => {
    expect(map(member, defineMapping({ from: Member }))).toStrictEqual({
      memberId: 7,
      homeTown: { postCode: 'CB7' },
      badgeText: '#7',
    });
  });

  test('copies those that the target has too, renamed, beside declared fields', () => {
    class Card {
      member_id = 0;
      home_town = {};
      badge_text = '';
      pin = '';
      level = 1;
    }
    const ToCard = defineMapping({
      from: Member,
      target: Card,
      convertKeys: 'snake_case',
      ignore: ['badge_text'],
      fields: { level: { compute: ({ memberId }) => memberId * 2 } },
    });
    expect(map(member, ToCard)).toStrictEqual(
      Object.assign(new Card(), { member_id: 7, home_town: { post_code: 'CB7' }, level: 14 }),
    );
  });

  test('says so when a class shows no properties', () => {
    class Bare {}
    expect(mistakesOf(() => map({}, defineMapping({ from: Bare })))).toEqual([
      expect.stringContaining('from: Bare shows no properties'),
    ]);
  });
});

describe('everyField', () => {
  test('runs before and after each field, and on converted keys', () => {
    const seen: string[] = [];
    const Marked = defineMapping({
      convertKeys: 'camelCase',
      everyField: {
        before: (value) => `(${value}`,
        after: [
          (value) => `${value})`,
          (value, _source, _target, _context, field) => (seen.push(field), value),
        ],
        when: (_source, _target, hidden, field) => field !== hidden,
      },
      fields: {
        a: { transformer: (value) => `${value}!` },
        b: { when: ({ a }) => a === 'no' },
        c: {},
      },
    });
    expect(map({ a: 'x', b: 1, c: 2, d_e: 3, f: null }, Marked, { context: 'c' })).toStrictEqual({
      a: '(x!)',
      dE: '(3)',
      f: null,
    });
    expect(map({ a: 'no', b: 1, d_e: 3 }, Marked, { context: 'dE' })).toStrictEqual({
      a: '(no!)',
      b: '(1)',
    });
    expect(seen).toEqual(['a', 'dE', 'a', 'b']);
  });

  test('needs a reverser, which runs before that of the field', () => {
    const fields = {
      n: { type: Number, transformer: (n: number) => n + 1, reverser: (n: number) => n - 1 },
      m: Number,
    } as const;
    const OneWay = defineMapping({ fields, everyField: { after: (n) => n * 10 } });
    expect(mistakesOf(() => toMap({}, { as: OneWay }))).toEqual([
      expect.stringContaining('toMap cannot undo the transformers of everyField'),
    ]);
    const Both = defineMapping({
      fields,
      everyField: { after: (n) => n * 10, reverser: (n) => n / 10 },
    });
    expect(map({ n: 1, m: 1 }, Both)).toEqual({ n: 20, m: 10 });
    expect(toMap({ n: 20, m: 10 }, { as: Both })).toEqual({ n: 1, m: 1 });
  });

  test('awaits its callbacks', async () => {
    const Slow = defineMapping({
      convertKeys: 'camelCase',
      everyField: {
        when: async (_source, _target, _context, field) => field !== 'b',
        after: async (n) => (n > 0 ? n : Promise.reject(new Error('no'))),
      },
      fields: { a: { when: async () => true }, b: {} },
    });
    expect(await mapAsync({ a: 1, b: 2, c: 3 }, Slow)).toEqual({ a: 1, c: 3 });
    expect(await asyncIssuesOf(mapAsync({ a: 0, c_d: 0 }, Slow))).toEqual([
      'transformer_failed at a',
      'transformer_failed at c_d',
    ]);
  });
});

describe('a whole-object converter', () => {
  const Span = defineMapping({
    name: 'Span',
    convert: ({ start, end }) => ({ start, length: end - start }),
    reverser: ({ start, length }) => ({ start, end: start + length }),
  });

  test('stands wherever a type does, in both directions', () => {
    const Text = defineMapping({ fields: { marks: [Span] } });
    const text = map({ marks: [{ start: 2, end: 5 }] }, Text);
    expect(text).toEqual({ marks: [{ start: 2, length: 3 }] });
    expect(toMap(text, { as: Text })).toEqual({ marks: [{ start: 2, end: 5 }] });
    expect(issuesOf(() => map({ marks: [3] }, Text))).toEqual(['invalid_type at marks.0']);
  });

  test('may be async, is one-way without a reverser, and takes no fields', async () => {
    const Later = defineMapping({ convert: async ({ n }, context) => ({ sum: n + context }) });
    expect(await mapAsync({ n: 1 }, Later, { context: 2 })).toEqual({ sum: 3 });
    expect(mistakesOf(() => toMap({}, { as: Later }))).toEqual([
      expect.stringContaining('add a reverser'),
    ]);
    expect(mistakesOf(() => map({}, defineMapping({ convert: () => 1, fields: {} })))).toEqual([
      expect.stringContaining('unknown option fields'),
    ]);
  });
});

describe('extends, pick and omit', () => {
  @Model({ naming: 'snake_case' })
  class Lender {
    @MapField({ type: String, required: true }) @MaxLength(5) fullName!: string;
    @MapField(Number) loanCount?: number;
    @MapField(String) pinCode?: string;
    @MapField(Boolean) get isBusy() {
      return !!this.loanCount;
    }
  }
  const source = { full_name: 'Ida', loan_count: '2', pin_code: '99', is_busy: true, desk_no: '4' };

  test('inherit fields and options, add to them, and leave the base alone', () => {
    const Staff = defineMapping({
      extends: Lender,
      fields: { deskNo: Number, loanCount: { rules: [Min(3)] } },
    });
    expect(map({ ...source, loan_count: 3 }, Staff)).toStrictEqual({
      fullName: 'Ida',
      loanCount: 3,
      pinCode: '99',
      deskNo: 4,
    });
    expect(issuesOf(() => map({ ...source, full_name: 'Isadora' }, Staff))).toEqual([
      'max_length at full_name',
      'min at loan_count',
    ]);
    expect(map(source, Lender).loanCount).toBe(2);
  });

  test('choose fields', () => {
    expect(map(source, defineMapping({ extends: Lender, pick: ['loanCount'] }))).toStrictEqual({
      loanCount: 2,
    });
    const Public = defineMapping({ extends: Lender, omit: ['pinCode'] });
    expect(toMap(map(source, Lender), { as: Public })).toStrictEqual({
      full_name: 'Ida',
      loan_count: 2,
      is_busy: true,
    });
  });

  test.each([{ unknownKeys: 'keep' }, { convertKeys: 'camelCase' }] as const)(
    'an omitted field does not come back through %o',
    (open) => {
      const result = map(source, defineMapping({ extends: Lender, omit: ['pinCode'], ...open }));
      expect(Object.values(result)).toEqual(['Ida', 2, '4']);
    },
  );

  test("inherit hooks, and a mapping's own settings once", () => {
    const Base = defineMapping({
      [MAPPING]: ({ data }) => data,
      everyField: { after: (n) => n + 1 },
      fields: { a: Number },
    });
    expect(
      map({ data: { a: 1, b: 1 } }, defineMapping({ extends: Base, fields: { b: Number } })),
    ).toEqual({ a: 2, b: 2 });
  });

  test('report unknown names, a missing base, and rules that may have lost a field', () => {
    const ordered = defineRule({ code: 'ordered', test: ({ a, b }) => a < b });
    const Pair = defineMapping({
      name: 'Pair',
      rules: [ordered],
      fields: { a: Number, b: Number },
    });
    const mistakesIn = (definition: object) => mistakesOf(() => map({}, defineMapping(definition)));
    expect(issuesOf(() => map({ a: 2, b: 1 }, defineMapping({ extends: Pair })))).toEqual([
      'ordered',
    ]);
    expect(mistakesIn({ extends: Pair, pick: ['a'] })).toEqual([
      expect.stringContaining('give the rules that still hold'),
    ]);
    expect(map({ a: 2 }, defineMapping({ extends: Pair, pick: ['a'], rules: [] }))).toEqual({
      a: 2,
    });
    expect(mistakesIn({ extends: Lender, omit: ['pincod'] })).toEqual([
      'Mapping: omit: Lender has no field pincod; did you mean "pinCode"?',
    ]);
    expect(mistakesIn({ extends: undefined })).toEqual([
      'Mapping: extends must be a model that is defined already',
    ]);
    expect(mistakesIn({ fields: {}, convertkeys: 'camelCase' })).toEqual([
      'Mapping: unknown option convertkeys; did you mean "convertKeys"?',
    ]);
  });
});

test('a path through an array finds no method of it', () => {
  const Options = defineMapping({
    fields: { values: { src: 'options.values' }, size: { src: 'options.length' } },
  });
  expect(map({ options: [] }, Options)).toStrictEqual({ size: 0 });
  expect(map({ options: { values: [1] } }, Options)).toStrictEqual({ values: [1] });
});
