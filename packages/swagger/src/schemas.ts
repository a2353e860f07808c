import { DefinitionError } from '@mapwright/core';
import {
  followLazy,
  type ModelDefinition,
  modelOfType,
  modelSchema,
  type SchemaContext,
  spellingsOfTag,
  type TypeDescription,
  typeSchema,
  type UnionDescription,
} from '@mapwright/core/describing';
import { type Data, type JsonSchema, parsePath, type Path } from '@mapwright/core/values';
import type { Components } from './components.ts';
import { ENCODED, type Encoded, fromOpenApi } from './dialects.ts';
import { editField } from './edit-field.ts';
import { KEYS, reflect } from './metadata.ts';
import { isDocumentedClass, notesOn } from './property-notes.ts';
import type { View } from './view.ts';

/** A model as a member of a union. */
export interface Member {
  readonly tagPath: Path;
  /** Set where the union has a discriminator, for which each member states its own tags. */
  readonly tags?: readonly string[];
}

/** The options of `@ApiSchema`. */
function classNotesOf({ target, mapping }: ModelDefinition): Data {
  const all = target && !mapping && reflect.getOwnMetadata<Data[]>(KEYS.apiSchema, target);
  return (all && all.at(-1)) || {};
}

export function declaredNameOf(model: ModelDefinition): string {
  return (classNotesOf(model).name as string | undefined) ?? model.name;
}

/** A discriminator is one property, has only text as its values, and allows no fallback. */
function discriminated(
  union: UnionDescription,
  view: View,
  components: Components,
): JsonSchema | undefined {
  const tagPath = parsePath(union.tagPath)!;
  const [propertyName, deeper] = tagPath;
  const isText = (tag: string | undefined): boolean =>
    tag !== undefined && spellingsOfTag(tag).length === 1;
  if (typeof propertyName !== 'string' || deeper !== undefined) return undefined;
  if (!union.choices.every(([tag]) => isText(tag))) return undefined;
  const mapping = union.choices.map(([tag, type]) => {
    const model = modelOfType(type)!;
    const tags = union.choices.flatMap(([each, other]) =>
      modelOfType(other) === model ? each! : [],
    );
    return [tag!, components.reference(model, view, { tagPath, tags }).$ref] as const;
  });
  return {
    oneOf: [...new Set(mapping.map(([, $ref]) => $ref))].map(($ref) => ({ $ref })),
    discriminator: { propertyName, mapping: Object.fromEntries(mapping) },
  };
}

function contextOf(view: View, components: Components): SchemaContext {
  const translate = (options: Data, owner: string): JsonSchema =>
    components.linked(components.scanner.propertySchema(options, owner), view);

  function editType(schema: JsonSchema, type: TypeDescription, given: unknown): JsonSchema {
    if (type.kind === 'union') return discriminated(type, view, components) ?? schema;
    if (type.kind === 'encoded' && view.side === 'in') {
      const encoded: Encoded = type.form === 'separated' ? { separator: type.separator } : 'json';
      return { ...schema, [ENCODED]: encoded };
    }
    if (type.kind !== 'foreign' && type.kind !== 'invalid') return schema;
    const target = followLazy(given);
    if (isDocumentedClass(target)) return fromOpenApi(translate({ type: target }, type.name));
    if (type.kind === 'invalid') throw new DefinitionError([type.mistake]);
    return schema;
  }

  return {
    side: view.side,
    variant: view.variant,
    reference: (model, tagPath) => components.reference(model, view, tagPath && { tagPath }),
    positions: (items) => (items.length > 0 ? { [components.dialect.positions]: items } : {}),
    documenting: {
      undecided: view.undecided,
      editType,
      isHidden: (field, model) => notesOn(field, model).isHidden,
      editField: (documented, model) =>
        editField(documented, notesOn(documented.field, model), (options) =>
          translate(options, documented.field.owner),
        ),
    },
  };
}

export function schemaOfType(type: unknown, view: View, components: Components): JsonSchema {
  return typeSchema(type, contextOf(view, components));
}

function withTag(schema: JsonSchema, { tagPath, tags }: Member): JsonSchema {
  const key = tagPath[0] as string;
  const properties = schema.properties as Record<string, JsonSchema>;
  const { description } = properties[key]!;
  const tag = { ...(!!description && { description }), type: 'string', enum: tags };
  return {
    ...schema,
    properties: { ...properties, [key]: tag },
    required: [...new Set([key, ...((schema.required ?? []) as string[])])],
  };
}

export function schemaOfModel(
  model: ModelDefinition,
  member: Member | undefined,
  view: View,
  components: Components,
): JsonSchema {
  if (model.mistakes.length > 0) throw new DefinitionError([...model.mistakes]);
  const schema = modelSchema(model, member?.tagPath, contextOf(view, components));
  const { name: _, ...notes } = classNotesOf(model);
  const extensions = model.target && reflect.getMetadata<Data>(KEYS.apiExtension, model.target);
  return {
    ...(member?.tags ? withTag(schema, member) : schema),
    ...components.linked(fromOpenApi({ ...extensions, ...notes }), view),
  };
}
