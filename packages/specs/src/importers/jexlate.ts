import { DefinitionError } from '@mapwright/core';
import { ANYTHING, FLAG, oneOfTexts, optionMistakes, TEXT } from '@mapwright/core/mistakes';
import { type Data, formatPath, isPlainObject, kindOf, recordFrom } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import { readDocument } from '../load/json-document.ts';
import { Place } from '../load/place.ts';
import {
  type FieldSpec,
  type MappingSpec,
  type ModelSpec,
  SPEC_VERSION,
  type StepSpec,
} from '../spec.ts';

interface Entry {
  readonly from: string;
  readonly if?: string;
  readonly required?: boolean;
  readonly validate?: string;
  readonly as?: 'string' | 'number' | 'boolean' | 'json';
  readonly values?: unknown;
}

interface JexlateOptions {
  /** Turns text such as "007" and "true" into numbers and booleans where there is no `as`, as jexlate does. */
  readonly guessTypes?: boolean | undefined;
}

const ENTRY = {
  from: TEXT,
  if: TEXT,
  required: FLAG,
  validate: TEXT,
  as: oneOfTexts('string', 'number', 'boolean', 'json'),
  values: ANYTHING,
};

const NAME = /^(?!(?:true|false|null|undefined)$)[A-Za-z_$][\w$]*$/;
const DOTTED_NAMES = /^[\w$]+(?:\.[\w$]+)+$/;

/** Quoted text, a key of an object literal, or else a name that begins with `$` and is not called. */
const DOLLAR_NAME =
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[{,] *\$[\w$]* *:|(?<![\p{L}\w$.]|[^|]\| ?)(\$[\w$]*)(?![\w$(])/gu;

/** To jexlate `$id` is a key of the source, and to a spec a variable. */
function expressionOf(text: string): string {
  if (text.length > LIMITS.expressionLength) return text;
  return text.replace(DOLLAR_NAME, (match, name?: string) => (name ? `$source.${name}` : match));
}

/** `value(text)` and its relatives, which are no expressions. */
function literalIn(from: string, place: Place): FieldSpec | undefined {
  const [, kind, content] = /^(value|string|number|boolean|null)\((.*)\)$/s.exec(from) ?? [];
  if (kind === 'value' || kind === 'string') return { value: content };
  if (kind === 'null') return content ? undefined : { value: null };
  if (kind === 'boolean')
    return content === 'true' || content === 'false' ? { value: content === 'true' } : undefined;
  if (kind !== 'number') return undefined;
  const isNumber = content!.trim() !== '' && Number.isFinite(Number(content));
  return {
    value: isNumber ? Number(content) : place.mistake(`${JSON.stringify(content)} is not a number`),
  };
}

function listOf({ from, values, as }: Entry, place: Place, options: JexlateOptions): FieldSpec {
  if (as) place.at('as').mistake('cannot convert a list; put it in values');
  const key = from.slice(0, -2);
  // jexlate reads one key, dots and all. Whoever has no such key means a path.
  const read = { src: formatPath([key]), aliases: DOTTED_NAMES.test(key) ? [key] : undefined };
  if (!isEntry(values))
    return { ...read, type: [modelOf(values, place.at('values'), options)], strict: true };
  const item = { fields: { value: fieldOf(values, place.at('values'), options) } };
  return {
    ...read,
    type: [item],
    strict: true,
    transformer: [{ use: 'each', transformer: { use: 'select', path: 'value' } }],
  };
}

function valueOf({ from, as }: Entry, { guessTypes }: JexlateOptions): FieldSpec {
  const read = NAME.test(from) ? { src: from } : { expr: expressionOf(from) };
  if (as === 'json') return { ...read, transformer: ['parseJson'] };
  return as ? { ...read, type: as } : { ...read, transformer: guessTypes ? ['guessType'] : [] };
}

function isEntry(given: unknown): given is Entry {
  return isPlainObject(given) && typeof given.from === 'string';
}

function fieldOf(given: unknown, place: Place, options: JexlateOptions): FieldSpec {
  if (!isEntry(given)) return { flatten: true, type: modelOf(given, place, options) };
  const mistakes = optionMistakes(given, ENTRY);
  for (const mistake of mistakes) place.mistake(mistake);
  if (mistakes.length > 0) return {};
  const literal = literalIn(given.from, place.at('from'));
  if (literal) return literal;
  const isList = given.from.endsWith('[]');
  if (isList !== 'values' in given) place.mistake('a from that ends in [] and values go together');
  const { transformer = [], ...field } =
    isList && 'values' in given ? listOf(given, place, options) : valueOf(given, options);
  const { required } = given;
  const [when, validate] = [given.if, given.validate].map((text) => text && expressionOf(text));
  // A field that `when` skips is not missed, but jexlate misses it.
  const demanded =
    required && when ? [{ expr: when, code: 'required', message: 'is required' }] : [];
  const rules = [...demanded, ...(validate ? [{ expr: validate }] : [])];
  return {
    ...field,
    // A null that was read is left out. One that comes of the text "null" is kept.
    transformer: ['dropNull', ...(transformer as StepSpec[])],
    when: required ? undefined : when,
    required,
    nullable: required && !isList && (transformer as StepSpec[]).length > 0 ? true : undefined,
    rules: rules.length > 0 ? rules : undefined,
  };
}

function modelOf(template: unknown, place: Place, options: JexlateOptions): ModelSpec {
  const entries: Data = isPlainObject(template)
    ? template
    : (place.mistake(`must be an object, got ${kindOf(template)}`) ?? {});
  const keys = Object.keys(entries);
  return {
    fields: recordFrom(
      keys,
      keys.map((key) => fieldOf(entries[key], place.at(key), options)),
    ) as ModelSpec['fields'],
  };
}

/**
 * The spec for a jexlate template, or its JSON text. jexlate's `functions`, `transforms` and
 * `binaryOps` go to `loadMapping` as they are.
 *
 * @example
 * loadMapping(fromJexlate({ Title: { from: 'title|shout' } }), { transforms: { shout } });
 */
export function fromJexlate(template: object | string, options: JexlateOptions = {}): MappingSpec {
  const place = new Place();
  for (const mistake of optionMistakes(options, { guessTypes: FLAG }))
    place.mistakes.push(`fromJexlate: ${mistake}`);
  const model = modelOf(readDocument(template, place), place, options);
  if (place.mistakes.length > 0) throw new DefinitionError(place.mistakes);
  return JSON.parse(JSON.stringify({ version: SPEC_VERSION, ...model })) as MappingSpec;
}
