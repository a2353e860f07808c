// Runs, and is also compiled by forms-compile.test.ts, which checks each annotation.
import {
  calendarDate,
  codec,
  defineMapping,
  enumOf,
  epochSeconds,
  keyedBy,
  lazy,
  map,
  mapOf,
  oneOf,
  recordOf,
  setOf,
  type SourceOf,
  toMap,
  tupleOf,
  type TypeLike,
  type WrittenOf,
} from 'mapwright';
import { expect, expectTypeOf, test } from 'vitest';

/** Ties the types to run time: the source maps without issues, and `written` is what comes back. */
function roundTrip<const M extends TypeLike>(
  mapping: M,
  source: NoInfer<SourceOf<M>>,
  written: NoInfer<WrittenOf<M>>,
): void {
  expect(toMap(map(source, mapping), { as: mapping })).toStrictEqual(written);
}

const Place = defineMapping({
  naming: 'kebab-case',
  fields: { zipCode: { type: String, required: true } },
});
type PlaceForm = { 'zip-code': string };
const place = { 'zip-code': 'CB7' };

test('keys follow src, dest, aliases, naming and only', () => {
  const M = defineMapping({
    naming: 'snake_case',
    required: true,
    fields: {
      firstName: String,
      town: { src: 'home.town', type: String },
      since: { src: 'home.since', type: Date, required: false },
      password: { type: String, only: 'in' },
      id: { type: Number, only: 'out' },
      mail: { type: String, aliases: ['email'], dest: 'contact.mail' },
      kind: { value: 'user', dest: 'kind' },
      hidden: { compute: () => 1 },
      rank: [{ type: Number }, { source: 'crm', src: 'Rank' }],
      crmId: { source: 'crm', type: Number },
    },
  });
  expectTypeOf<SourceOf<typeof M>>().toEqualTypeOf<{
    first_name: string;
    home: { town: string; since?: string | null };
    password: string;
    mail?: string;
    email?: string;
    rank: number;
  }>();
  expectTypeOf<WrittenOf<typeof M>>().toEqualTypeOf<{
    first_name: string;
    home: { town: string; since?: string | null };
    id?: number;
    contact: { mail: string };
    kind: 'user';
    rank: number;
  }>();
  const shared = { first_name: 'Ida', home: { town: 'Ely', since: null }, rank: 1 };
  roundTrip(
    M,
    { ...shared, password: 'x', email: 'a' },
    { ...shared, contact: { mail: 'a' }, kind: 'user' },
  );
});

test('values are in their written form', () => {
  const words = codec({
    decode: (text: string) => text.split(' '),
    encode: (list) => list.join(' '),
  });
  const M = defineMapping({
    required: true,
    fields: {
      big: BigInt,
      url: URL,
      bytes: Uint8Array,
      flag: Boolean,
      at: epochSeconds,
      day: calendarDate,
      size: enumOf(['s', 'm']),
      words,
      set: setOf(Place),
      list: [() => Place],
      later: lazy(() => Place),
      pair: tupleOf(Number, calendarDate),
      record: recordOf(BigInt),
      byDay: mapOf(calendarDate, Number),
      byPlace: mapOf(Place, Number),
      index: keyedBy('zipCode', Place),
      gaps: { type: [Number], nullable: true },
    },
  });
  type Form = {
    big: string;
    url: string;
    bytes: string;
    flag: boolean;
    at: number;
    day: string;
    size: 's' | 'm';
    words: string;
    set: PlaceForm[];
    list: PlaceForm[];
    later: PlaceForm;
    pair: [number, string];
    record: Record<string, string>;
    byDay: Record<string, number>;
    byPlace: [PlaceForm, number][];
    index: PlaceForm[];
    gaps: (number | null)[] | null;
  };
  expectTypeOf<SourceOf<typeof M>>().toEqualTypeOf<Form>();
  expectTypeOf<WrittenOf<typeof M>>().toEqualTypeOf<Form>();
  const day = '2031-05-06';
  const form: Form = {
    big: '1',
    url: 'https://example.com/',
    bytes: 'AQID',
    flag: true,
    at: 5,
    day,
    size: 's',
    words: 'a b',
    set: [place],
    list: [place],
    later: place,
    pair: [1, day],
    record: { a: '2' },
    byDay: { [day]: 1 },
    byPlace: [[place, 1]],
    index: [place],
    gaps: [1, null],
  };
  roundTrip(M, form, form);
});

test('a key is optional unless every call needs or writes it', () => {
  const M = defineMapping({
    required: true,
    fields: {
      filled: { type: Number, default: 1 },
      admin: { type: Number, groups: ['admin'] },
      secret: { type: Number, groups: { out: ['admin'] } },
      recent: { type: Number, since: 2 },
      asked: { type: Number, when: () => false },
      unsure: { type: Number, required: Date.now() < 0 },
    },
  });
  type Rest = { admin?: number; recent?: number; asked?: number; unsure?: number | null };
  expectTypeOf<SourceOf<typeof M>>().branded.toEqualTypeOf<
    Rest & { filled?: number; secret: number }
  >();
  expectTypeOf<WrittenOf<typeof M>>().branded.toEqualTypeOf<
    Rest & { filled: number; secret?: number }
  >();
  roundTrip(M, { secret: 1, recent: 2 }, { filled: 1, recent: 2 });
});

test('transformers, gather and flatten', () => {
  const M = defineMapping({
    required: true,
    fields: {
      price: { type: Number, transformer: (cents) => `${cents}`, reverser: (text) => Number(text) },
      count: { type: String, transformer: (text) => text.length, reverser: 'identity' },
      span: { gather: ['span.days', 'from'], type: tupleOf(Number, calendarDate) },
      place: { type: Place, flatten: true },
      extra: {
        type: defineMapping({ required: true, fields: { note: String } }),
        flatten: true,
        required: false,
      },
    },
  });
  type Rest = {
    price: number;
    span?: { days?: number | null };
    from?: string | null;
    'zip-code': string;
    note?: string;
  };
  expectTypeOf<SourceOf<typeof M>>().branded.toEqualTypeOf<Rest & { count: string }>();
  expectTypeOf<WrittenOf<typeof M>>().branded.toEqualTypeOf<Rest & { count: string | number }>();
  const shared = { price: 1, span: { days: 2 }, from: '2031-05-06', ...place };
  roundTrip(M, { ...shared, count: 'abc' }, { ...shared, count: 3 });
});

test('an heir restates options one by one, and respells what it inherits', () => {
  const Base = defineMapping({
    naming: 'snake_case',
    required: true,
    fields: {
      fullName: String,
      pinCode: String,
      born: { src: 'dob', type: calendarDate },
      town: { to: 'at.town', type: String },
    },
  });
  const Heir = defineMapping({
    extends: Base,
    naming: 'PascalCase',
    omit: ['pinCode'],
    fields: { born: { only: 'in' }, deskNo: Number },
  });
  type Written = { FullName: string; Town: string; DeskNo: number };
  expectTypeOf<SourceOf<typeof Heir>>().branded.toEqualTypeOf<Written & { dob: string }>();
  expectTypeOf<WrittenOf<typeof Heir>>().toEqualTypeOf<Written>();
  const written = { FullName: 'Ida', Town: 'Ely', DeskNo: 1 };
  roundTrip(Heir, { ...written, dob: '2031-05-06' }, written);

  const Picked = defineMapping({ extends: Base, pick: ['pinCode'], required: false });
  expectTypeOf<SourceOf<typeof Picked>>().toEqualTypeOf<{ pin_code?: string | null }>();
  roundTrip(Picked, {}, {});
});

test('the members of a union carry their tags', () => {
  const Level = defineMapping({ fields: { kind: Number } });
  const M = oneOf('kind', { place: Place, 2: Level });
  expectTypeOf<WrittenOf<typeof M>>().toEqualTypeOf<
    { kind: 'place'; 'zip-code': string } | { kind: 2 }
  >();
  roundTrip(M, { kind: 'place', ...place }, { kind: 'place', ...place });
  roundTrip(M, { kind: 2 }, { kind: 2 });
  roundTrip(oneOf('kind', { 2: Level }, { fallback: Place }), { kind: 'other', ...place }, place);
});

test('what cannot be known is open', () => {
  type ObjectOfAnyKeys = SourceOf<new () => object>;
  const M = defineMapping({ fields: { id: Number, x: { src: 'pos[0]', type: Number }, free: {} } });
  expectTypeOf<SourceOf<typeof M>>().toEqualTypeOf<{
    id?: number | null;
    pos?: ObjectOfAnyKeys;
    free?: unknown;
  }>();
  roundTrip(M, { pos: [1] }, { pos: [1] });
  roundTrip(
    defineMapping({ fields: { x: { src: '/a/b', type: Number } } }),
    { a: { b: 1 } },
    { a: { b: 1 } },
  );
  roundTrip(
    defineMapping({ required: true, fields: { x: { src: '[0]', type: Number } } }),
    [1],
    [1],
  );
  roundTrip(
    defineMapping({ naming: (name) => name.toUpperCase(), required: true, fields: { id: Number } }),
    { ID: 1 },
    { ID: 1 },
  );

  const Kept = defineMapping({ unknownKeys: 'keep', fields: { id: Number } });
  expectTypeOf<WrittenOf<typeof Kept>['id']>().toEqualTypeOf<number | null | undefined>();
  roundTrip(defineMapping({ extends: Kept }), { id: 1, more: 2 }, { id: 1, more: 2 });
});
