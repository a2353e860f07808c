import { expressionPathsOf } from '../access/model-paths.ts';
import type { Variant } from '../contracts/call.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import {
  describeModel,
  type FieldDescription,
  type FieldSide,
} from '../describe/describe-model.ts';
import { isOptionalByItself, readProperty } from '../model/fields.ts';
import { activeRules, omitsNullAt } from '../model/variant.ts';
import type { Path } from '../paths/path.ts';
import { fillsInstance } from '../plan/property-access.ts';
import { makerOf } from '../runtime/callback-steps.ts';
import { construct } from '../runtime/construct.ts';
import { annotated, both, notNull, orNull } from './combine-schemas.ts';
import {
  type DocumentedField,
  type FieldEdit,
  isMappedAtTimes,
  widestVariant,
} from './documenting.ts';
import { isWrittenAsItIs, withRule } from './rule-keywords.ts';
import { describeShape, emptyShape, place, placeAlternative, type Shape } from './shape.ts';
import { requiring, type SchemaContext, typeSchema } from './type-schema.ts';

function hasInitialValue(field: Field, model: ModelDefinition, variant: Variant): boolean {
  const blank = fillsInstance(model, variant) ? construct(model) : {};
  model.mapping?.initialiserOf(model, variant.source)?.(blank);
  return (readProperty(field, blank) ?? '') !== '';
}

function fieldSchema(
  { field, hasConverter }: FieldDescription,
  type: unknown,
  model: ModelDefinition,
  context: SchemaContext,
): DocumentedField {
  const { side, variant, documenting } = context;
  const { options } = field;
  const isTransformed = options.transformer || hasConverter || (side === 'out' && options.reverser);
  const isOfAnyKind = side === 'out' && makerOf(options.reverser)?.givesAnyKind;
  const rules = isTransformed ? [] : activeRules(options.rules, variant);
  const nullableItems = options.nullable ?? field.usesConverters;
  const schema = rules.reduce(
    (sofar, rule) => withRule(sofar, rule, type),
    isOfAnyKind ? {} : typeSchema(type, { ...context, nullableItems }),
  );
  const refusesEmpty = rules.some((rule) => rule.checksEmpty && !rule.each);
  const fillsEmpty = side === 'in' && (options.always || hasConverter);
  const isDemanded =
    field.required || (refusesEmpty && !field.isPartial && !hasInitialValue(field, model, variant));
  // The call that made the instance may not have been allowed to set the field.
  const mayBeUnset =
    side === 'out' && !!options.groups && (!!documenting || 'in' in options.groups);
  const hasDefault = side === 'in' && options.default !== undefined;
  const showsDefault =
    hasDefault &&
    !isTransformed &&
    isWrittenAsItIs(type) &&
    ['string', 'number', 'boolean'].includes(typeof options.default);
  const mayBeNull = fillsEmpty || (field.nullable && !refusesEmpty);
  const isNullOmitted = side === 'out' && omitsNullAt(field.dest, variant);
  const whole =
    mayBeNull && !isNullOmitted
      ? orNull(schema)
      : refusesEmpty && !type
        ? { allOf: [schema, notNull({})] }
        : notNull(schema);
  const mayOmitNull = isNullOmitted || (side === 'out' && documenting?.undecided.omitNull);
  const mayLack =
    hasDefault ||
    fillsEmpty ||
    options.when ||
    mayBeUnset ||
    isMappedAtTimes(field, side, documenting?.undecided);
  return {
    field,
    type,
    schema: showsDefault ? { ...whole, default: options.default } : whole,
    isNullable: mayBeNull && !isNullOmitted,
    isRequired: isDemanded && !mayLack && !(mayBeNull && mayOmitNull),
    canBeRequired: !mayLack && !field.isPartial,
  };
}

/** Lets the values that count as absent through, or refuses them where a value must be sent. */
function withAbsent(
  schema: JsonSchema,
  absent: readonly unknown[],
  mustBeSent: boolean,
): JsonSchema {
  if (absent.length === 0) return schema;
  if (mustBeSent) return both(schema, { not: { enum: absent } });
  const { default: fallback, ...rest } = schema;
  return { anyOf: [rest, { enum: absent }], ...(fallback !== undefined && { default: fallback }) };
}

/** Adds a model's fields to `root`. What spans several keys goes into `conditions`. */
function addFields(
  root: Shape,
  conditions: JsonSchema[],
  model: ModelDefinition,
  context: SchemaContext,
  /** Takes what the fields demand, where that holds only if one of them is sent. */
  demands?: JsonSchema[],
): void {
  const { side, variant, documenting } = context;
  const absentOf = (field: Field): unknown[] =>
    side === 'in'
      ? [...new Set(field.absent)].filter(
          (value) => typeof value !== 'number' || Number.isFinite(value),
        )
      : [];
  const sentFor = (field: Field, path: Path): JsonSchema =>
    requiring(path, withAbsent({}, absentOf(field), true), context);

  function addField(described: FieldDescription, { layout, touched }: FieldSide): unknown {
    const { field } = described;
    const sent = (path: Path): JsonSchema => sentFor(field, path);
    const partSchema = (type: unknown): JsonSchema =>
      withAbsent(orNull(typeSchema(type, context)), absentOf(field), false);
    const schemaFor = (type: unknown): DocumentedField =>
      fieldSchema(described, type, model, context);
    const editedFor = (type: unknown): FieldEdit =>
      documenting?.editField(schemaFor(type), model) ?? {
        ...schemaFor(type),
        notes: field.options,
      };
    const isAtTimes = isMappedAtTimes(field, side, documenting?.undecided);
    if (documenting?.isHidden(field, model)) return (root.isOpen = true);
    const demandOneOf = (paths: readonly Path[]): unknown =>
      (demands ?? conditions).push({ anyOf: paths.map(sent) });
    if (side === 'in' && layout.kind !== 'related')
      for (const path of expressionPathsOf(field)) place(root, path, {}, false);
    switch (layout.kind) {
      case 'derived':
        return undefined;
      case 'related':
        if (documenting && side === 'out' && touched[0] && !touched[0].isPrefix) {
          const { schema, notes } = editedFor(undefined);
          return place(root, touched[0].path, annotated(schema, notes), false);
        }
        // Its keys are allowed, and not described further.
        return touched.map(({ path, isPrefix }) =>
          isPrefix ? (root.prefixes ??= []).push(String(path[0])) : place(root, path, {}, false),
        );
      case 'flattened': {
        const ifSent = isOptionalByItself(field) || isAtTimes ? [] : undefined;
        addFields(root, conditions, layout.inner, context, ifSent ?? demands);
        const anySent = { anyOf: touched.map((each) => sentFor(each.field, each.path)) };
        return ifSent?.length && conditions.push({ anyOf: [{ not: anySent }, { allOf: ifSent }] });
      }
      case 'packed':
        place(root, layout.path, context.positions(layout.types.map(partSchema)), false);
        return schemaFor(undefined).isRequired && demandOneOf([layout.path]);
      case 'gathered':
        if (layout.paths[0]!.length === 0) return undefined;
        layout.paths.forEach((path, at) =>
          place(
            root,
            path,
            annotated(partSchema(layout.types[at]), { ...field.options, examples: undefined }),
            false,
          ),
        );
        return schemaFor(undefined).isRequired && demandOneOf(layout.paths);
      case 'placed': {
        const { paths, type } = layout;
        if (paths[0]!.length === 0) return undefined;
        const { schema, isRequired, notes } = editedFor(type);
        const isAlone = paths.length === 1 && !demands;
        const first = withAbsent(schema, absentOf(field), isRequired && isAlone);
        paths.forEach((path, at) => {
          const here = at === 0 ? annotated(first, notes) : {};
          if (isAtTimes) placeAlternative(root, path, here);
          else place(root, path, here, isRequired && isAlone);
          // An alias is read only when no path before it was sent.
          const others = [...paths.slice(0, at).map(sent), { not: sent(path) }];
          if (at > 0) conditions.push({ anyOf: [...others, requiring(path, schema, context)] });
        });
        return isRequired && !isAlone && demandOneOf(paths);
      }
    }
  }

  const widest = widestVariant(model, side, variant, documenting?.undecided);
  for (const described of describeModel(model, widest).fields)
    if (described[side]) addField(described, described[side]);
}

export function modelSchema(
  model: ModelDefinition,
  tagPath: Path | undefined,
  context: SchemaContext,
): JsonSchema {
  const { side, variant, positions, documenting } = context;
  const root = emptyShape();
  const conditions: JsonSchema[] = [];
  if (tagPath) place(root, tagPath, {}, false);
  addFields(root, conditions, model, context);
  const { unknownKeys, hasOtherKeys } = describeModel(model, variant);
  const isClosed = side === 'in' ? unknownKeys === 'reject' : !hasOtherKeys.output && !documenting;
  const schema = describeShape(root, { positions, isClosed, allowsAnyParent: side === 'in' }, true);
  return annotated(
    conditions.length > 0 ? { ...schema, allOf: conditions } : schema,
    model.options,
  );
}
