import { type Data, isPlainObject, kindOf } from '@mapwright/core/values';
import type { InferInput } from '@mapwright/infer';
import { tableInput } from '@mapwright/infer/internal';
import { describeTable, type ReadOptions } from '@mapwright/node';
import { isDatabaseUrl } from '@mapwright/node/internal';
import { DataError } from '../output/failure.ts';
import { say } from '../output/messages.ts';
import { UsageError } from '../output/usage-error.ts';
import { isModule } from './import-module.ts';
import { nameOfInput } from './input.ts';
import { loadSpec, loadType } from './load-type.ts';
import { readSamples, type Samples } from './samples.ts';

export interface FieldSettings {
  readonly sampleSize: number;
  readonly table?: string | undefined;
  readonly registry?: string | undefined;
  readonly read?: ReadOptions;
}

/** Something that has fields, and what it turned out to be. */
export interface LoadedFields {
  readonly input: InferInput;
  readonly kind: 'table' | 'model' | 'spec' | 'schema' | 'records';
  readonly samples?: Samples;
}

const MAX_WARNINGS = 10;

function kindOfDocument({
  version,
  fields,
  $schema,
  type,
  properties,
}: Data): LoadedFields['kind'] {
  if (typeof version === 'number' && isPlainObject(fields)) return 'spec';
  const isList =
    Array.isArray(fields) &&
    fields.length > 0 &&
    fields.every((field) => isPlainObject(field) && typeof field.name === 'string');
  const isJsonSchema =
    String($schema).includes('json-schema.org') || (type === 'object' && isPlainObject(properties));
  return isList || isJsonSchema ? 'schema' : 'records';
}

/** A database's table, `module#Export`, or a file of records, of a schema or of a spec. */
export async function loadFields(
  reference: string,
  settings: FieldSettings,
): Promise<LoadedFields> {
  const { table, sampleSize, read = {} } = settings;
  if (isDatabaseUrl(reference) || /^\w{2,}:\/\//.test(reference))
    return {
      kind: 'table',
      input: { schemaDefinition: await describeTable(reference, { table, sampleSize }) },
    };
  const name = nameOfInput(reference);
  if (table !== undefined) throw new UsageError(`A table was named, but ${name} is no database.`);
  if (isModule(reference)) return { kind: 'model', input: await loadType(reference) };

  let warnings = 0;
  const samples = await readSamples(reference, read, sampleSize, (description) => {
    if (++warnings <= MAX_WARNINGS) say(`Skipped ${description}`);
  });
  if (warnings > MAX_WARNINGS) say(`Skipped ${warnings - MAX_WARNINGS} more.`);
  const { shape, records } = samples;
  const { columns } = shape;
  if (columns?.length)
    return { kind: 'records', samples, input: tableInput({ columns, records: records as Data[] }) };
  if (records.length === 0) throw new DataError(`${name} has no records.`);
  const other = records.findIndex((record) => !isPlainObject(record));
  if (other >= 0) throw new DataError(`${name}: expected objects, got ${kindOf(records[other])}.`);
  const [first] = records as [Data];
  const kind = shape.isSingle && !read.path ? kindOfDocument(first) : 'records';
  if (kind === 'spec') return { kind, input: await loadSpec(name, first, settings) };
  if (kind === 'schema') return { kind, input: { schemaDefinition: first } };
  return { kind, samples, input: { records: records as Data[] } };
}
