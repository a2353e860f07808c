import * as fc from 'fast-check';
import { configure } from 'mapwright';
import { SEED } from '../random-models.ts';
import type { Call } from './limits.ts';
import { type Outline, outline } from './outline.ts';
import { calls, sketches } from './sketches.ts';

/** For a longer search: `PROPERTY_SEED=7 PROPERTY_SCALE=20`. */
const seed = Number(process.env.PROPERTY_SEED ?? SEED);
const scale = Number(process.env.PROPERTY_SCALE ?? 1);

export function forAllModels<Extra>(
  runs: number,
  extras: fc.Arbitrary<Extra>,
  check: (root: Outline, call: Call, extra: Extra) => Promise<void>,
) {
  const property = fc.asyncProperty(
    sketches,
    calls,
    extras,
    fc.boolean(),
    (sketch, call, extra, codegen) => {
      configure({ codegen });
      return check(outline(sketch, call), call, extra);
    },
  );
  return fc
    .assert(property, { seed, numRuns: runs * scale })
    .finally(() => configure({ codegen: true }));
}

/** Counts the runs in which each route led to each outcome. */
export function routeCounter() {
  const counts = new Map<string, number>();
  return {
    add(outcome: string, routes: string[]) {
      for (const key of new Set(routes.map((route) => `${outcome}: ${route}`)))
        counts.set(key, (counts.get(key) ?? 0) + 1);
    },
    /** Those that too few runs reached. */
    rare: (outcome: string, routes: string[], least = 3) =>
      routes.map((route) => `${outcome}: ${route}`).filter((key) => (counts.get(key) ?? 0) < least),
  };
}
