import type { Data } from '@mapwright/core/values';
import { checkName } from '../generate-classes.ts';
import { type Declaration, inOrder } from './declarations.ts';
import { rulesIn } from './field-options.ts';
import { nameInlineClasses } from './name-inline-classes.ts';
import { type NamedSchema, namedSchemas, selectSchemas } from './named-schemas.ts';
import { TypeReader } from './read-types.ts';
import { SchemaDocument, type SchemaWarning } from './schema-document.ts';
import { SCHEMA_NAMES_IN_USE } from './support-code.ts';
import { accessOf, type Side, writeDeclarations } from './write-declarations.ts';

export interface SchemaOptions {
  /** What to call the root of a JSON Schema. By default its title, or else `fallbackName`. */
  readonly name?: string | undefined;
  readonly fallbackName?: string | undefined;
  /** Only these, and what they need. */
  readonly schemas?: readonly string[] | undefined;
  /** Also the bodies of requests and responses. */
  readonly operations?: boolean | undefined;
  readonly side?: Side | undefined;
  /** Converts values of other types, and checks no format of text. */
  readonly lenient?: boolean | undefined;
}

export interface GeneratedModule {
  readonly source: string;
  readonly warnings: readonly SchemaWarning[];
  /** Some field is `readOnly` or `writeOnly`, so it matters which side the classes are for. */
  readonly hasSides: boolean;
}

function rootsOf(
  named: readonly NamedSchema[],
  { schemas, operations }: SchemaOptions,
): NamedSchema[] {
  if (named.length === 0) throw new RangeError('The document has no schemas to make classes from.');
  const defined = schemas ? selectSchemas(named, schemas) : named.filter(({ isBody }) => !isBody);
  const bodies = operations || defined.length === 0 ? named.filter(({ isBody }) => isBody) : [];
  return [...new Set([...defined, ...bodies])];
}

/** Rules belong to fields, so those of a list or a text that no class holds have no place. */
function warnOfLooseRules(document: SchemaDocument, declarations: readonly Declaration[]): void {
  const fields = declarations.flatMap((one) => (one.kind === 'class' ? one.fields : []));
  const held = new Set(
    fields.flatMap(({ value }) => [...value.rules, ...rulesIn(value.type)]).map(({ from }) => from),
  );
  for (const one of declarations) {
    if (one.kind !== 'alias') continue;
    for (const { from, keyword } of [...one.value.rules, ...rulesIn(one.value.type)])
      if (!held.has(from)) document.warn(from, `${keyword} is not checked outside a class`);
  }
}

/**
 * The source of a TypeScript module for a JSON Schema or an API description. Throws a `TypeError`
 * for a wrong option, and a `RangeError` for a document that cannot be used.
 */
export function generateFromSchema(root: Data, options: SchemaOptions = {}): GeneratedModule {
  const { name, fallbackName = 'Root', side = 'server', lenient = false } = options;
  if (name !== undefined) checkName(name, SCHEMA_NAMES_IN_USE);
  const document = new SchemaDocument(root);
  const named = namedSchemas(
    document,
    name ?? (typeof root.title === 'string' ? root.title : fallbackName),
  );
  const reader = new TypeReader(document, named, !lenient);
  const roots = reader.declare(rootsOf(named, options));
  nameInlineClasses(reader.classes, reader.takenNames);
  // A named text or number is written out in each field, with its rules, so its name would be noise.
  const isNoise = (one: Declaration): boolean =>
    one.kind === 'alias' &&
    one.value.type.kind === 'scalar' &&
    !options.schemas &&
    one.schema !== root &&
    named.some((other) => other.schema === one.schema && !other.isBody);
  const wanted = roots.filter((one) => !isNoise(one));
  const declarations = inOrder(wanted.length > 0 ? wanted : roots);
  warnOfLooseRules(document, declarations);
  return {
    source: writeDeclarations(document, declarations, { side, isStrict: !lenient }),
    warnings: document.warnings,
    hasSides: declarations.some((one) => one.kind === 'class' && one.fields.some(accessOf)),
  };
}
