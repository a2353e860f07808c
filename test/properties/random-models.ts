import * as fc from 'fast-check';
import {
  defineMapping,
  explain,
  intersectionOf,
  omitOf,
  oneOf,
  partialOf,
  pickOf,
  type Rule,
  type TypeLike,
} from 'mapwright';
import * as rules from 'mapwright/validators';
import {
  alternativesOf,
  containersOf,
  encodingsOf,
  type RandomType,
  SCALARS,
} from './random-types.ts';

export const SEED = 20_311;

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
        absent: fc.constantFrom(undefined, [null], ['', 7]),
        bail: fc.boolean(),
      }),
      ...(deliver && {
        transformer: fc.constantFrom(deliver, failOnNumbers, [deliver, failOnNumbers]),
        reverser: fc.constantFrom(deliver, 'identity'),
        always: fc.boolean(),
        required: fc.constant((source: object) => deliver(Object.keys(source).length === 1)),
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
  const derivations = fc.constantFrom(...DERIVATIONS);
  return fc
    .tuple(fc.tuple(...fields), policies, fc.boolean(), derivations)
    .map(([chosen, unknownKeys, hasClass, derive]) => ({
      type: derive(
        defineMapping({
          // A union tells its members apart by class.
          ...((hasClass || isTagged) && { target: class Random {} }),
          unknownKeys,
          rules: crossRules(names, features),
          fields: Object.fromEntries(chosen.map(({ options }, at) => [names[at], options])),
        } as never),
        names as never[],
      ),
      written: fc
        .tuple(...chosen.map(({ written }) => written))
        .map((parts) => Object.assign({}, ...parts)),
    }));
}

const DERIVATIONS: ((type: TypeLike, names: never[]) => TypeLike)[] = [
  ...Array.from({ length: 4 }, () => (type: TypeLike) => type),
  (type) => class Random extends partialOf(type) {},
  (type, [first]) =>
    class Random extends intersectionOf(pickOf(type, [first!]), omitOf(type, [first!])) {},
];

/** A spec could hold the rule only by a name in the registry. */
function crossRules([first]: string[], { callbacks }: Features): Rule[] {
  if (!callbacks || callbacks.register) return [];
  const test = (instance: object) => callbacks.deliver(instance[first!] !== 3) as boolean;
  return [rules.defineRule({ code: 'not_three', needs: [first!], test })];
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
      arbitrary: fc
        .tuple(inner, modelOf('u', depth - 1, features))
        .chain(([item, model]) => fc.constantFrom(...alternativesOf(item, model))),
      weight: 1,
    },
    {
      arbitrary: scalars.chain((item) => fc.constantFrom(...encodingsOf(item))),
      weight: features.constraints && !features.callbacks ? 0 : 1,
    },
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
