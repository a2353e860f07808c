import {
  describeType,
  type DocumentedField,
  type FieldEdit,
  followLazy,
  modelsIn,
  orNull,
} from '@mapwright/core/describing';
import type { Data, JsonSchema } from '@mapwright/core/values';
import { fromOpenApi, whenPresent, without } from './dialects.ts';
import type { PropertyNotes } from './property-notes.ts';

/** The options of `@ApiProperty` that say what kind of value it is. */
const STRUCTURE =
  'type isArray items enum enumName enumSchema properties additionalProperties allOf anyOf oneOf $ref'.split(
    ' ',
  );
const NOTES = ['description', 'example', 'examples', 'deprecated'];
/** The key in the data is the model's to say, and the others are no keywords. */
const NOT_IN_SCHEMA = ['name', 'link', 'selfRequired', 'nullable', ...NOTES];

/** What Nest makes of the options of `@ApiProperty`. */
type Translate = (options: Data) => JsonSchema;

function notesIn(options: Data): JsonSchema {
  return fromOpenApi(Object.fromEntries(NOTES.map((name) => [name, options[name]])));
}

function translated(options: Data, translate: Translate): JsonSchema {
  const { required, ...rest } = without(options, NOT_IN_SCHEMA);
  const keywords = Array.isArray(required) ? { ...rest, required } : rest;
  if (!STRUCTURE.some((name) => keywords[name])) return fromOpenApi(without(keywords, STRUCTURE));
  // Nest demands a type, also beside the keywords that need none.
  if (keywords.type ?? keywords.enum) return fromOpenApi(translate(keywords));
  const schema = fromOpenApi(translate({ ...keywords, type: Object }));
  return schema.type === 'object' && !keywords.properties ? without(schema, ['type']) : schema;
}

const kindOf = ({ type }: JsonSchema): unknown => (type === 'integer' ? 'number' : type);

/** The model's rules stay, unless `theirs` is of another kind. */
function overridden(ours: JsonSchema, theirs: JsonSchema): JsonSchema {
  const hasStructure = STRUCTURE.some((name) => name in theirs);
  const isOtherKind = kindOf(theirs) !== kindOf(ours) || !theirs.type;
  if (hasStructure && isOtherKind && !(ours.enum && !ours.type && theirs.type)) return theirs;
  const items = ours.items &&
    theirs.items && { items: overridden(ours.items as JsonSchema, theirs.items as JsonSchema) };
  const type = ours.type === 'integer' && { type: ours.type };
  return { ...ours, ...theirs, ...(items as JsonSchema), ...type };
}

/** Adds what `@ApiProperty` and the CLI plugin say to what the model says. */
export function editField(
  { field, type, schema, isNullable, isRequired, canBeRequired }: DocumentedField,
  { written, inferred, isTransformed }: PropertyNotes,
  translate: Translate,
): FieldEdit {
  const isUntyped = type === undefined && (!!written || !isTransformed);
  const isKnownToNest = !!written || Object.keys(inferred).length > 0;
  const followsNest = isUntyped || (type !== undefined && describeType(type).kind === 'foreign');
  const fromSource = followLazy(inferred.type) === Object ? without(inferred, ['type']) : inferred;
  const hasOwnStructure = !!written?.type || !!written?.enum;
  const given = isUntyped
    ? { ...(hasOwnStructure ? without(fromSource, STRUCTURE) : fromSource), ...written }
    : (written ?? {});
  // Another class in a model's place could list its secrets.
  const options =
    type !== undefined && modelsIn(type).length > 0 ? without(given, STRUCTURE) : given;

  const theirs = translated(options, translate);
  const ours =
    isUntyped && isKnownToNest ? without(whenPresent(schema), ['not']) : whenPresent(schema);
  const takesNull = options.nullable ?? (!isUntyped && isNullable);
  const merged = isUntyped ? { ...ours, ...theirs } : overridden(ours, theirs);
  const isChanged = Object.keys(theirs).length > 0 || 'nullable' in options;

  const said = [written?.selfRequired, written?.required, followsNest ? inferred.required : null];
  const demanded = said.find((each) => typeof each === 'boolean');
  return {
    schema: !isChanged ? schema : takesNull ? orNull(merged) : merged,
    isRequired:
      demanded === undefined
        ? isRequired || (followsNest && isKnownToNest && canBeRequired)
        : demanded && (isRequired || canBeRequired),
    notes: { ...notesIn(inferred), ...notesIn({ ...field.options }), ...notesIn(written ?? {}) },
  };
}
