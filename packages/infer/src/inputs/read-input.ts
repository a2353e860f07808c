import { DefinitionError, type TypeLike } from '@mapwright/core';
import { modelOfType } from '@mapwright/core/describing';
import { type OptionKind, optionMistakes, TEXT } from '@mapwright/core/mistakes';
import { type Data, isIterable, isRecord, kindOf, readKey } from '@mapwright/core/values';
import { type CsvTable, readCsvText } from '@mapwright/csv';
import type { InputField, Reading } from './field.ts';
import { fieldsOfJsonSchema } from './json-schema-fields.ts';
import { readJsonText } from './json-text.ts';
import { fieldsOfList, type ListedField } from './listed-fields.ts';
import { fieldsOfModel, type Role } from './model-fields.ts';
import { fieldsOfRecords } from './record-fields.ts';

/** Samples, a schema, or a model: a class, or what `defineMapping` or `loadMapping` gave. */
export type InferInput =
  | { readonly records: Iterable<object> }
  | { readonly csvText: string; readonly delimiter?: string | undefined }
  | { readonly jsonText: string }
  | { readonly schemaDefinition: { readonly fields: readonly ListedField[] } | object | string }
  | TypeLike;

const FORMS: Record<string, Record<string, OptionKind>> = {
  records: { records: ['an array of objects', isIterable] },
  csvText: { csvText: TEXT, delimiter: TEXT },
  jsonText: { jsonText: TEXT },
  schemaDefinition: {
    schemaDefinition: [
      'an object or JSON text',
      (given) => isRecord(given) || typeof given === 'string',
    ],
  },
};

function fromRecords(records: Iterable<unknown>, reading: Reading): InputField[] {
  const sample: Data[] = [];
  for (const record of records) {
    if (!isRecord(record))
      return reading.refuse(
        `the record at index ${sample.length} must be an object, got ${kindOf(record)}`,
      );
    if (sample.push(record) === reading.sampleSize) break;
  }
  return fieldsOfRecords(sample, reading);
}

const TABLE = Symbol('table');

/** For the command, which has read the rows of a CSV file already. */
export function tableInput(table: CsvTable): InferInput {
  return { [TABLE]: table } as never;
}

function fromTable({ columns, records }: CsvTable, reading: Reading): InputField[] {
  return columns.map((column) => {
    reading.count();
    return { path: [column], values: records.map((each) => readKey(each, column)), isCell: true };
  });
}

function ownedBy(name: unknown, fields: InputField[]): InputField[] {
  return typeof name === 'string' ? fields.map((field) => ({ ...field, owner: name })) : fields;
}

function fromSchema(given: unknown, reading: Reading): InputField[] {
  const schema = typeof given === 'string' ? readJsonText(given) : given;
  if (!isRecord(schema))
    return reading.refuse(`schemaDefinition must be an object, got ${kindOf(schema)}`);
  if (Array.isArray(schema.fields))
    return ownedBy(schema.name, fieldsOfList(schema.fields, reading));
  if (schema.version !== undefined && isRecord(schema.fields))
    reading.refuse(
      'schemaDefinition is a spec; pass loadMapping(spec) in place of the whole input',
    );
  return ownedBy(schema.title, fieldsOfJsonSchema(schema, reading));
}

export function readInput(input: unknown, role: Role, reading: Reading): InputField[] {
  const model = Array.isArray(input) ? undefined : modelOfType(input);
  if (model?.mistakes.length) throw new DefinitionError([...model.mistakes]);
  if (model) return ownedBy(model.target?.name, fieldsOfModel(model, role, reading));
  const given = isRecord(input) ? input : {};
  if (given[TABLE]) return fromTable(given[TABLE] as CsvTable, reading);
  const forms = Object.keys(FORMS).filter((form) => given[form] !== undefined);
  if (forms.length > 1) reading.refuse(`give only one of ${forms.join(' and ')}`);
  if (!forms[0]) {
    const found = typeof input === 'function' ? 'a class without mapped fields' : kindOf(input);
    return reading.refuse(
      `expected { records }, { csvText }, { jsonText }, { schemaDefinition } or a model, got ${found}`,
    );
  }
  const mistakes = optionMistakes(given, FORMS[forms[0]]!);
  if (mistakes.length > 0) reading.refuse(mistakes.join('; '));
  const { records, csvText, delimiter, jsonText, schemaDefinition } = given;
  if (records) return fromRecords(records as Iterable<unknown>, reading);
  const ofCsv = { delimiter: delimiter as string | undefined, limit: reading.sampleSize };
  if (typeof csvText === 'string') return fromTable(readCsvText(csvText, ofCsv), reading);
  if (typeof jsonText === 'string') return fromRecords([readJsonText(jsonText)].flat(), reading);
  return fromSchema(schemaDefinition, reading);
}
