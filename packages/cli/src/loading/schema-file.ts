import { type Data, isPlainObject, kindOf } from '@mapwright/core/values';
import { jsonEntry } from '@mapwright/node/internal';
import { DataError, inFile } from '../output/failure.ts';
import { nameOfInput, readWholeText } from './input.ts';

/** The uses of an anchor, times the aliases inside it. It stops a small file from unfolding without end. */
const MAX_ALIASES = 10_000;

export function isYamlFile(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

async function parseYaml(name: string, text: string): Promise<unknown> {
  const { parse } = await import('yaml');
  try {
    return parse(text, {
      merge: true,
      maxAliasCount: MAX_ALIASES,
      logLevel: 'error',
      schema: 'core',
    });
  } catch (error) {
    const [reason = ''] = (error as Error).message.split('\n');
    throw new DataError(`${name}: cannot be read as YAML: ${reason.replace(/:$/, '')}.`, {
      cause: error,
    });
  }
}

function parseJson(name: string, text: string): unknown {
  const { record, error } = jsonEntry(1, text);
  if (error) throw inFile(name, error);
  return record;
}

/** A JSON Schema or an API description, as JSON or YAML. */
export async function readSchemaFile(file: string): Promise<Data> {
  const [name, text] = [nameOfInput(file), await readWholeText(file)];
  const isJson = !isYamlFile(file) && /^\s*[{[]/.test(text);
  const document = isJson ? parseJson(name, text) : await parseYaml(name, text);
  if (isPlainObject(document)) return document;
  throw new DataError(`${name}: expected a schema, got ${kindOf(document)}.`);
}
