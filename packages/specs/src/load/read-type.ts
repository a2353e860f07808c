import {
  anyOf,
  enumOf,
  jsonText,
  groupedBy,
  keyedBy,
  lazy,
  mapOf,
  oneOf,
  recordOf,
  separated,
  setOf,
  tupleOf,
  type TypeLike,
} from '@mapwright/core';
import { isPlainObject } from '@mapwright/core/values';
import { aliased } from '../aliases/aliased.ts';
import { TYPE_NAMES } from '../type-names.ts';
import { unknownName } from '../unknown-name.ts';
import type { Loading } from './loading.ts';
import type { Place } from './place.ts';
import { checkConstant } from './read-default.ts';
import { LOOKUP_OPTIONS, lookupType, MATCHING, table } from './read-dictionary.ts';
import { functionReference } from './read-expression.ts';
import {
  either,
  has,
  isText,
  listOf,
  named,
  objectOf,
  refined,
  type Shape,
  text,
} from './shapes.ts';
import * as shapes from './shapes.ts';

const scalar = shapes.simple<string | number | boolean>(
  [
    'a string, a number or a boolean',
    (value) => ['string', 'number', 'boolean'].includes(typeof value),
  ],
  { type: ['string', 'number', 'boolean'] },
);
const itemKey = either<unknown>(
  'a property or { "function": name }',
  [isText, text],
  [isPlainObject, functionReference],
) as Shape<never>;

/** The spec's models hide the registry's types, which hide the built-in ones. */
function typeNamed(name: string, place: Place, loading: Loading): unknown {
  const model = loading.models.get(name);
  if (model) return lazy(() => model.type as TypeLike);
  const { types } = loading.names;
  const type = types.get(name) ?? TYPE_NAMES.get(name);
  if (type) return type;
  const known = [loading.models, types, TYPE_NAMES].flatMap((each) => [...each.keys()]);
  return place.mistake(unknownName('type', name, known));
}

const typeName: Shape<unknown> = {
  ...refined(text, typeNamed),
  describe: () => ({ type: 'string', anyOf: [{ enum: [...TYPE_NAMES.keys()] }, {}] }),
};

/** The types that are written as an object, by the key that marks each. */
function formsOf(type: Shape<TypeLike>): Record<string, Shape<unknown>> {
  return {
    setOf: refined(objectOf({ setOf: type }, ['setOf']), (form) => setOf(form.setOf)),
    recordOf: refined(objectOf({ recordOf: type }, ['recordOf']), (form) =>
      recordOf(form.recordOf),
    ),
    mapOf: refined(
      objectOf({ mapOf: listOf(type, { minItems: 2, maxItems: 2 }) }, ['mapOf']),
      ({ mapOf: [key, item] }) => mapOf(key!, item!),
    ),
    tupleOf: refined(
      objectOf({ tupleOf: listOf(type, { maxItems: 10_000 }) }, ['tupleOf']),
      (form) => tupleOf(...form.tupleOf),
    ),
    enumOf: refined(objectOf({ enumOf: listOf(scalar, { minItems: 1 }) }, ['enumOf']), (form) =>
      enumOf(form.enumOf),
    ),
    oneOf: refined(
      objectOf({ oneOf: shapes.recordOf(type), tag: shapes.path, fallback: type }, [
        'oneOf',
        'tag',
      ]),
      ({ oneOf: members, tag, ...options }) => oneOf(tag, members, options),
    ),
    anyOf: refined(
      objectOf({ anyOf: listOf(type, { minItems: 1, maxItems: 1000 }) }, ['anyOf']),
      (form) => anyOf(...form.anyOf),
    ),
    separated: refined(objectOf({ separated: type, separator: text }, ['separated']), (form) =>
      separated(form.separated, form.separator),
    ),
    jsonText: refined(objectOf({ jsonText: type }, ['jsonText']), (form) =>
      jsonText(form.jsonText),
    ),
    keyedBy: refined(objectOf({ keyedBy: itemKey, of: type }, ['keyedBy', 'of']), (form) =>
      keyedBy(form.keyedBy, form.of),
    ),
    groupedBy: refined(objectOf({ groupedBy: itemKey, of: type }, ['groupedBy', 'of']), (form) =>
      groupedBy(form.groupedBy, form.of),
    ),
    lookup: refined(
      objectOf({ lookup: table, ...LOOKUP_OPTIONS }, ['lookup']),
      ({ lookup, ...options }) => lookupType(lookup, options),
    ),
    aliased: refined(
      objectOf({ aliased: shapes.recordOf(listOf(scalar)), of: type, ...MATCHING }, [
        'aliased',
        'of',
      ]),
      ({ aliased: values, of, ...options }, place, loading) => {
        for (const value of Object.keys(values))
          checkConstant(value, of, place.at('aliased', value), loading);
        return aliased(of, values, options);
      },
    ),
  };
}

const TYPE_KEYS = [
  ...Object.keys(formsOf(text as never)),
  'fields',
  'extends',
  'convertKeys',
  'from',
  'convert',
];

/** Whether an object is a type, and not the options of a field, by any of its keys but `except`. */
export function isTypeForm(value: unknown, except?: string): boolean {
  return TYPE_KEYS.some((key) => key !== except && has(key)(value));
}

/** The shape of `type`. Models and types contain each other, so the caller brings the one of models. */
export function typeWith(model: Shape<unknown>): Shape<unknown> {
  const type: Shape<unknown> = named('type', () =>
    either<unknown>(
      'the name of a type, [type], a model or a form such as { "setOf": type }',
      [isText, typeName],
      [Array.isArray, listOf(type, { minItems: 1, maxItems: 1 })],
      ...Object.entries(formsOf(type as Shape<TypeLike>)).map(
        ([key, form]) => [has(key), form] as const,
      ),
      [isPlainObject, modelOrMisspeltForm(model)],
    ),
  );
  return type;
}

function modelOrMisspeltForm(model: Shape<unknown>): Shape<unknown> {
  return {
    describe: (definitions) => model.describe(definitions),
    read: (value, place, loading) =>
      isTypeForm(value)
        ? model.read(value, place, loading)
        : place.mistake(
            unknownName('form of type', Object.keys(value as object)[0] ?? '', TYPE_KEYS),
          ),
  };
}
