import type { Data, JsonSchema } from '@mapwright/core/values';
import type { Components } from './components.ts';
import { whenPresent, without } from './dialects.ts';
import { BRACKETS, fieldsOf, type FormField, spellingOf } from './form-fields.ts';
import { type Argument, requestViewOf, type Route } from './route.ts';

export interface Parameter extends Data {
  readonly name: string;
  readonly in: string;
  readonly schema?: JsonSchema;
}

function parameterOf(field: FormField, location: string, components: Components): Parameter {
  const { schema: whole, style, isJson } = spellingOf(field.schema, components);
  const { description, deprecated, ...rest } = whole;
  const schema = components.dialect.write(rest);
  return {
    name: field.name,
    in: location,
    required: field.isRequired || location === 'path',
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    ...(location === 'query' && style),
    ...(isJson ? { content: { 'application/json': { schema } } } : { schema }),
  };
}

/** `deepObject` is defined only for an object of scalars, so any other is spelled out as `filter[tags]`. */
function spelledOut(field: FormField, components: Components, outer: unknown[] = []): FormField[] {
  const { schema, style } = spellingOf(field.schema, components);
  const isCycle = !!schema.$ref && outer.includes(schema.$ref);
  const inner = style === BRACKETS && !isCycle ? fieldsOf(schema, components) : undefined;
  const isFlat = inner?.every((each) => {
    const spelling = spellingOf(each.schema, components);
    return !spelling.style && !spelling.isJson;
  });
  if (!inner || isFlat) return [field];
  return inner.flatMap((each) => {
    const name = `${field.name}[${each.name}]`;
    const isRequired = field.isRequired && each.isRequired;
    return spelledOut({ ...each, name, isRequired }, components, [...outer, schema.$ref]);
  });
}

type Source = Pick<Argument, 'location' | 'key' | 'type' | 'isRequired' | 'view'>;

function parametersFrom(source: Source, components: Components): Parameter[] {
  const { location, key, isRequired } = source;
  const schema = components.schemaOf(source.type, source.view);
  const fields = key ? [{ name: key, schema, isRequired }] : fieldsOf(schema, components);
  if (location === 'path')
    return (fields ?? []).map((field) => parameterOf(field, location, components));
  if (fields)
    return fields
      .flatMap((field) => spelledOut(field, components, key ? [] : [schema.$ref]))
      .map((field) => parameterOf(field, location, components));
  // The keys of a union or a record stand in the query by themselves.
  const whole = parameterOf({ name: 'query', schema, isRequired: false }, location, components);
  return [{ ...whole, style: 'form', explode: true }];
}

/** `@ApiQuery` and `@ApiParam` override. One that names no type keeps the model's. */
function merged(ours: Parameter, theirs: Parameter): Parameter {
  const { schema = {}, content } = theirs;
  const isTyped = ['type', '$ref', 'allOf', 'anyOf', 'oneOf'].some((keyword) => schema[keyword]);
  if (content) return theirs;
  if (isTyped && schema.type && schema.type !== ours.schema?.type)
    return { ...without(ours, ['content', 'style', 'explode']), ...theirs };
  if (!ours.schema) return { ...ours, ...without(theirs, ['schema']) };
  const isReplaced = isTyped && !schema.type;
  return { ...ours, ...theirs, schema: isReplaced ? schema : { ...ours.schema, ...schema } };
}

/** The parameters of an operation: Nest's, and those that models and pipes declare. */
export function parametersOf(
  route: Route,
  path: string,
  fromNest: readonly Parameter[],
  components: Components,
): Parameter[] {
  const view = requestViewOf(route, 'query');
  const sources: Source[] = [
    ...route.arguments.filter(({ type, location }) => type && location !== 'body'),
    ...route.queryModels.map((type): Source => ({
      location: 'query',
      key: undefined,
      type,
      isRequired: true,
      view,
    })),
  ];
  const isSame = (one: Parameter, other: Parameter): boolean =>
    one.name === other.name && one.in === other.in;
  const ours = sources
    .flatMap((source) => parametersFrom(source, components))
    .filter((each) => each.in !== 'path' || path.includes(`{${each.name}}`))
    .filter((each, at, all) => all.findIndex((other) => isSame(each, other)) === at);
  const theirs = components.linked(fromNest, view).map((parameter) => {
    const own = ours.find((each) => isSame(each, parameter));
    if (own) return merged(own, parameter);
    const isModel = !!parameter.schema && components.isModel(whenPresent(parameter.schema));
    return isModel && parameter.in === 'query' && !parameter.style
      ? { ...parameter, ...BRACKETS }
      : parameter;
  });
  return [...theirs, ...ours.filter((each) => !theirs.some((other) => isSame(each, other)))];
}
