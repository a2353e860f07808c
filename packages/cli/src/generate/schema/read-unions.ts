import { wordsOf } from '../words.ts';
import { allowsNull, conjoin, propertiesOf, requiredKeys, type Union } from './conjunction.ts';
import type { ClassDeclaration, TypeNode } from './declarations.ts';
import { type Holder, isOpen, type Reading, type Typed } from './reading.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';
import {
  type Choice,
  discriminated,
  discriminatorOf,
  implicitlyTagged,
  listedTags,
  untagged,
  warnOfOverlap,
} from './unions.ts';

/** A tag that may be absent is not demanded, unless nothing else tells the members apart. */
function needsTag(
  document: SchemaDocument,
  owner: Schema,
  classes: readonly ClassDeclaration[],
): boolean {
  const key = discriminatorOf(owner)!;
  const required = classes.map(({ parts }) => [...requiredKeys(parts)].sort());
  if (required.every((keys) => keys.includes(key))) return true;
  const differ = new Set(required.map(String)).size === classes.length;
  const outcome = differ ? 'is not used, since its key is optional' : 'makes its key required';
  document.warn(owner, `the discriminator ${outcome}`);
  return !differ;
}

/** One class reads better than a copy of it for each set of required keys. */
export function onlyRequiresKeys(
  reading: Reading,
  { owner, keyword, members }: Union,
  parts: readonly Schema[],
): boolean {
  const isRuleOnly =
    parts.some((part) => 'properties' in part) &&
    members.every((member) =>
      Object.keys(member).every((key) => /^(required|title|description)$/.test(key)),
    );
  if (isRuleOnly) reading.document.warn(owner, `the keys that ${keyword} requires are not checked`);
  return isRuleOnly;
}

export function readUnion(
  reading: Reading,
  union: Union,
  parts: readonly Schema[],
  holder: Holder,
): Typed {
  const { document } = reading;
  // What stands beside the union holds for each of its members.
  const all = union.members.map((member) => ({
    ...reading.valueOf([member, ...parts], holder, true),
    isNullable: allowsNull(document, member),
    member,
  }));
  const members = all.filter((member) => !isOpen(member, 'nothing'));
  if (members.length === 0) return all[0]!;
  const choices = members.flatMap(({ type, member }): Choice | [] =>
    type.kind === 'class' ? { type, parts: conjoin(document, [member]).parts } : [],
  );
  const classes = choices.map(({ type }) => type);
  const owner = [union.owner, ...parts].find((part) => discriminatorOf(part) !== undefined);
  const hasOnlyClasses = choices.length === members.length;
  if (owner && !hasOnlyClasses)
    document.warn(owner, 'the discriminator is not used, since not every member is a class');
  const tagged =
    (owner &&
      hasOnlyClasses &&
      needsTag(document, owner, classes) &&
      discriminated(document, reading.named, owner, choices)) ||
    (classes.length > 1 && implicitlyTagged(document, classes));
  if (classes.length > 1) describeMembers(reading, classes, tagged || undefined);
  if (!tagged) {
    warnOfOverlap(document, union, all);
    return untagged(members);
  }
  const one = { type: tagged, rules: [], isNullable: false };
  const others = all.filter(({ type }) => type.kind !== 'class');
  warnOfOverlap(document, union, [one, ...others]);
  return untagged([one, ...others.filter((member) => members.includes(member))]);
}

/** An inline member is named after its tag, or after a key that only it has. */
function describeMembers(
  reading: Reading,
  classes: readonly ClassDeclaration[],
  union: TypeNode | undefined,
): void {
  const keys = classes.map(({ parts }) => [
    ...new Set([...requiredKeys(parts), ...propertiesOf(reading.document, parts).keys()]),
  ]);
  for (const [at, type] of classes.entries()) {
    const [tag] = union?.kind === 'oneOf' ? listedTags(reading.document, type, union.tagKey) : [];
    const own = keys[at]!.find((key) =>
      keys.every((other, of) => of === at || !other.includes(key)),
    );
    const label = tag ?? (own && `with ${own}`);
    if (label && type.uses.length === 1) type.uses[0]!.words.push(...wordsOf(label));
  }
}
