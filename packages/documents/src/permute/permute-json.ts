import { FLAG, LIMIT } from '@mapwright/core/mistakes';
import { isPlainObject } from '@mapwright/core/values';
import { checkCall } from '../checks/check-call.ts';
import { Includes } from '../files/includes.ts';
import { INCLUDE_OPTIONS, type IncludeOptions } from '../files/options.ts';
import { Budget, exceed } from '../limits/budget.ts';
import { withinStack } from '../limits/within-stack.ts';
import { readTemplate } from '../values/read-template.ts';
import { Builder, DROPPED } from './build.ts';
import { FILENAME } from './draft.ts';
import { finish } from './finish.ts';
import { NamePattern } from './name-pattern.ts';
import { Names } from './names.ts';
import type { Plan } from './plan.ts';
import { Planner } from './planner.ts';
import { LayoutReader } from './read-layout.ts';

const MAX_PERMUTATIONS = 100_000;

/** The options of `permuteJson`. `maxSteps` and `maxTextLength` count anew for each permutation. */
export interface PermuteOptions extends IncludeOptions {
  /** How many combinations a layout may have before its filters drop any. 100,000 by default. */
  readonly maxPermutations?: number | undefined;
  /** `false` leaves keys unsorted, which also changes the default names. */
  readonly sortKeys?: boolean | undefined;
}

/** One document that a layout describes. */
export interface Permutation {
  /** A file name that ends in `.json`, has no folder, and differs from the others of the call. */
  readonly name: string;
  readonly value: unknown;
}

function* permutationsOf(plan: Plan, options: PermuteOptions): Generator<Permutation, void> {
  const builder = new Builder(new Budget(options));
  const names = new Names();
  const permutationAt = (number: number): Permutation | undefined => {
    const built = builder.build(plan, number);
    if (built === DROPPED) return undefined;
    const value = finish(built, options.sortKeys ?? true, builder.budget, plan.place);
    const pattern = isPlainObject(built) ? built[FILENAME] : undefined;
    const wanted = pattern instanceof NamePattern ? pattern.fill(value, builder.budget) : undefined;
    const name = names.claim(value, wanted);
    return name === undefined ? undefined : { name, value };
  };
  for (let number = 0; number < plan.count; number++) {
    const permutation = withinStack(() => permutationAt(number));
    if (!permutation) continue;
    yield permutation;
    builder.budget = new Budget(options);
  }
}

/**
 * Gives each document that a jrevolver layout describes, building one only when it is asked for.
 * The layout, which is JSON text or parsed data, and its includes are read and checked at once.
 *
 * @example
 * const layout = { '--filename': 'tea-{size}', '--map size': ['S', 'L'] };
 * [...permuteJson(layout)];
 * // [{ name: 'tea-S.json', value: { size: 'S' } }, { name: 'tea-L.json', value: { size: 'L' } }]
 */
export function permuteJson(
  layout: unknown,
  options: PermuteOptions = {},
): Generator<Permutation, void> {
  checkCall('permuteJson', options, {
    ...INCLUDE_OPTIONS,
    maxPermutations: LIMIT,
    sortKeys: FLAG,
  });
  const budget = new Budget(options);
  const includes = new Includes(options, ['root', 'document', 'includer'], budget);
  const place = includes.root;
  const plan = withinStack(() => {
    const reader = new LayoutReader(includes, budget);
    const given = readTemplate(layout, budget, place);
    const draft = reader.read(given, { place, depth: 0, inPattern: false });
    return new Planner(reader.labels, budget).plan(draft);
  });
  const limit = options.maxPermutations ?? MAX_PERMUTATIONS;
  if (plan.count > limit) exceed(place, 'maxPermutations', limit, 'permutations');
  return permutationsOf(plan, { ...options });
}
