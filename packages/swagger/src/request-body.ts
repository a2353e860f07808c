import { isObject, type JsonSchema } from '@mapwright/core/values';
import { isEqual, mapValues } from 'lodash-es';
import type { Components } from './components.ts';
import { BRACKETS, fieldsOf, spellingOf } from './form-fields.ts';
import { KEYS } from './metadata.ts';
import { isDocumentedClass } from './property-notes.ts';
import { namesIn, referenceTo } from './references.ts';
import { type Argument, listedOn, requestViewOf, type Route } from './route.ts';

const MULTIPART = 'multipart/form-data';
const FORMS = [MULTIPART, 'application/x-www-form-urlencoded'];
const SCALARS: unknown[] = [String, Number, Boolean, BigInt, Date];

/** A request body or a response. */
export interface Message {
  readonly required?: boolean;
  readonly description?: string;
  readonly content?: Record<string, { readonly schema?: JsonSchema; readonly encoding?: object }>;
}

/** The body that `@Body()` takes, or that all the `@Body('key')` take together. */
function declaredBody(
  route: Route,
  components: Components,
): { schema: JsonSchema; required: boolean } | undefined {
  const parts = route.arguments.filter(({ location }) => location === 'body');
  const whole = parts.find(({ key }) => !key);
  const write = (type: unknown, { view }: Argument): JsonSchema => components.schemaOf(type, view);
  if (whole?.type) return { schema: write(whole.type, whole), required: whole.isRequired };
  const isMapped = ({ type, hasMapPipe, recorded }: Argument): boolean =>
    !!type || (hasMapPipe && SCALARS.includes(recorded));
  if (whole || !parts.some(isMapped)) return undefined;
  const properties = parts.map((part) => {
    const { key, recorded, type } = part;
    const isKnown = type ?? (SCALARS.includes(recorded) || isDocumentedClass(recorded));
    return [key!, isKnown ? write(type ?? recorded, part) : {}] as const;
  });
  const required = parts.filter(({ isRequired }) => isRequired).map(({ key }) => key);
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required }),
    },
    required: required.length > 0,
  };
}

function hasFile(part: unknown): boolean {
  return isObject(part) && (part.format === 'binary' || Object.values(part).some(hasFile));
}

/** Without it a client would send a nested object as JSON, which only `jsonText` reads. */
function encodingOf(schema: JsonSchema, components: Components): { encoding?: object } {
  const entries = (fieldsOf(schema, components) ?? []).flatMap(({ name, schema: inner }) => {
    const { style, isJson } = spellingOf(inner, components);
    if (isJson) return [[name, { contentType: 'application/json' }] as [string, object]];
    return style === BRACKETS ? [[name, style] as [string, object]] : [];
  });
  return entries.length > 0 ? { encoding: Object.fromEntries(entries) } : {};
}

/** What `@ApiBody` says stays. Nest's stand-in where it names no type is a string. */
export function requestBodyOf(
  route: Route,
  fromNest: Message | undefined,
  components: Components,
): Message | undefined {
  const theirs = components.linked(fromNest, requestViewOf(route, 'body'));
  const [first] = Object.values(theirs?.content ?? {});
  const isTyped = !!first?.schema && !isEqual(first.schema, { type: 'string' });
  const ours = isTyped ? undefined : declaredBody(route, components);
  const isNamedModel = namesIn(first?.schema).some((id) =>
    components.isModel({ $ref: referenceTo(id) }),
  );
  if (!ours && !isNamedModel) return theirs;

  const schema = ours?.schema ?? first!.schema!;
  const declared = listedOn<string>(route, KEYS.apiConsumes);
  const usual = components.withReached(schema).some(hasFile) ? MULTIPART : 'application/json';
  const written = { ...first, schema: ours ? components.dialect.write(schema) : schema };
  const content = Object.fromEntries(
    (declared.length > 0 ? declared : [usual]).map((media) => [media, written]),
  );
  return {
    required: ours?.required,
    ...theirs,
    content: mapValues(content, (entry, media) =>
      FORMS.includes(media) ? { ...encodingOf(schema, components), ...entry } : entry,
    ),
  };
}
