import { tryMap } from '@mapwright/core';
import type { Transformer } from '@mapwright/core/declaring';
import { modelOfType } from '@mapwright/core/describing';
import { chain } from '@mapwright/core/running';
import type { Data } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import { undoneBy, writtenAs } from '../origins.ts';
import { BUILT_IN_TRANSFORMERS } from '../transformers/all.ts';
import type { NamedTransformer } from '../transformers/define-transformer.ts';
import {
  eachItem,
  inverseOf,
  toType,
  type Transformation,
  withArguments,
} from '../transformers/transformation.ts';
import type { Loading } from './loading.ts';
import { isExpressionStep, namedUse } from './named-use.ts';
import type { Place } from './place.ts';
import { LOOKUP_OPTIONS, lookupType, table } from './read-dictionary.ts';
import { expression } from './read-expression.ts';
import { about, counting, either, listOf, named, objectOf, refined, type Shape } from './shapes.ts';

function written(step: Transformation, use: string, args: Data): Transformation {
  writtenAs(step.callback, () => (Object.keys(args).length > 0 ? { use, ...args } : use));
  return step;
}

function readArguments(
  { args: model }: NamedTransformer,
  given: Data,
  place: Place,
  loading: Loading,
): unknown {
  if (!model) return objectOf({}).read(given, place, loading);
  const unknownKeys = modelOfType(model)?.options.unknownKeys === 'keep' ? undefined : 'reject';
  const result = tryMap(structuredClone(given), model, { strict: true, unknownKeys });
  if (result.ok) return result.value;
  for (const { path, message } of result.issues) place.at(...path).mistake(message);
  return undefined;
}

function customStep(
  entry: Transformer | NamedTransformer,
  name: string,
): Pick<Shape<Transformation>, 'read'> {
  if (typeof entry === 'function') return refined(objectOf({}), () => ({ callback: entry }));
  return {
    read(given, place, loading) {
      const args = readArguments(entry, given as Data, place, loading);
      return args === undefined
        ? undefined
        : written(withArguments(entry, args), name, given as Data);
    },
  };
}

function converting(type: unknown, place: Place, loading: Loading): Transformation {
  const step = toType(type);
  loading.looseTypes.push([type, place]);
  writtenAs(step.callback, (saver) => ({ use: 'map', type: saver.type(type) }));
  return step;
}

function each({ transformer }: { transformer: Transformation[] }): Transformation {
  const step = eachItem(transformer);
  writtenAs(step.callback, (saver) => ({
    use: 'each',
    transformer: saver.steps(transformer.map(({ callback }) => callback)),
  }));
  return step;
}

/** The shape of `transformer`. Types and transformers contain each other, so the caller brings the one of types. */
export function stepsWith(type: Shape<unknown>): Shape<Transformation[]> {
  const builtIn = (): Map<string, Shape<Transformation>> =>
    new Map([
      ...Array.from(
        BUILT_IN_TRANSFORMERS,
        ([use, transformer]): [string, Shape<Transformation>] => [
          use,
          about(
            transformer.about,
            refined(objectOf(transformer.args ?? {}, transformer.required), (args) =>
              written(withArguments(transformer, args), use, args),
            ),
          ),
        ],
      ),
      [
        'each',
        about(
          'Transforms each item of an array.',
          refined(objectOf({ transformer: steps }, ['transformer']), each),
        ),
      ],
      [
        'map',
        about(
          'Converts to a type or a model.',
          refined(objectOf({ type }, ['type']), (args, ...rest) => converting(args.type, ...rest)),
        ),
      ],
      [
        'lookup',
        about(
          'The value for a key of a dictionary.',
          refined(
            objectOf({ dictionary: table, ...LOOKUP_OPTIONS }, ['dictionary']),
            ({ dictionary, ...options }, ...rest) =>
              converting(lookupType(dictionary, options), ...rest),
          ),
        ),
      ],
    ]);
  const step = named('transformer', () =>
    either<Transformation>(
      '',
      [
        isExpressionStep,
        refined(objectOf({ expr: expression }, ['expr']), ({ expr }) => ({
          callback: writtenAs(expr.callback, () => ({ expr: expr.source })),
        })),
      ],
      [
        () => true,
        namedUse('transformer', builtIn(), ({ names }) => names.transformers, customStep),
      ],
    ),
  );
  const steps: Shape<Transformation[]> = named('transformers', () =>
    either(
      '',
      [
        Array.isArray,
        listOf(counting('steps', step), { minItems: 1, maxItems: LIMITS.listedSteps }),
      ],
      [() => true, refined(counting('steps', step), (one) => [one])],
    ),
  );
  return steps;
}

/** The shape of `reverser`, where `"identity"` is a word of its own. */
export function reverserWith(steps: Shape<Transformation[]>): Shape<Transformer | 'identity'> {
  return {
    describe: (definitions) => steps.describe(definitions),
    read(value, place, loading) {
      if (value === 'identity') return value;
      const readersBefore = loading.enclosingReaders;
      const callbacks = steps.read(value, place, loading)?.map(({ callback }) => callback);
      if (loading.enclosingReaders > readersBefore)
        place.mistake('$parent and $root are sources, which a reverser does not have');
      if (!callbacks || callbacks.length === 1) return callbacks?.[0];
      return writtenAs(chain(callbacks), (saver) => saver.steps(callbacks));
    },
  };
}

/** The reverser of steps that have none given. */
export function automaticReverser(steps: readonly Transformation[]): Transformation['inverse'] {
  const inverse = inverseOf(steps);
  if (typeof inverse === 'function')
    undoneBy.set(
      inverse,
      steps.map(({ callback }) => callback),
    );
  return inverse;
}
