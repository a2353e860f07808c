import * as fc from 'fast-check';
import {
  calendarDate,
  defineMapping,
  enumOf,
  epochMillis,
  explain,
  mapOf,
  oneOf,
  recordOf,
  type Rule,
  setOf,
  tupleOf,
  type TypeLike,
} from 'mapwright';
import * as rules from 'mapwright/validators';

export const SEED = 20_311;

/** A random type, and the data that it reads and writes back unchanged. */
export interface RandomType {
  readonly type: TypeLike;
  readonly written: fc.Arbitrary<unknown>;
  /** Rules that suit it. */
  readonly rules?: readonly Rule[];
}

export interface Features {
  /** Rules, aliases, defaults, groups and unknown keys: data may be refused or come back changed. */
  readonly constraints?: boolean;
  /** Transformers, conditions and gathering. Each result goes through `deliver`. */
  readonly callbacks?: {
    readonly deliver: (result: unknown) => unknown;
    /** Is told of each callback that a model has. */
    readonly register?: (callback: () => unknown) => void;
  };
}

const dates = fc.date({
  min: new Date('0001-01-01'),
  max: new Date('9999-12-31'),
  noInvalidDate: true,
});
const numbers = fc.oneof(
  fc.integer({ min: -3, max: 9 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
);
const keys = fc.constantFrom('a', 'b', 'odd key', 'toString', '"', '7');

const SCALARS: RandomType[] = [
  {
    type: String,
    written: fc.string({ unit: fc.constantFrom('a', 'b', ' ', '😀'), maxLength: 4 }),
    rules: [
      rules.MinLength(1),
      rules.MaxLength(3),
      rules.Length(2, 4),
      rules.Matches(/^a/),
      rules.IsNotEmpty(),
      rules.IsNotIn(['b']),
    ],
  },
  {
    type: Number,
    written: numbers,
    rules: [
      rules.Min(0),
      rules.Max(5),
      rules.IsInt(),
      rules.IsPositive(),
      rules.IsNegative(),
      rules.IsIn([1, 2, 3, null]),
    ],
  },
  { type: Boolean, written: fc.boolean(), rules: [rules.Equals(true)] },
  { type: BigInt, written: fc.bigInt().map(String) },
  { type: Date, written: dates.map((date) => date.toISOString()), rules: [rules.IsNotEmpty()] },
  { type: calendarDate, written: dates.map((date) => date.toISOString().slice(0, 10)) },
  { type: epochMillis, written: dates.map(Number) },
  { type: URL, written: fc.constantFrom('https://example.com/', 'urn:x:y') },
  {
    type: Uint8Array,
    written: fc
      .uint8Array({ minLength: 1, maxLength: 5 })
      .map((bytes) => Buffer.from(bytes).toString('base64')),
  },
  { type: enumOf(['x', 'y', 3]), written: fc.constantFrom('x', 'y', 3) },
];

const dictionaryOf = (names: fc.Arbitrary<string>, values: fc.Arbitrary<unknown>) =>
  fc.dictionary(names, values, { maxKeys: 2, noNullPrototype: true });

function containersOf(item: RandomType, other: RandomType): RandomType[] {
  const each = item.type === Number ? [rules.Min(0, { each: true }), rules.ArrayUnique()] : [];
  return [
    {
      type: [item.type],
      written: fc.array(item.written, { maxLength: 3 }),
      rules: [rules.ArrayMinSize(1), rules.ArrayMaxSize(2), ...each],
    },
    { type: setOf(item.type), written: fc.array(item.written, { maxLength: 1 }) },
    { type: recordOf(item.type), written: dictionaryOf(keys, item.written) },
    { type: mapOf(Number, item.type), written: dictionaryOf(fc.nat(9).map(String), item.written) },
    {
      type: tupleOf(item.type, other.type),
      written: fc.tuple(item.written, other.written),
      rules: other.type === Number ? each.slice(0, 1) : [],
    },
  ];
}

interface RandomField {
  readonly options: Record<string, unknown>;
  /** The part of the source that this field reads. */
  readonly written: fc.Arbitrary<object>;
}

const PLACES = [
  (name: string) => ({ src: undefined, put: (value: unknown) => ({ [name]: value }) }),
  (name: string) => ({
    src: `["${name} '\\"."]`,
    put: (value: unknown) => ({ [`${name} '".`]: value }),
  }),
  (name: string) => ({
    src: `${name}_in.constructor`,
    put: (value: unknown) => ({ [`${name}_in`]: { constructor: value } }),
  }),
  (name: string) => ({
    src: `/${name}_list/0/item`,
    put: (value: unknown) => ({ [`${name}_list`]: [{ item: value }] }),
  }),
];

function extraOptions(
  name: string,
  { rules: suitable = [] }: RandomType,
  { constraints, callbacks }: Features,
) {
  const deliver = callbacks?.deliver;
  const failOnNumbers = (value: unknown) => {
    if (typeof value === 'number' && value > 5) throw new Error('too big');
    return deliver!(value);
  };
  return fc.record(
    {
      ...(constraints && {
        rules: fc.subarray([...suitable], { maxLength: Math.min(2, suitable.length) }),
        aliases: fc.constant([`${name}_old`]),
        groups: fc.constantFrom(undefined, undefined, { in: ['admin'] }),
        only: fc.constantFrom(undefined, undefined, 'in', 'out'),
      }),
      ...(deliver && {
        transformer: fc.constantFrom(deliver, failOnNumbers, [deliver, failOnNumbers]),
        reverser: fc.constantFrom(deliver, 'identity'),
        always: fc.boolean(),
        default: fc.constantFrom(null, () => deliver(1)),
        when: fc.constant((source: object) => deliver(Object.keys(source).length !== 2)),
      }),
    },
    { requiredKeys: deliver ? ['reverser' as never] : [], noNullPrototype: true },
  );
}

function fieldOf(
  name: string,
  types: fc.Arbitrary<RandomType>,
  features: Features,
): fc.Arbitrary<RandomField> {
  const presence = fc.constantFrom(
    {},
    {},
    { required: true },
    { nullable: true },
    { nullable: false },
  );
  return fc.tuple(types, fc.constantFrom(...PLACES), presence).chain(([random, placeOf, flags]) =>
    extraOptions(name, random, features).map((extra) => {
      const { src, put } = placeOf(name);
      const options: Record<string, unknown> = { type: random.type, src, ...flags, ...extra };
      for (const option of Object.values(extra).flat())
        if (typeof option === 'function' && !('code' in option))
          features.callbacks?.register?.(option);
      const sent = random.written.map(put);
      const variants = [sent, sent, sent];
      if (options.aliases)
        variants.push(random.written.map((value) => ({ [`${name}_old`]: value })));
      if (!options.required) variants.push(fc.constant({} as never));
      if (!options.required && options.nullable !== false) variants.push(fc.constant(put(null)));
      return { options, written: fc.oneof(...variants) };
    }),
  );
}

function modelOf(
  prefix: string,
  depth: number,
  features: Features,
  isTagged = false,
): fc.Arbitrary<RandomType> {
  const types = randomType(depth, features);
  const flattened = (name: string) =>
    modelOf(`${name}x`, depth - 1, features).map(
      ({ type, written }) => ({ options: { type, flatten: true }, written }) as RandomField,
    );
  const names = [`${prefix}a`, `${prefix}b`, `${prefix}c`];
  const fields = names.map((name, at) =>
    at === 2 && depth > 0
      ? fc.oneof(fieldOf(name, types, features), flattened(name))
      : fieldOf(name, types, features),
  );
  const policies = features.constraints
    ? fc.constantFrom('drop', 'reject', 'keep')
    : fc.constant('drop');
  return fc
    .tuple(fc.tuple(...fields), policies, fc.boolean())
    .map(([chosen, unknownKeys, hasClass]) => ({
      type: defineMapping({
        // A union tells its members apart by class.
        ...((hasClass || isTagged) && { target: class Random {} }),
        unknownKeys,
        fields: Object.fromEntries(chosen.map(({ options }, at) => [names[at], options])),
      } as never),
      written: fc
        .tuple(...chosen.map(({ written }) => written))
        .map((parts) => Object.assign({}, ...parts)),
    }));
}

export function randomType(depth: number, features: Features): fc.Arbitrary<RandomType> {
  const scalars = fc.constantFrom(...SCALARS, ...SCALARS.slice(0, 2));
  if (depth === 0) return scalars;
  const inner = randomType(depth - 1, features);
  const member = modelOf('m', depth - 1, features, true);
  const tagged = (kind: string, { written }: RandomType) =>
    written.map((data) => ({ kind, ...(data as object) }));
  return fc.oneof(
    { arbitrary: scalars, weight: 4 },
    {
      arbitrary: fc
        .tuple(inner, scalars)
        .chain(([item, other]) => fc.constantFrom(...containersOf(item, other))),
      weight: 3,
    },
    { arbitrary: modelOf('f', depth - 1, features), weight: 2 },
    {
      arbitrary: fc.tuple(member, member).map(([one, two]) => ({
        type: oneOf('kind', { one: one.type, two: two.type }),
        written: fc.oneof(tagged('one', one), tagged('two', two)),
      })),
      weight: 1,
    },
  );
}

/** A random model and a few sources for it. */
export function randomModels(
  features: Features,
  sourcesOf = (written: fc.Arbitrary<unknown>) => written,
) {
  return fc.noShrink(
    modelOf('f', 2, features).chain(({ type, written }) =>
      fc.array(sourcesOf(written), { minLength: 8, maxLength: 8 }).map((sources) => ({
        type,
        sources,
        [fc.toStringMethod]: () => `${explain(type).split('//')[0]}${fc.stringify(sources)}`,
      })),
    ),
  );
}

const JUNK = [
  null,
  '',
  ' ',
  'x',
  '12',
  'true',
  '2031-04-31',
  '2031-05-06',
  -1,
  0,
  1.5,
  7,
  true,
  [],
  [null],
  [1],
  {},
  { extra: 1 },
];

function replaceSomewhere(data: unknown, choices: number[], junk: unknown): unknown {
  const [choice, ...deeper] = choices;
  if (choice === undefined || typeof data !== 'object' || data === null) return junk;
  const entries = Object.entries(data);
  const chosen = entries[choice % (entries.length + 1)];
  if (!chosen) return Array.isArray(data) ? [...data, junk] : { ...data, extra: junk };
  const changed = replaceSomewhere(chosen[1], deeper, junk);
  return Array.isArray(data)
    ? Object.assign([...data], { [chosen[0]]: changed })
    : { ...data, [chosen[0]]: changed };
}

/** Half of the sources get one value replaced, removed or added. They stay JSON. */
export function oftenDamaged(written: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const damaged = fc
    .tuple(
      written,
      fc.array(fc.nat(11), { minLength: 1, maxLength: 5 }),
      fc.constantFrom<unknown>(...JUNK, undefined, undefined),
    )
    .map(([data, choices, junk]) =>
      JSON.parse(JSON.stringify(replaceSomewhere(data, choices, junk))),
    );
  return fc.oneof(written, damaged);
}
