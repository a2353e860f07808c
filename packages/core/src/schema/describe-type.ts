import type { Side, Variant } from '../contracts/call.ts';
import type { JsonSchema, SchemaContext } from '../contracts/json-schema.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import { formatPath, type Path } from '../paths/path.ts';
import { resolveType } from '../types/resolve-type.ts';
import { recordFrom } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { notNull, orNull } from './combine-schemas.ts';
import { describeModel, type Describer } from './describe-model.ts';
import { toOpenApi } from './open-api.ts';
import { describeShape, emptyShape, place } from './shape.ts';

const DRAFT_07 = {
  uri: 'http://json-schema.org/draft-07/schema#',
  definitions: 'definitions',
  positions: 'items',
};
const OPEN_API = 'openapi-3.0';
const DRAFTS = new Map([
  [
    'draft-2020-12',
    {
      uri: 'https://json-schema.org/draft/2020-12/schema',
      definitions: '$defs',
      positions: 'prefixItems',
    },
  ],
  ['draft-07', DRAFT_07],
  [OPEN_API, DRAFT_07],
]);

/** An object's keys are text, so a scalar that is written otherwise needs its spelling described. */
function keySchema(schema: JsonSchema): JsonSchema {
  if (Array.isArray(schema.enum)) return { enum: schema.enum.map(String) };
  if (schema.type === 'number')
    return { pattern: String.raw`^-?(0|[1-9]\d*)(\.\d*[1-9])?(e[+-]\d+)?$` };
  return schema.type === 'boolean' ? { enum: ['true', 'false'] } : schema;
}

/** The JSON Schema of what `map` accepts in strict mode, or of what `toMap` writes. */
export function describeType(
  root: unknown,
  side: Side,
  variant: Variant,
  target: string,
): JsonSchema {
  const draft = DRAFTS.get(target);
  if (!draft)
    throw new TypeError(
      `The JSON Schema target must be 'draft-2020-12', 'draft-07' or 'openapi-3.0', not '${target}'.`,
    );
  const definitions = new Map<string, JsonSchema>();
  const references = new Map<ModelDefinition, Map<string, string>>();
  const referencesTo = (model: ModelDefinition): Map<string, string> =>
    remember(references, model, () => new Map<string, string>());

  function define(model: ModelDefinition, tagPath: Path | undefined): JsonSchema {
    const role = formatPath(tagPath ?? []);
    if (!referencesTo(model).has(role)) {
      const stem = model.name.replace(/[^A-Za-z\d]/g, '') || 'Model';
      let name = stem;
      for (let count = 2; definitions.has(name); count++) name = `${stem}${count}`;
      referencesTo(model).set(role, `#/${draft!.definitions}/${name}`);
      definitions.set(name, {});
      definitions.set(name, describeModel(model, tagPath, describer));
    }
    return { $ref: referencesTo(model).get(role) };
  }

  function describe(type: unknown, context: SchemaContext, tagPath?: Path): JsonSchema {
    const resolved = resolveType(type);
    if (resolved.kind === 'model') return define(resolved.model, tagPath);
    return resolved.kind === 'invalid' ? {} : resolved.jsonSchema(context);
  }

  const positions: SchemaContext['positions'] = (items) =>
    items.length > 0 ? { [draft.positions]: items } : {};
  const describer: Describer = {
    side,
    variant,
    contextFor(nullableItems) {
      const context: SchemaContext = {
        type: (type) => describe(type, context),
        item: (type) => (nullableItems ? orNull : notNull)(describe(type, context)),
        member: (type, tagPath) => describe(type, context, tagPath),
        keys: (type) =>
          type === String ? {} : { propertyNames: keySchema(describe(type, context)) },
        positions,
        requiring: (path, schema) =>
          describeShape(place(emptyShape(), path, schema, true), {
            positions,
            isClosed: false,
            allowsAnyParent: false,
          }),
      };
      return context;
    },
  };

  if (target === OPEN_API) {
    // There "#" is the whole document, so the root is a model like any other.
    const schema = describer.contextFor(false).type(root);
    return structuredClone(toOpenApi(schema, definitions, side === 'in' ? 'Input' : 'Output'));
  }
  const resolved = resolveType(root);
  if (resolved.kind === 'model') referencesTo(resolved.model).set('', '#');
  const schema =
    resolved.kind === 'model'
      ? describeModel(resolved.model, undefined, describer)
      : notNull(describer.contextFor(false).type(root));
  const shared = definitions.size > 0 && {
    [draft.definitions]: recordFrom([...definitions.keys()], [...definitions.values()]),
  };
  // Types and rules hand out their own keyword objects, which the caller must not be able to change.
  return structuredClone({ $schema: draft.uri, ...schema, ...shared });
}
