import { MAPPING } from '@mapwright/core';
import {
  type Field,
  flattenedModel,
  gatheredTypes,
  hookOf,
  type ModelDefinition,
  modelOfType,
  type Path,
  pathsOfField,
  selectFields,
  sourcePathsOf,
  typeOfField,
  type Variant,
} from '@mapwright/core/internal';
import { operandsOf } from '@mapwright/specs/internal';

/** Something in a model that reads the value at a path. */
export interface Reader {
  readonly path: Path;
  /** Undefined for a value that is taken as it is. */
  readonly type?: unknown;
  /** An expression, a relation or a tag reads it, and does not mind how it is spelled. */
  readonly isIncidental?: boolean;
  /** An optional field with rules, which an empty cell would break without being a value. */
  readonly skipsEmptyCell?: boolean;
  readonly ignoreCase?: boolean | undefined;
  /** Those of the prefixed relations that it belongs to, from the outermost. */
  readonly prefixes?: readonly string[];
}

/** Users' code that may read any key. */
const READS_ANYTHING: Reader = { path: [] };
/** A model may be prefixed in itself, as with `boss.boss.name`. */
const MAX_PREFIXES = 3;

function prefixedReaders(
  { options: { relation } }: Field,
  variant: Variant,
  depth: number,
): Reader[] {
  if (relation?.kind !== 'prefixed') return [];
  const related = modelOfType(relation.related);
  if (!related || depth === MAX_PREFIXES) return [READS_ANYTHING];
  const { prefix } = relation;
  return readersOfModel(related, variant, depth + 1).map((reader) => {
    const [key, ...rest] = reader.path;
    if (key === undefined) return READS_ANYTHING;
    const prefixes = ['', ...(reader.prefixes ?? [])].map((inner) => prefix + inner);
    return { ...reader, path: [prefix + key, ...rest], prefixes };
  });
}

function readersOfField(
  field: Field,
  model: ModelDefinition,
  variant: Variant,
  depth: number,
): Reader[] {
  const inner = flattenedModel(field, model, variant);
  if (inner) return readersOfModel(inner, variant, depth);
  const isStrict = field.options.strict ?? variant.strict ?? model.options.strict;
  const operands = isStrict ? [] : operandsOf(field.options);
  const others: Reader[] = [
    ...pathsOfField(field, model, 'in', variant).flatMap(({ path, isPrefix, ignoreCase }) =>
      isPrefix ? [] : { path, ignoreCase, isIncidental: true },
    ),
    ...operands.flatMap(({ within, path, type }) => (within === 'source' ? { path, type } : [])),
  ];
  if (field.options.relation) return [...others, ...prefixedReaders(field, variant, depth)];
  if (field.isDerived) return [...others, READS_ANYTHING];

  const { isTyped, type, converter } = typeOfField(field, model, variant);
  const paths = sourcePathsOf(field);
  const own = isTyped && !converter && !isStrict ? type : undefined;
  const types = own && field.gather ? gatheredTypes(own, paths) : paths.map(() => own);
  const computedAs = (at: number): unknown =>
    operands.find(
      ({ within, path }) => within === 'value' && path.join() === (field.gather ? `${at}` : ''),
    )?.type;
  const isAsItIs = !isTyped && !converter;
  const skipsEmptyCell = !field.required && !field.gather && !!field.options.rules?.length;
  return [
    ...others,
    ...paths.map((path, at) => ({
      path,
      skipsEmptyCell,
      type: isAsItIs ? computedAs(at) : types[at],
    })),
  ];
}

/** `depth` counts the prefixed relations that led to the model. */
export function readersOfModel(model: ModelDefinition, variant: Variant, depth = 0): Reader[] {
  const readers = selectFields(model, 'in', variant).flatMap((field) =>
    readersOfField(field, model, variant, depth),
  );
  const keeps = (variant.unknownKeys ?? model.options.unknownKeys) === 'keep';
  return keeps || hookOf(model, MAPPING) ? [...readers, READS_ANYTHING] : readers;
}
