import { didYouMean, nearest } from '@mapwright/core/mistakes';
import { CONVENTIONS, type Data, isPlainObject } from '@mapwright/core/values';
import { CLASS_NAME } from '../generate-classes.ts';
import { takeName, wordsOf } from '../words.ts';
import { isApiDescription } from './recognise.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';
import { SCHEMA_NAMES_IN_USE } from './support-code.ts';

/** A schema that the document gives a name, or that is the body of an operation. */
export interface NamedSchema {
  /** What the document calls it. The bodies of one operation share its id. */
  readonly key: string;
  /** What the module exports it as. */
  readonly name: string;
  readonly schema: Schema;
  readonly isBody: boolean;
}

type Candidate = Omit<NamedSchema, 'name'> & { readonly label: string };

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/;
const DESCRIBES_ROOT = ['type', 'properties', 'items', 'enum', '$ref', 'allOf', 'anyOf', 'oneOf'];

export function entriesOf(holder: unknown): [string, unknown][] {
  return isPlainObject(holder) ? Object.entries(holder) : [];
}

export function typeNameFor(label: string): string {
  const isReady = /^[A-Z][A-Za-z\d]*$/.test(label);
  const name = isReady ? label : CONVENTIONS.PascalCase(wordsOf(label));
  if (!CLASS_NAME.test(name)) return `Schema${name}`;
  return SCHEMA_NAMES_IN_USE.includes(name) ? `${name}Dto` : name;
}

function followed(document: SchemaDocument, part: unknown): Data {
  const seen = new Set<Data>();
  let current = isPlainObject(part) ? part : {};
  for (; '$ref' in current && !seen.has(current); current = document.follow(current))
    seen.add(current);
  return current;
}

function jsonSchemaOf({ content, schema }: Data): unknown {
  const [, media] = entriesOf(content).find(([type]) => /json|^\*\/\*/.test(type)) ?? [];
  return isPlainObject(media) ? media.schema : schema;
}

function bodiesOf(document: SchemaDocument, key: string, operation: Data): Candidate[] {
  const parameters: unknown[] = Array.isArray(operation.parameters) ? operation.parameters : [];
  const request =
    operation.requestBody ??
    (document.root.swagger && parameters.find((one) => followed(document, one).in === 'body'));
  // An error that many operations share is no body of this one.
  const responses = entriesOf(operation.responses).filter(
    ([status, response]) => status.startsWith('2') || (isPlainObject(response) && !response.$ref),
  );
  return [
    ['request', request] as const,
    ...responses.map(
      ([status, response], at) =>
        [at === 0 && status.startsWith('2') ? 'response' : `response ${status}`, response] as const,
    ),
  ].flatMap(([role, body]) => {
    const schema = jsonSchemaOf(followed(document, body));
    return isPlainObject(schema) ? { key, label: `${key} ${role}`, schema, isBody: true } : [];
  });
}

function operationBodies(document: SchemaDocument): Candidate[] {
  const { paths, webhooks } = document.root;
  return [...entriesOf(paths), ...entriesOf(webhooks)].flatMap(([path, item]) =>
    entriesOf(followed(document, item)).flatMap(([method, operation]) => {
      if (!METHOD.test(method) || !isPlainObject(operation)) return [];
      const { operationId: id } = operation;
      return bodiesOf(document, typeof id === 'string' ? id : `${method} ${path}`, operation);
    }),
  );
}

/** `rootLabel` is what to call the document itself, if it is a schema. */
export function namedSchemas(document: SchemaDocument, rootLabel: string): NamedSchema[] {
  const { root } = document;
  const isApi = isApiDescription(root);
  const holders = [(root.components as Data | undefined)?.schemas, root.$defs, root.definitions];
  const defined = holders.flatMap(entriesOf).map(([key, given]): Candidate => {
    // `true` and `false` are one object each, which must not get a name.
    const schema = isPlainObject(given) ? given : { ...document.schemaIn(root, given) };
    return { key, label: key, schema, isBody: false };
  });
  const hasRoot = !isApi && DESCRIBES_ROOT.some((keyword) => keyword in root);
  // A root that only refers to a definition of its own name is that definition.
  const isTwice = defined.some(
    ({ label, schema }) =>
      typeNameFor(label) === typeNameFor(rootLabel) &&
      hasRoot &&
      !root.properties &&
      '$ref' in root &&
      document.follow(root) === schema,
  );
  const own = { key: rootLabel, label: rootLabel, schema: root, isBody: false };
  const taken = new Map<string, number>();
  return [
    ...(hasRoot && !isTwice ? [own] : []),
    ...defined,
    ...(isApi ? operationBodies(document) : []),
  ].map(({ label, ...rest }) => ({ ...rest, name: takeName(typeNameFor(label), taken) }));
}

/** The schemas that are asked for, by the document's name or by ours. */
export function selectSchemas(
  all: readonly NamedSchema[],
  wanted: readonly string[],
): NamedSchema[] {
  return wanted.flatMap((one) => {
    const byKey = all.filter(({ key }) => key === one);
    const found = byKey.length > 0 ? byKey : all.filter(({ name }) => name === one);
    if (found.length > 0) return found;
    const known = all.flatMap(({ key, name }) => [key, name]);
    throw new TypeError(
      `The document has no schema ${JSON.stringify(one)}${didYouMean(nearest(one, known)) || '.'}`,
    );
  });
}
