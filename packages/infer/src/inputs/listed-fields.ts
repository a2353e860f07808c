import { FLAG, type OptionKind, optionMistakes, TEXT, TEXTS } from '@mapwright/core/mistakes';
import { isRecord, kindOf, recordFrom } from '@mapwright/core/values';
import { type FieldType, quoted } from '@mapwright/csv';
import { unknownName } from '@mapwright/specs/internal';
import type { InputField, Reading } from './field.ts';
import { fieldOfValues } from './record-fields.ts';

/** One of the `fields` of a schema definition. */
export interface ListedField {
  readonly name: string;
  /** A `FieldType`, or a usual other name for one, such as `float` or `varchar(20)`. */
  readonly type?: string | undefined;
  /** The same as `type`. */
  readonly dtype?: string | undefined;
  readonly required?: boolean | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly samples?: readonly unknown[] | undefined;
  readonly description?: string | undefined;
}

const MEMBERS: Record<Exclude<keyof ListedField, 'description'>, OptionKind> = {
  name: TEXT,
  type: TEXT,
  dtype: TEXT,
  required: FLAG,
  aliases: TEXTS,
  samples: ['an array', Array.isArray],
};

const TYPE_SPELLINGS: Record<FieldType, RegExp> = {
  string: /^(string|str|text|n?(var)?char2?|n?clob|utf8|uuid|email|url|time|category)$/,
  integer: /^(integer|u?int\d*|(tiny|small|big)int|long)$/,
  number: /^(number|float\d*|double|real|decimal|numeric)$/,
  boolean: /^bool(ean)?$/,
  date: /^date$/,
  datetime: /^(date-?time\d*|timestamp(tz)?)$/,
  array: /^(array|list)$/,
  object: /^(object|jsonb?)$/,
  unknown: /^(unknown|any)$/,
};

function typeNamed(spelling: string, place: string, reading: Reading): FieldType | undefined {
  const bare = spelling.toLowerCase().split(/[([]/, 1)[0]!.trim();
  const types = Object.keys(TYPE_SPELLINGS) as FieldType[];
  const type =
    types.find((each) => TYPE_SPELLINGS[each].test(bare)) ??
    reading.refuse(`${place}: ${unknownName('type', spelling, types).replace(/\?$/, '')}`);
  return type === 'unknown' ? undefined : type;
}

/** Members that are not ours, and a description that is no text, are passed over: the list may be another tool's. */
export function fieldsOfList(list: readonly unknown[], reading: Reading): InputField[] {
  const seen = new Set<string>();
  return Array.from(list, (given, at) => {
    reading.count();
    const place = `fields[${at}]`;
    if (!isRecord(given)) return reading.refuse(`${place} must be an object, got ${kindOf(given)}`);
    const keys = Object.keys(MEMBERS);
    const known = recordFrom(
      keys,
      keys.map((key) => given[key]),
    );
    const mistakes = optionMistakes(known, MEMBERS);
    if (known.name === undefined) mistakes.push('name is missing');
    if (mistakes.length > 0) reading.refuse(`${place}: ${mistakes.join('; ')}`);
    const {
      name,
      dtype,
      type = dtype,
      required,
      aliases,
      samples = [],
    } = known as unknown as ListedField;
    if (seen.has(name)) reading.refuse(`${place}: the name ${quoted(name)} is given twice`);
    seen.add(name);
    const { path, values, item, items } = fieldOfValues(
      [name],
      samples.slice(0, reading.sampleSize),
      reading,
    );
    const declaredType = type === undefined ? undefined : typeNamed(type, place, reading);
    const description = typeof given.description === 'string' ? given.description : undefined;
    return { path, values, item, items, declaredType, required, aliases, description };
  });
}
