import { type FieldPath, pathsOfField } from '../access/model-paths.ts';
import { isAllowed } from '../access/select-fields.ts';
import type { UnknownKeys } from '../contracts/call-options.ts';
import type { Side, Variant } from '../contracts/call.ts';
import { hookOf, MAPPED, MAPPING, REVERSED } from '../contracts/hooks.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Relation } from '../contracts/relation.ts';
import { fieldsFor, outputPathsOf, sourcePathsOf } from '../model/fields.ts';
import { isStrict, unknownKeysOf, variantOf } from '../model/variant.ts';
import type { Path } from '../paths/path.ts';
import { flattenedModel, gatheredTypes, typeOfField } from '../types/field-type.ts';

/** Where a field's value is in the source, or in the output. */
export type FieldLayout =
  /** At the first of `paths` that was sent. An empty path is the whole source. */
  | { readonly kind: 'placed'; readonly paths: readonly Path[]; readonly type: unknown }
  /** One part at each of `paths`. */
  | {
      readonly kind: 'gathered';
      readonly paths: readonly Path[];
      readonly types: readonly unknown[];
    }
  /** The gathered parts as one array, which is how a `dest` gets them. */
  | { readonly kind: 'packed'; readonly path: Path; readonly types: readonly unknown[] }
  /** The inner model's fields stand among its neighbours. */
  | { readonly kind: 'flattened'; readonly inner: ModelDefinition }
  /** Nowhere: it is a constant, or computed. */
  | { readonly kind: 'derived' }
  | { readonly kind: 'related'; readonly relation: Relation };

export interface FieldSide {
  readonly layout: FieldLayout;
  /** All that it reads or writes, with its expressions, its relation and its flattened fields. */
  readonly touched: readonly FieldPath[];
}

/** A type in here is undefined where a value is taken as it is, or where users' code decides. */
export interface FieldDescription {
  readonly field: Field;
  /** That of the property's value. */
  readonly propertyType: unknown;
  readonly hasConverter: boolean;
  readonly isStrict: boolean;
  /** Undefined if the call may not set it. */
  readonly in: FieldSide | undefined;
  /** Undefined if the call may not see it. */
  readonly out: FieldSide | undefined;
}

/** A model as one call sees it. */
export interface ModelDescription {
  /** Those of the call's source, in the order in which they run. */
  readonly fields: readonly FieldDescription[];
  readonly unknownKeys: UnknownKeys;
  /** Where keys count that no field declares, because they are kept or a hook sees them. */
  readonly hasOtherKeys: Readonly<Record<'source' | 'instance' | 'output', boolean>>;
}

function describeField(field: Field, model: ModelDefinition, variant: Variant): FieldDescription {
  const { gather, options } = field;
  const { isTyped, type: declared, converter } = typeOfField(field, model, variant);
  const read = isTyped && !converter ? declared : undefined;
  const written = options.transformer && typeof options.reverser !== 'function' ? undefined : read;

  function layoutOf(paths: readonly Path[], type: unknown): FieldLayout {
    if (options.relation) return { kind: 'related', relation: options.relation };
    const isWhole = paths[0]!.length === 0;
    if (isWhole && field.isDerived) return { kind: 'derived' };
    const inner = isWhole && flattenedModel(field, model, variant);
    if (inner) return { kind: 'flattened', inner };
    if (!gather) return { kind: 'placed', paths, type };
    const types = gatheredTypes(type, gather);
    return paths === gather
      ? { kind: 'gathered', paths, types }
      : { kind: 'packed', path: paths[0]!, types };
  }

  const sideOf = (side: Side, paths: readonly Path[], type: unknown): FieldSide | undefined =>
    isAllowed(field, model, side, variant)
      ? { layout: layoutOf(paths, type), touched: pathsOfField(field, model, side, variant) }
      : undefined;

  return {
    field,
    propertyType: options.transformer || gather ? undefined : read,
    hasConverter: !!converter,
    isStrict: isStrict(field, model, variant),
    in: sideOf('in', sourcePathsOf(field), read),
    out: sideOf('out', outputPathsOf(field), written),
  };
}

export function describeModel(model: ModelDefinition, variant = variantOf({})): ModelDescription {
  const unknownKeys = unknownKeysOf(model, variant);
  const hasOthers = (hook: symbol): boolean => unknownKeys === 'keep' || !!hookOf(model, hook);
  return {
    fields: fieldsFor(model, variant.source).map((field) => describeField(field, model, variant)),
    unknownKeys,
    hasOtherKeys: {
      source: hasOthers(MAPPING),
      instance: hasOthers(MAPPED),
      output: hasOthers(REVERSED),
    },
  };
}
