import { DefinitionError } from '@mapwright/core';
import {
  type Data,
  FLAG,
  isPlainObject,
  kindOf,
  optionMistakes,
  oneOfTexts,
  recordFrom,
  TEXT,
  ANYTHING,
} from '@mapwright/core/internal';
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

const NAME = /^(?!(?:true|false|null|undefined)$)[A-Za-z_]\w*$/;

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

function listOf({ from, values }: Entry, place: Place, options: JexlateOptions): FieldSpec {
  const src = `[${JSON.stringify(from.slice(0, -2))}]`;
  if (!isEntry(values))
    return { src, type: [modelOf(values, place.at('values'), options)], strict: true };
  const item = { fields: { value: fieldOf(values, place.at('values'), options) } };
  return {
    src,
    type: [item],
    strict: true,
    transformer: [{ use: 'each', transformer: { use: 'select', path: 'value' } }],
  };
}

function valueOf({ from, as }: Entry, { guessTypes }: JexlateOptions): FieldSpec {
  const read = NAME.test(from) ? { src: from } : { expr: from };
  if (as === 'json') return { ...read, transformer: ['parseJson'] };
  return as ? { ...read, type: as } : { ...read, transformer: guessTypes ? ['guessType'] : [] };
}

function isEntry(given: unknown): given is Entry {
  return isPlainObject(given) && typeof given.from === 'string';
}

function fieldOf(given: unknown, place: Place, options: JexlateOptions): FieldSpec {
  if (!isEntry(given)) return { flatten: true, type: modelOf(given, place, options) };
  for (const mistake of optionMistakes(given, ENTRY)) place.mistake(mistake);
  const literal = literalIn(given.from, place.at('from'));
  if (literal) return literal;
  const isList = given.from.endsWith('[]');
  if (isList !== 'values' in given) place.mistake('a from that ends in [] and values go together');
  const { transformer = [], ...field } =
    isList && given.values ? listOf(given, place, options) : valueOf(given, options);
  const { required, validate, if: when } = given;
  // A field that `when` skips is not missed, but jexlate misses it.
  const demanded =
    required && when ? [{ expr: when, code: 'required', message: 'is required' }] : [];
  const rules = [...demanded, ...(validate ? [{ expr: validate }] : [])];
  return {
    ...field,
    transformer: [...(transformer as StepSpec[]), 'dropNull'],
    when: required ? undefined : when,
    required,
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
