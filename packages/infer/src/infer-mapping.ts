import { checkOptions, FLAG } from '@mapwright/core/mistakes';
import { FileError } from '@mapwright/csv';
import type { Inference } from './inference.ts';
import { type InputField, Reading } from './inputs/field.ts';
import type { Role } from './inputs/model-fields.ts';
import { type InferInput, readInput } from './inputs/read-input.ts';
import { checkDecisions } from './match/decisions.ts';
import { type Match, matchFields, type Pair } from './match/match-fields.ts';
import { type InferAsyncOptions, type InferOptions, type Settings, settingsOf } from './options.ts';
import { answerLater, answerNow, type Asking } from './scorers/custom.ts';
import { specWarnings, writeSpec } from './spec/write-spec.ts';

const NO_PAIR =
  'No pair is likely enough, so the spec is empty. Choose among the candidates, or give aliases.';

function allPairs({ pairs }: Match): Pair[] {
  return pairs.flatMap((pair) => [pair, ...(pair.items ? allPairs(pair.items) : [])]);
}

function readSide(
  call: string,
  input: InferInput,
  side: Role,
  { sampleSize }: Settings,
): InputField[] {
  try {
    return readInput(input, side, new Reading(`${call}: the ${side}`, sampleSize));
  } catch (error) {
    // The readers of text know the line, but not which of the two texts they were given.
    if (error instanceof FileError) error.message += ` (in the ${side})`;
    throw error;
  }
}

function* infer(
  call: string,
  source: InferInput,
  target: InferInput,
  settings: Settings,
): Asking<Inference> {
  const sourceFields = readSide(call, source, 'source', settings);
  const targetFields = readSide(call, target, 'target', settings);
  const match = yield* matchFields(sourceFields, targetFields, settings);
  const pairs = allPairs(match);
  const matches = [match, ...pairs.flatMap(({ items }) => items ?? [])];
  const empty = Object.entries({ source: sourceFields, target: targetFields }).filter(
    ([, fields]) => fields.length === 0,
  );
  const candidatesOf = (side: 'source' | 'target'): Inference['candidates']['source'] =>
    Object.fromEntries(matches.flatMap(({ candidates }) => candidates[side]));
  const mappings = pairs.map(({ mapping }) => mapping);
  const unmappedSource = matches.flatMap((each) => each.unmappedSource.map(({ name }) => name));
  const unmappedTarget = matches.flatMap((each) => each.unmappedTarget.map(({ name }) => name));
  const paired = new Map(mappings.map((mapping) => [mapping.source, mapping.target]));
  checkDecisions(call, settings.decided, {
    pairs: paired,
    sources: [...paired.keys(), ...unmappedSource],
    targets: [...paired.values(), ...unmappedTarget],
  });
  return {
    mappings,
    unmappedSource,
    unmappedTarget,
    candidates: { source: candidatesOf('source'), target: candidatesOf('target') },
    warnings: [
      ...empty.map(([side]) => `The ${side} has no fields.`),
      ...(empty.length === 0 && pairs.length === 0 ? [NO_PAIR] : []),
      ...matches.flatMap(({ warnings }) => warnings),
      ...pairs.flatMap(specWarnings),
    ],
    toSpec(options = {}) {
      checkOptions('toSpec', options, { asInput: FLAG });
      return { version: 1, ...writeSpec(match, options.asInput ?? false) };
    },
  };
}

/**
 * Proposes which field of the source fills which field of the target, from their names and samples.
 *
 * @example
 * const { mappings, warnings, toSpec } = inferMapping({ csvText }, Customer);
 * const customers = mapMany(rows, loadMapping(toSpec()));
 */
export function inferMapping(
  source: InferInput,
  target: InferInput,
  options?: InferOptions,
): Inference {
  return answerNow(infer('inferMapping', source, target, settingsOf('inferMapping', options)));
}

/**
 * Like `inferMapping`, but awaits custom scorers.
 *
 * @example
 * await inferMappingAsync({ csvText }, Customer, { scorers: [{ name: 'model', candidates: 3, score: askModel }] });
 */
export async function inferMappingAsync(
  source: InferInput,
  target: InferInput,
  options?: InferAsyncOptions,
): Promise<Inference> {
  const settings = settingsOf('inferMappingAsync', options);
  return answerLater(infer('inferMappingAsync', source, target, settings), settings.concurrency);
}
