import { MAPPING } from '@mapwright/core';
import {
  flattenedModel,
  gatheredTypes,
  hookOf,
  type ModelDefinition,
  type Path,
  pathsOfField,
  selectFields,
  sourcePathsOf,
  typeOfField,
  type Variant,
} from '@mapwright/core/internal';

/** Something in a model that reads the value at a path. */
export interface Reader {
  readonly path: Path;
  /** Undefined for a value that is taken as it is. */
  readonly type?: unknown;
  /** An expression, a relation or a tag reads it, and does not mind how it is spelled. */
  readonly isIncidental?: boolean;
}

/** Users' code that may read any key. */
const READS_ANYTHING: Reader = { path: [] };

export function readersOfModel(model: ModelDefinition, variant: Variant): Reader[] {
  const readers = selectFields(model, 'in', variant).flatMap((field): Reader[] => {
    const inner = flattenedModel(field, model, variant);
    if (inner) return readersOfModel(inner, variant);
    const incidental = pathsOfField(field, model, 'in', variant).map(({ path, isPrefix }) =>
      isPrefix ? READS_ANYTHING : { path, isIncidental: true },
    );
    if (field.options.relation) return incidental;
    if (field.isDerived) return [...incidental, READS_ANYTHING];
    const { isTyped, type, converter } = typeOfField(field, model, variant);
    const isStrict = field.options.strict ?? variant.strict ?? model.options.strict;
    const paths = sourcePathsOf(field);
    const own = isTyped && !converter && !isStrict ? type : undefined;
    const types = own && field.gather ? gatheredTypes(own, paths) : paths.map(() => own);
    return [...incidental, ...paths.map((path, at) => ({ path, type: types[at] }))];
  });
  const keeps = (variant.unknownKeys ?? model.options.unknownKeys) === 'keep';
  return keeps || hookOf(model, MAPPING) ? [...readers, READS_ANYTHING] : readers;
}
