import { type InferInput, inferMapping, type InferOptions } from 'mapwright/infer';

/** The inferred pairs, as `{ source: target }`. */
export function pairsOf(
  source: InferInput,
  target: InferInput,
  options?: InferOptions,
): Record<string, string> {
  const { mappings } = inferMapping(source, target, options);
  return Object.fromEntries(mappings.map((pair) => [pair.source, pair.target]));
}

export function named(...names: string[]): InferInput {
  return { schemaDefinition: { fields: names.map((name) => ({ name })) } };
}

/** Whole numbers below a limit, the same ones for the same seed. */
export function randomFrom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * limit);
  };
}

export function rows(count: number, make: (row: number) => object): { records: object[] } {
  return { records: Array.from({ length: count }, (_, row) => make(row)) };
}
