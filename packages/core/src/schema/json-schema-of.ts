import type { Side, Variant } from '../contracts/call.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import { describeType } from '../describe/describe-type.ts';
import { formatPath, type Path } from '../paths/path.ts';
import { recordFrom } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { notNull } from './combine-schemas.ts';
import { instanceSchema } from './instance-schema.ts';
import { modelSchema } from './model-schema.ts';
import { toOpenApi } from './open-api.ts';
import { type SchemaContext, typeSchema } from './type-schema.ts';

const DRAFT_07 = {
  uri: 'http://json-schema.org/draft-07/schema#',
  definitions: 'definitions',
  positions: 'items',
};
const SUFFIXES = { in: 'Input', out: 'Output', instance: 'Instance' };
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

/** The JSON Schema of what `map` accepts in strict mode, of what `toMap` writes, or of what `map` gives. */
export function jsonSchemaOf(
  root: unknown,
  side: Side | 'instance',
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

  const schemaOfModel = (model: ModelDefinition, tagPath: Path | undefined): JsonSchema =>
    side === 'instance' ? instanceSchema(model, context) : modelSchema(model, tagPath, context);

  function define(model: ModelDefinition, tagPath: Path | undefined): JsonSchema {
    const role = formatPath(tagPath ?? []);
    if (!referencesTo(model).has(role)) {
      const stem = model.name.replace(/[^A-Za-z\d]/g, '') || 'Model';
      let name = stem;
      for (let count = 2; definitions.has(name); count++) name = `${stem}${count}`;
      referencesTo(model).set(role, `#/${draft!.definitions}/${name}`);
      definitions.set(name, {});
      definitions.set(name, schemaOfModel(model, tagPath));
    }
    return { $ref: referencesTo(model).get(role) };
  }

  const context: SchemaContext = {
    side: side === 'in' ? 'in' : 'out',
    isInstance: side === 'instance',
    variant,
    reference: define,
    positions: (items) => (items.length > 0 ? { [draft.positions]: items } : {}),
  };

  if (target === OPEN_API) {
    // There "#" is the whole document, so the root is a model like any other.
    const schema = typeSchema(root, context);
    return structuredClone(toOpenApi(schema, definitions, SUFFIXES[side]));
  }
  const resolved = describeType(root);
  if (resolved.kind === 'model') referencesTo(resolved.model).set('', '#');
  const schema =
    resolved.kind === 'model'
      ? schemaOfModel(resolved.model, undefined)
      : notNull(typeSchema(root, context));
  const shared = definitions.size > 0 && {
    [draft.definitions]: recordFrom([...definitions.keys()], [...definitions.values()]),
  };
  // Types and rules hand out their own keyword objects, which the caller must not be able to change.
  return structuredClone({ $schema: draft.uri, ...schema, ...shared });
}
