import type { JsonSchema } from '@mapwright/core/values';
import type { Components } from './components.ts';
import { ENCODED, type Encoded, whenPresent } from './dialects.ts';

/** How a value is spelled in a query or a form. */
export interface Spelling {
  readonly schema: JsonSchema;
  /** Undefined for one piece of text. */
  readonly style?: { readonly style: string; readonly explode: boolean };
  readonly isJson?: boolean;
}

const DELIMITED: Record<string, string> = {
  ',': 'form',
  ' ': 'spaceDelimited',
  '|': 'pipeDelimited',
};
const REPEATED = { style: 'form', explode: true };
export const BRACKETS = { style: 'deepObject', explode: true };

function holdsObjects(schema: JsonSchema, components: Components): boolean {
  const { type, items, oneOf, anyOf } = components.resolved(whenPresent(schema));
  if (type === 'array') return !!items && holdsObjects(items as JsonSchema, components);
  const members = (oneOf ?? anyOf) as JsonSchema[] | undefined;
  return type === 'object' || !!members?.every((member) => holdsObjects(member, components));
}

/** Text cannot be null, so the schema is that of a value that is there. */
export function spellingOf(given: JsonSchema, components: Components): Spelling {
  const schema = whenPresent(given);
  const { [ENCODED]: encoded, anyOf, ...notes } = schema as JsonSchema & { [ENCODED]?: Encoded };
  if (!encoded) {
    if (holdsObjects(schema, components)) return { schema, style: BRACKETS };
    return schema.type === 'array' ? { schema, style: REPEATED } : { schema };
  }
  const decoded = { ...(anyOf as JsonSchema[])[1], ...notes };
  if (encoded === 'json') return { schema: decoded, isJson: true };
  const style = DELIMITED[encoded.separator];
  // OpenAPI knows no other separator, but repeated keys are read too.
  return { schema: decoded, style: style ? { style, explode: false } : REPEATED };
}

export interface FormField {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

/** The properties of an object, also through a reference. Undefined for any other schema. */
export function fieldsOf(schema: JsonSchema, components: Components): FormField[] | undefined {
  const { properties, required } = components.resolved(whenPresent(schema));
  if (!properties) return undefined;
  return Object.entries(properties as Record<string, JsonSchema>).map(([name, inner]) => ({
    name,
    schema: inner,
    isRequired: Array.isArray(required) && required.includes(name),
  }));
}
