import { isPlainObject } from '@mapwright/core/values';
import { conjoin, listedValues, propertiesOf, requiredKeys, type Union } from './conjunction.ts';
import { type ClassDeclaration, type TypeNode, type Value, withoutAlias } from './declarations.ts';
import { entriesOf, type NamedSchema } from './named-schemas.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';

/** A class in a union, with all the schemas that hold for it. */
export interface Choice {
  readonly type: ClassDeclaration;
  readonly parts: readonly Schema[];
}

export function discriminatorOf({ discriminator }: Schema): string | undefined {
  const key = isPlainObject(discriminator) ? discriminator.propertyName : discriminator;
  return typeof key === 'string' ? key : undefined;
}

/** The values that a class allows for a key, if it lists them. */
export function listedTags(
  document: SchemaDocument,
  { parts }: ClassDeclaration,
  key: string,
): string[] {
  const schemas = propertiesOf(document, parts).get(key) ?? [];
  const values = listedValues(conjoin(document, schemas).parts) ?? [];
  const isTag = (value: unknown): boolean => typeof value !== 'object';
  return values.every(isTag) ? values.map(String) : [];
}

function byTag(
  tagKey: string,
  tagged: readonly (readonly [ClassDeclaration, readonly string[]])[],
): Extract<TypeNode, { kind: 'oneOf' }> | undefined {
  const entries = tagged.flatMap(([type, tags]) => tags.map((tag) => [tag, type] as const));
  const members = new Map(entries);
  const isClear =
    tagged.every(([, tags]) => tags.length > 0) &&
    entries.every(([tag, type]) => members.get(tag) === type);
  return isClear ? { kind: 'oneOf', tagKey, members } : undefined;
}

/** The union that a discriminator states. A tag is from its mapping, or listed, or the schema's name. */
export function discriminated(
  document: SchemaDocument,
  named: readonly NamedSchema[],
  owner: Schema,
  choices: readonly Choice[],
): ReturnType<typeof byTag> {
  const tagKey = discriminatorOf(owner)!;
  const mapping = entriesOf((owner.discriminator as Schema).mapping).map(([tag, target]) => {
    const schema = named.find(({ key }) => key === target)?.schema;
    return { tag, schema: schema ?? document.follow(owner, target) };
  });
  const tagsOf = ({ type, parts }: Choice): string[] => {
    const nearest = parts.find(
      (part) => part !== owner && named.some(({ schema }) => schema === part),
    );
    const own = nearest ?? type.schema;
    const mapped = mapping.filter(({ schema }) => schema === own).map(({ tag }) => tag);
    if (mapped.length > 0) return mapped;
    const listed = listedTags(document, type, tagKey);
    const key = named.find(({ schema }) => schema === own)?.key;
    if (key !== undefined && (listed.length === 0 || listed.includes(key))) return [key];
    return listed;
  };
  const union = byTag(
    tagKey,
    choices.map((choice) => [choice.type, tagsOf(choice)]),
  );
  if (!union)
    document.warn(owner, 'the discriminator does not tell the members apart, and is not used');
  return union;
}

/** The union by a key that every class requires, and for which each lists other values. */
export function implicitlyTagged(
  document: SchemaDocument,
  classes: readonly ClassDeclaration[],
): TypeNode | undefined {
  const required = classes.map(({ parts }) => requiredKeys(parts));
  for (const key of required[0]!) {
    if (!required.every((keys) => keys.has(key))) continue;
    const union = byTag(
      key,
      classes.map((type) => [type, listedTags(document, type, key)]),
    );
    if (union) return union;
  }
  return undefined;
}

/** The kinds of JSON value that a type may take. */
function kindsOf(given: TypeNode): string[] {
  const type = withoutAlias(given);
  switch (type.kind) {
    case 'scalar':
      return [{ Number: 'number', Boolean: 'boolean' }[type.name as string] ?? 'string'];
    case 'enum':
      return type.values.map((value) => typeof value);
    case 'open':
      return type.of === 'value' ? ['string', 'number', 'boolean', 'object', 'array'] : [type.of];
    case 'anyOf':
      return type.parts.flatMap((part) => kindsOf(part.type));
    case 'list':
    case 'tuple':
      return ['array'];
    case 'class':
    case 'oneOf':
    case 'record':
      return ['object'];
  }
}

function mayOverlap(one: TypeNode, other: TypeNode): boolean {
  const [first, second] = [withoutAlias(one), withoutAlias(other)];
  if (first.kind === 'enum' && second.kind === 'enum')
    return first.values.some((value) => second.values.includes(value));
  return kindsOf(first).some((kind) => kindsOf(second).includes(kind));
}

export function warnOfOverlap(
  document: SchemaDocument,
  union: Union,
  members: readonly Value[],
): void {
  const overlaps = members.some((one, at) =>
    members
      .slice(0, at)
      .some((other) => (one.isNullable && other.isNullable) || mayOverlap(one.type, other.type)),
  );
  if (union.keyword === 'oneOf' && overlaps)
    document.warn(union.owner, 'oneOf is read as anyOf, so a value may fit several members');
}

/** One type for members that have no tag. Lists of values become one list. */
export function untagged(members: readonly Value[]): Omit<Value, 'isNullable'> {
  const anything = members.find(
    ({ type, rules }) => type.kind === 'open' && type.of === 'value' && rules.length === 0,
  );
  if (anything || members.length === 1) return anything ?? members[0]!;
  const flat = members.flatMap((member) =>
    member.type.kind === 'anyOf' ? member.type.parts : member,
  );
  const values = flat.flatMap(({ type }) => (type.kind === 'enum' ? type.values : []));
  const others = flat.filter(({ type }) => type.kind !== 'enum');
  const listed: TypeNode = { kind: 'enum', values: [...new Set(values)] };
  if (others.length === 0) return { type: listed, rules: [] };
  const parts =
    values.length > 0 ? [{ type: listed, rules: [], isNullable: false }, ...others] : others;
  return { type: { kind: 'anyOf', parts }, rules: [] };
}
