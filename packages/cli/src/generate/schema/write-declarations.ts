import { applyNaming } from '@mapwright/core/values';
import { type FieldNames, nameFields } from '../name-fields.ts';
import {
  brokenUp,
  decorated,
  docComment,
  importLine,
  inComment,
  literal,
  pathTo,
  withUnion,
} from '../source-text.ts';
import { constantOf, isSameField } from './class-table.ts';
import {
  type AliasDeclaration,
  type ClassDeclaration,
  type Declaration,
  declarationsIn,
  type Field,
  type TypeNode,
} from './declarations.ts';
import { defaultCode, nullabilityOf, ruleCalls } from './field-options.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';
import { FROM_VALIDATORS, SUPPORT_CODE } from './support-code.ts';
import { declaredType, type Need, staticMembers } from './write-types.ts';

/** Who uses the classes: the API's server, its client, or a program that passes its data on. */
export type Side = 'server' | 'client' | 'both';

export interface WriteOptions {
  readonly side: Side;
  readonly isStrict: boolean;
}

/** A class and its subclasses share their model's options. */
interface Family extends FieldNames {
  readonly requiresByDefault: boolean;
}

interface Module extends WriteOptions {
  readonly document: SchemaDocument;
  readonly need: Need;
  readonly written: Set<Declaration>;
}

export function accessOf({ parts }: Field): 'readOnly' | 'writeOnly' | undefined {
  return (['readOnly', 'writeOnly'] as const).find((keyword) =>
    parts.some((part) => part[keyword] === true),
  );
}

function demands(field: Field, side: Side): boolean {
  return field.isRequired && !(side === 'both' && accessOf(field));
}

function ancestorOf(declaration: ClassDeclaration): ClassDeclaration {
  return declaration.base ? ancestorOf(declaration.base) : declaration;
}

function ownFields({ fields, base }: ClassDeclaration): readonly Field[] {
  return fields.filter(
    (field) => !base?.fields.some((other) => other.key === field.key && isSameField(field, other)),
  );
}

function familiesOf(
  classes: readonly ClassDeclaration[],
  side: Side,
): Map<ClassDeclaration, Family> {
  const members = new Map<ClassDeclaration, Field[]>();
  for (const one of classes)
    members.set(ancestorOf(one), [...(members.get(ancestorOf(one)) ?? []), ...ownFields(one)]);
  return new Map(
    [...members].map(([ancestor, fields]) => {
      const required = fields.filter((field) => demands(field, side)).length;
      const names = nameFields([...new Set(fields.map(({ key }) => key))]);
      return [
        ancestor,
        { ...names, requiresByDefault: required > 1 && required * 2 > fields.length },
      ];
    }),
  );
}

function commentOn(parts: readonly Schema[], tags: readonly string[] = [], indent = ''): string[] {
  const text = parts.map((part) => part.description).find((one) => typeof one === 'string') ?? '';
  const deprecated = parts.some((part) => part.deprecated === true) ? ['@deprecated'] : [];
  return docComment([inComment(text), ...tags, ...deprecated], indent);
}

function isAhead(type: TypeNode, { written }: Module): boolean {
  return declarationsIn(type).some((declaration) => !written.has(declaration));
}

function annotationOf(
  type: TypeNode,
  holdsNull: boolean,
  owner: ClassDeclaration,
  module: Module,
): string[] {
  if (type.kind === 'open' && type.of === 'nothing') return [holdsNull ? 'null' : 'never'];
  const ahead = declarationsIn(type).filter((one) => one !== owner && !module.written.has(one));
  // `emitDecoratorMetadata` would read the class before it is defined.
  const guarded = (member: string): string =>
    ahead.some(({ name }) => name === member) && module.need('type Ref')
      ? `Ref<${member}>`
      : member;
  return staticMembers(type, holdsNull).map(guarded);
}

/** Only a server fills in a default: a client would make up what the server did not send. */
function defaultOf(field: Field, module: Module): { code?: string; tags: string[] } {
  const part = field.parts.find((one) => one.default !== undefined);
  if (!part) return { tags: [] };
  const tags = [`@defaultValue ${inComment(JSON.stringify(part.default))}`];
  if (module.side !== 'server' || field.isRequired || accessOf(field) === 'readOnly')
    return { tags };
  const code = defaultCode(part.default, field.value);
  if (code) return { code, tags: [] };
  module.document.warn(
    part,
    'the default is not applied, since the property cannot hold it as it is',
  );
  return { tags };
}

function writeField(
  field: Field,
  owner: ClassDeclaration,
  family: Family,
  module: Module,
): string[] {
  const { key, value, parts, schemas } = field;
  const { type } = value;
  const { document, need, side } = module;
  const property = family.properties.get(key)!;
  const inherited = owner.base?.fields.find((other) => other.key === key);
  const isRequired = demands(field, side);
  const access = side !== 'both' && accessOf(field);
  const only = access && ((access === 'readOnly') === (side === 'server') ? 'out' : 'in');
  const isTyped = type.kind !== 'open' || type.of === 'object' || type.of === 'array';
  const declared = isTyped
    ? (isAhead(type, module) ? '() => ' : '') + declaredType(type, need)
    : '';
  const nulls = nullabilityOf(document, field, isRequired, need);
  const nullable = inherited?.value.isNullable ? false : nulls.nullable;
  const rules = [...nulls.rules, ...ruleCalls(document, value, need)];
  const { code: initial, tags } = defaultOf(field, module);
  // A class or an alias has its own comment.
  const described =
    type.kind === 'class' || type.kind === 'alias'
      ? parts.filter((part) => part !== type.schema || schemas.includes(part))
      : parts;
  const options = [
    applyNaming(family.naming, property) !== key && `src: ${literal(pathTo(key))}`,
    isTyped && `type: ${declared}`,
    isRequired !== (inherited ? demands(inherited, side) : family.requiresByDefault) &&
      `required: ${isRequired}`,
    nullable !== undefined && `nullable: ${nullable}`,
    initial && `default: ${initial}`,
    only && `only: '${only}'`,
    described.some((part) => part.deprecated === true) && 'deprecated: true',
    rules.length > 0 && `rules: [${rules.join(', ')}]`,
  ].filter(Boolean);
  const argument = options.length > (isTyped ? 1 : 0) ? `{ ${options.join(', ')} }` : declared;
  const annotation = annotationOf(type, nulls.holdsNull, owner, module);
  // A field that is never read is not there until the program sets it.
  const isCertain = (isRequired || !!initial) && only !== 'out';
  const member = inherited
    ? `override ${property} = ${literal(constantOf(field)!)} as const;`
    : withUnion(`${property}${isCertain ? '!' : '?'}:`, annotation, '  ');
  const decorator = brokenUp(`@${need('MapField')}(${argument})`, '  ');
  return [...commentOn(described, tags, '  '), decorated(decorator, member)];
}

function writeClass(declaration: ClassDeclaration, family: Family, module: Module): string[] {
  const { name, base, unknownKeys, schema } = declaration;
  const fields = ownFields(declaration).map((field) =>
    writeField(field, declaration, family, module).join('\n'),
  );
  const options = [
    !base && family.naming && `naming: '${family.naming}'`,
    !base && family.requiresByDefault && 'required: true',
    !base && module.isStrict && 'strict: true',
    unknownKeys !== base?.unknownKeys && `unknownKeys: '${unknownKeys}'`,
  ].filter(Boolean);
  const keepsKeys = unknownKeys === 'keep' && base?.unknownKeys !== 'keep';
  const members = [...(keepsKeys ? ['  [key: string]: unknown;'] : []), ...fields];
  const body = members.join(members.some((member) => member.includes('\n')) ? '\n\n' : '\n');
  return [
    // An inline object's description is on the field that holds it.
    ...commentOn(
      declaration.uses.length > 0 && module.document.keysTo(schema).at(-2) === 'properties'
        ? []
        : [schema],
    ),
    ...(options.length > 0 ? [`@${module.need('Model')}({ ${options.join(', ')} })`] : []),
    `export class ${name}${base ? ` extends ${base.name}` : ''} {${body && `\n${body}\n`}}`,
  ];
}

function writeAlias({ name, schema, value: { type } }: AliasDeclaration, module: Module): string[] {
  const declared = declaredType(type, module.need);
  const code = isAhead(type, module) ? `${module.need('lazy')}(() => ${declared})` : declared;
  return [
    ...commentOn([schema]),
    withUnion(`export type ${name} =`, staticMembers(type), ''),
    brokenUp(`export const ${name} = ${code};`, ''),
  ];
}

function preamble(needed: Set<string>): string[] {
  const support = [...SUPPORT_CODE].filter(([name]) => needed.delete(name)).map(([, one]) => one);
  const names = [...new Set([...needed, ...support.flatMap(({ imports }) => imports)])];
  const isRule = (name: string): boolean => FROM_VALIDATORS.includes(name.replace('type ', ''));
  const imports = Object.entries({
    mapwright: names.filter((name) => !isRule(name)),
    'mapwright/validators': names.filter(isRule),
  }).flatMap(([from, list]) => (list.length > 0 ? importLine(list, from) : []));
  return [imports.join('\n'), ...support.map(({ code }) => code)].filter(Boolean);
}

/** The source of a module that exports the declarations, which are in order. */
export function writeDeclarations(
  document: SchemaDocument,
  declarations: readonly Declaration[],
  options: WriteOptions,
): string {
  const needed = new Set<string>();
  const need: Need = (name) => (needed.add(name), name);
  const module: Module = { ...options, document, need, written: new Set() };
  const families = familiesOf(
    declarations.filter((one) => one.kind === 'class'),
    options.side,
  );
  const blocks = declarations.map((one) => {
    const lines =
      one.kind === 'alias'
        ? writeAlias(one, module)
        : writeClass(one, families.get(ancestorOf(one))!, module);
    module.written.add(one);
    return lines.join('\n');
  });
  return `${[...preamble(needed), ...blocks].join('\n\n')}\n`;
}
