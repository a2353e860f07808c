/** The settings of a property, which `PROPERTY_SEED` and `PROPERTY_SCALE` move and lengthen. */
export function seeded(runs: number): { seed: number; numRuns: number } {
  const { PROPERTY_SEED = 18, PROPERTY_SCALE = 1 } = process.env;
  return { seed: Number(PROPERTY_SEED), numRuns: runs * Number(PROPERTY_SCALE) };
}
