import { expressionPathsOf, type FieldPath, pathsOfField } from '../access/model-paths.ts';
import { selectFields } from '../access/select-fields.ts';
import type { Side, Variant } from '../contracts/call.ts';
import { REVERSED } from '../contracts/hooks.ts';
import type { JsonSchema, SchemaContext } from '../contracts/json-schema.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import { outputPathsOf, readProperty, sourcePathsOf } from '../model/fields.ts';
import type { Path } from '../paths/path.ts';
import { activeRules } from '../plan/constraint-steps.ts';
import { gatheredTypes } from '../plan/gather.ts';
import { hookOf } from '../plan/hook-stages.ts';
import { fillsInstance } from '../plan/property-access.ts';
import { unknownKeysOf } from '../plan/unknown-key-stage.ts';
import { construct } from '../runtime/construct.ts';
import { flattenedModel, typeOfField } from '../types/field-type.ts';
import { notNull, orNull } from './combine-schemas.ts';
import { isWrittenAsItIs, withRule } from './rule-keywords.ts';
import { describeShape, emptyShape, place, type Shape } from './shape.ts';

export interface Describer {
  readonly side: Side;
  readonly variant: Variant;
  contextFor(nullableItems: boolean): SchemaContext;
}

interface FieldSchema {
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

/** The type of the written value. Undefined where users' code decides what that is. */
function writtenType(field: Field, model: ModelDefinition, { side, variant }: Describer): unknown {
  const { isTyped, type, converter } = typeOfField(field, model, variant);
  const { transformer, reverser } = field.options;
  const isUnknown = converter || (side === 'out' && transformer && typeof reverser !== 'function');
  return isTyped && !isUnknown ? type : undefined;
}

function hasInitialValue(field: Field, model: ModelDefinition, variant: Variant): boolean {
  const blank = fillsInstance(model, variant) ? construct(model) : {};
  model.mapping?.initialiserOf(model, variant.source)?.(blank);
  return (readProperty(field, blank) ?? '') !== '';
}

function describeField(field: Field, model: ModelDefinition, describer: Describer): FieldSchema {
  const { side, variant } = describer;
  const { options } = field;
  const type = writtenType(field, model, describer);
  const { converter } = typeOfField(field, model, variant);
  const isTransformed = options.transformer || converter || (side === 'out' && options.reverser);
  const rules = isTransformed ? [] : activeRules(options.rules, variant);
  const context = describer.contextFor(options.nullable ?? field.usesConverters);
  const schema = rules.reduce(
    (sofar, rule) => withRule(sofar, rule, type),
    type === undefined ? {} : context.type(type),
  );
  const refusesEmpty = rules.some((rule) => rule.checksEmpty && !rule.each);
  const fillsEmpty = side === 'in' && (options.always || converter);
  const isDemanded = field.required || (refusesEmpty && !hasInitialValue(field, model, variant));
  // The call that made the instance may not have been allowed to set the field.
  const mayBeUnset = side === 'out' && !!options.groups && 'in' in options.groups;
  const hasDefault = side === 'in' && options.default !== undefined;
  const showsDefault =
    hasDefault &&
    !isTransformed &&
    isWrittenAsItIs(type) &&
    ['string', 'number', 'boolean'].includes(typeof options.default);
  const allowsNull = fillsEmpty || (field.nullable && !refusesEmpty);
  const whole = allowsNull
    ? orNull(schema)
    : refusesEmpty && !type
      ? { allOf: [schema, notNull({})] }
      : notNull(schema);
  return {
    schema: showsDefault ? { ...whole, default: options.default } : whole,
    isRequired: isDemanded && !hasDefault && !fillsEmpty && !options.when && !mayBeUnset,
  };
}

/** A relation's keys are allowed, and not described further. */
function addRelation(root: Shape, paths: readonly FieldPath[]): void {
  for (const { path, isPrefix } of paths) {
    if (isPrefix) (root.prefixes ??= []).push(String(path[0]));
    else place(root, path, {}, false);
  }
}

/** Adds a model's fields to `root`. What spans several keys goes into `conditions`. */
function addFields(
  root: Shape,
  conditions: JsonSchema[],
  model: ModelDefinition,
  describer: Describer,
  /** Takes what the fields demand, where that holds only if one of them is sent. */
  demands?: JsonSchema[],
): void {
  const { side, variant } = describer;
  const context = describer.contextFor(false);
  const sent = (path: Path): JsonSchema => context.requiring(path, {});
  for (const field of selectFields(model, side, variant)) {
    if (field.options.relation) {
      addRelation(root, pathsOfField(field, model, side, variant));
      continue;
    }
    if (side === 'in') for (const path of expressionPathsOf(field)) place(root, path, {}, false);
    const paths = side === 'in' ? sourcePathsOf(field) : outputPathsOf(field);
    if (paths[0]!.length === 0) {
      const inner = flattenedModel(field, model, variant);
      if (!inner) continue;
      const ifSent: JsonSchema[] | undefined = field.options.required === false ? [] : undefined;
      addFields(root, conditions, inner, describer, ifSent ?? demands);
      if (!ifSent?.length) continue;
      const anySent = {
        anyOf: pathsOfField(field, model, side, variant).map(({ path }) => sent(path)),
      };
      conditions.push({ anyOf: [{ not: anySent }, { allOf: ifSent }] });
      continue;
    }
    const { schema, isRequired } = describeField(field, model, describer);
    if (field.gather) {
      const type = writtenType(field, model, describer);
      const parts = field.gather.map((_path, at) =>
        type === undefined ? {} : orNull(context.type(gatheredTypes(type, field.gather!)[at])),
      );
      const isScattered = paths === field.gather;
      paths.forEach((path, at) =>
        place(root, path, isScattered ? parts[at]! : context.positions(parts), false),
      );
    } else {
      paths.forEach((path, at) => {
        place(root, path, at === 0 ? schema : {}, isRequired && paths.length === 1 && !demands);
        // An alias is read only when no path before it was sent.
        if (at === 0) return;
        const others = [...paths.slice(0, at).map(sent), { not: sent(path) }];
        conditions.push({ anyOf: [...others, context.requiring(path, schema)] });
      });
    }
    if (isRequired && (paths.length > 1 || field.gather || demands))
      (demands ?? conditions).push({ anyOf: paths.map(sent) });
  }
}

export function describeModel(
  model: ModelDefinition,
  tagPath: Path | undefined,
  describer: Describer,
): JsonSchema {
  const { side, variant } = describer;
  const root = emptyShape();
  const conditions: JsonSchema[] = [];
  if (tagPath) place(root, tagPath, {}, false);
  addFields(root, conditions, model, describer);
  const policy = unknownKeysOf(model, variant);
  const isClosed =
    side === 'in' ? policy === 'reject' : policy !== 'keep' && !hookOf(model, REVERSED);
  const { positions } = describer.contextFor(false);
  const schema = describeShape(root, { positions, isClosed, allowsAnyParent: side === 'in' }, true);
  return conditions.length > 0 ? { ...schema, allOf: conditions } : schema;
}
