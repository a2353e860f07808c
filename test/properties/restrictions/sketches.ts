import * as fc from 'fast-check';
import { KINDS } from './kinds.ts';
import { type Call, GROUPS, type Limits, SOURCE } from './limits.ts';
import { LINEAGES } from './lineages.ts';
import { WRAPPERS } from './wrappers.ts';

/** Random models are plain data, so that a counterexample shrinks and can be read. */
export interface ModelSketch {
  lineage: string;
  fields: FieldSketch[];
}

export interface FieldSketch {
  kind: string;
  limits?: Limits;
  /** By each generation of a derived model. */
  restated?: Limits[];
  /** By the base's declaration for the named source. */
  named?: Limits;
  accessor?: 'prototype accessor' | 'own accessor';
  /** The message that leaves this field out. */
  notIn?: 'first' | 'second';
  /** Messages leave out the deep path, and `include` leaves out the join. */
  isPartial?: true;
  wrapper?: string;
  model?: ModelSketch;
}

/** Each part but those of `always` is there in one case of `oneIn`. */
function sparse<Result>(
  always: object,
  oneIn: number,
  parts: Record<string, fc.Arbitrary<unknown>>,
) {
  const absent = { arbitrary: fc.constant(undefined), weight: oneIn - 1 };
  const rare = Object.entries(parts).map(([key, arbitrary]) => [
    key,
    fc.oneof({ withCrossShrink: true }, absent, { arbitrary, weight: 1 }),
  ]);
  return fc
    .record({ ...always, ...Object.fromEntries(rare) })
    .map((drawn) => JSON.parse(JSON.stringify(drawn)) as Result);
}

const group = fc.constantFrom(...GROUPS).map((name) => [name]);
const sides = fc.oneof(
  group,
  fc.record({ in: group }),
  fc.record({ out: group }),
  fc.record({ in: group, out: group }),
);

const limits = sparse<Limits>({}, 2, { groups: sides });
const allLimits = fc
  .tuple(
    limits,
    sparse<Limits>({}, 4, {
      only: fc.constantFrom('in', 'out'),
      since: fc.constantFrom(1, 2),
      until: fc.constantFrom(4, 3),
    }),
  )
  .map(([groups, others]) => ({ ...groups, ...others }));

const statements = {
  limits: allLimits,
  restated: fc.array(allLimits, { minLength: 1, maxLength: 2 }),
  named: allLimits,
};
const habits = sparse<object>({}, 3, {
  accessor: fc.constantFrom('prototype accessor', 'own accessor'),
  notIn: fc.constantFrom('first', 'second'),
  isPartial: fc.constant(true),
});

const kindsWhere = (test: (kind: (typeof KINDS)[string]) => unknown) =>
  fc.constantFrom(...Object.keys(KINDS).filter((name) => test(KINDS[name]!)));

function fieldSketch(depth: number, isRoot: boolean): fc.Arbitrary<FieldSketch> {
  const withHabits = (field: fc.Arbitrary<FieldSketch>) =>
    fc.tuple(field, habits).map(([drawn, more]) => ({ ...drawn, ...more }));
  const kind = fc.oneof(
    { withCrossShrink: true },
    kindsWhere(({ place, above }) => !place && !above),
    kindsWhere(({ place }) => !place),
  );
  const text = withHabits(
    sparse({ kind, limits: allLimits }, 2, {
      restated: statements.restated,
      named: statements.named,
    }),
  );
  if (depth === 0) return text;

  // Restricted less often than text, so that what they hold is reached.
  const holder = (kind: fc.Arbitrary<string>, more = {}) =>
    withHabits(sparse({ kind, ...more, model: modelSketch(depth - 1) }, 6, statements));
  // `include` cannot lead through every kind, so only the root has joins.
  const typed = kindsWhere(({ place, join }) => (join ? isRoot : place === 'typed'));
  const merged = kindsWhere(({ place, isMerged }) => place && isMerged);
  const untyped = kindsWhere(({ place }) => place === 'untyped');
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: text, weight: 3 },
    { arbitrary: holder(merged), weight: 1 },
    { arbitrary: holder(typed), weight: 4 },
    {
      arbitrary: holder(untyped, { wrapper: fc.constantFrom(...Object.keys(WRAPPERS)) }),
      weight: 2,
    },
  );
}

function modelSketch(depth: number, isRoot = false): fc.Arbitrary<ModelSketch> {
  return fc.record(
    {
      lineage: fc.constantFrom(...Object.keys(LINEAGES)),
      fields: fc.array(fieldSketch(depth, isRoot), { minLength: 1, maxLength: 3 }),
    },
    { noNullPrototype: true },
  );
}

export const sketches = modelSketch(2, true);

export const calls = sparse<Call>({}, 2, {
  groups: fc.subarray(GROUPS, { minLength: 1 }),
  version: fc.integer({ min: 0, max: 4 }),
  source: fc.constant(SOURCE),
});
