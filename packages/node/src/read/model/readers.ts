import {
  describeModel,
  type FieldDescription,
  type ModelDefinition,
  modelOfType,
  type Relation,
  type Variant,
} from '@mapwright/core/describing';
import type { Path } from '@mapwright/core/values';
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

function prefixedReaders(relation: Relation, variant: Variant, depth: number): Reader[] {
  if (relation.kind !== 'prefixed') return [];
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

function readersOfField(described: FieldDescription, variant: Variant, depth: number): Reader[] {
  if (!described.in) return [];
  const {
    field,
    hasConverter,
    isStrict,
    in: { layout, touched },
  } = described;
  const operands = isStrict ? [] : operandsOf(field.options);
  const others: Reader[] = [
    ...touched.flatMap(({ path, isPrefix, ignoreCase }) =>
      isPrefix ? [] : { path, ignoreCase, isIncidental: true },
    ),
    ...operands.flatMap(({ within, path, type }) => (within === 'source' ? { path, type } : [])),
  ];
  /** Without a type of its own, a value is read as what its expressions compute with. */
  const readAs = (type: unknown, inValue: string): unknown => {
    if (isStrict || hasConverter) return undefined;
    return (
      type ??
      operands.find(({ within, path }) => within === 'value' && path.join() === inValue)?.type
    );
  };
  switch (layout.kind) {
    case 'flattened':
      return readersOfModel(layout.inner, variant, depth);
    case 'related':
      return [...others, ...prefixedReaders(layout.relation, variant, depth)];
    case 'derived':
    case 'packed':
      return [...others, READS_ANYTHING];
    case 'gathered':
      return others.concat(
        layout.paths.map((path, at) => ({ path, type: readAs(layout.types[at], `${at}`) })),
      );
    case 'placed': {
      const skipsEmptyCell = !field.required && !!field.options.rules?.length;
      const type = readAs(layout.type, '');
      return others.concat(layout.paths.map((path) => ({ path, skipsEmptyCell, type })));
    }
  }
}

/** `depth` counts the prefixed relations that led to the model. */
export function readersOfModel(model: ModelDefinition, variant: Variant, depth = 0): Reader[] {
  const { fields, hasOtherKeys } = describeModel(model, variant);
  const readers = fields.flatMap((field) => readersOfField(field, variant, depth));
  return hasOtherKeys.source ? [...readers, READS_ANYTHING] : readers;
}
