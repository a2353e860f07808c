import type { BothForms } from '../contracts/forms/forms.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { CompositeNode, Converter, ModelNode, PlanNode } from '../contracts/nodes.ts';
import { defineType, type TypeContext } from '../contracts/type-definition.ts';
import type { Choice } from '../contracts/type-description.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { andThen, type Halt } from '../issues/halt.ts';
import { prototypeChain } from '../model/class-models.ts';
import { mappedUnder } from '../model/origins.ts';
import { formatPath, parsePath, type Path } from '../paths/path.ts';
import { readPath, spellPath } from '../paths/read-path.ts';
import { containerFor, mergeAtPath } from '../paths/write-path.ts';
import { fail, invalidType, under } from '../runtime/failures.ts';
import { takingForms } from '../runtime/read-form.ts';
import { isUnsafeInteger } from '../values/built-ins.ts';
import { type Data, isPlainObject, isRecord } from '../values/records.ts';
import { modelOfType } from './resolve-type.ts';

interface Member {
  readonly tag: string | undefined;
  readonly model: ModelDefinition;
  readonly node: ModelNode;
  /** The property that holds the tag as it was sent, if one does. */
  readonly tagProperty: string | undefined;
}

function tagText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (isUnsafeInteger(value)) return undefined;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

/** The members whose class is the nearest one that the value is an instance of. */
function membersByClass(members: readonly Member[], value: Data): Member[] {
  for (const prototype of prototypeChain(Object.getPrototypeOf(value) as object | null)) {
    const found = members.filter(({ model }) => model.target?.prototype === prototype);
    if (found.length > 0) return found;
  }
  return [];
}

/** Whether a mapped value shows which member it is of. */
function isRecognisable({ model, tagProperty }: Member, members: readonly Member[]): boolean {
  return (
    !!tagProperty ||
    (!!model.target && members.filter((other) => other.model.target === model.target).length === 1)
  );
}

function memberOfValue(members: readonly Member[], value: Data, tagPath: Path): Member | undefined {
  const byClass = membersByClass(members, value);
  if (byClass.length === 1) return byClass[0];
  const candidates = byClass.length > 0 ? byClass : members;
  const tagOf = ({ tagProperty }: Member): string | undefined =>
    (tagProperty ? undefined : mappedUnder.get(value)) ??
    tagText(readPath(value, tagProperty ? [tagProperty] : tagPath));
  const tagged = candidates.find(
    (member) => member.tag !== undefined && member.tag === tagOf(member),
  );
  const fallback = candidates.find(({ tag }) => tag === undefined);
  if (tagged || !fallback) return tagged;
  // A value of a member that cannot be recognised must not be written as the fallback.
  const isCertain =
    mappedUnder.has(value) ||
    tagOf(fallback) !== undefined ||
    candidates.every((member) => member === fallback || member.tagProperty);
  return isCertain ? fallback : undefined;
}

function withTag(output: unknown, tagPath: Path, tag: string | undefined): unknown {
  if (tag === undefined || !isPlainObject(output) || readPath(output, tagPath) != null)
    return output;
  const tagged = containerFor(tagPath[0]);
  mergeAtPath(tagged, tagPath, tag);
  mergeAtPath(tagged, [], output);
  mergeAtPath(tagged, tagPath, tag);
  return tagged;
}

function unionNode(tagPath: Path, members: readonly Member[], context: TypeContext): CompositeNode {
  const { direction, ignoreCase } = context;
  const byTag = new Map(members.map((member) => [member.tag, member]));
  const unrecognisable = new Set(members.filter((member) => !isRecognisable(member, members)));
  const tags = members.flatMap(({ tag }) => tag ?? []);
  const message = `expected one of ${tags.map((tag) => JSON.stringify(tag)).join(', ')}`;
  const unknownTag = (value: Data): Halt =>
    under(spellPath(value, tagPath, ignoreCase), fail('unknown_tag', message, { tags }));
  const memberOfSource = (source: Data): Member | undefined =>
    !isPlainObject(source) && membersByClass(members, source).length > 0
      ? memberOfValue(members, source, tagPath)
      : (byTag.get(tagText(readPath(source, tagPath, ignoreCase))) ?? byTag.get(undefined));

  return {
    kind: 'composite',
    expected: 'object',
    isOwn: (value) => isRecord(value) && membersByClass(members, value).length > 0,
    modelToPatch(current, source) {
      const member = memberOfValue(members, current, tagPath);
      const keepsMember = readPath(source, tagPath, ignoreCase) === undefined;
      return keepsMember || memberOfSource(source) === member ? member?.node : undefined;
    },
    build(link): Converter {
      const converters = new Map(members.map((member) => [member, link(member.node)]));
      const convert: Converter = (value, depth, call) => {
        if (!isRecord(value)) return invalidType('object', value);
        const member =
          direction === 'in' ? memberOfSource(value) : memberOfValue(members, value, tagPath);
        if (!member) return unknownTag(value);
        const result = converters.get(member)!(value, depth, call);
        if (direction === 'out')
          return andThen(result, (output) => withTag(output, tagPath, member.tag));
        if (!unrecognisable.has(member)) return result;
        return andThen(result, (mapped) => {
          if (isRecord(mapped)) mappedUnder.set(mapped, member.tag);
          return mapped;
        });
      };
      return takingForms(
        convert,
        direction,
        members.map(({ node }) => node),
      );
    },
  };
}

function planUnion(pathText: string, choices: readonly Choice[], context: TypeContext): PlanNode {
  const tagPath = typeof pathText === 'string' ? parsePath(pathText) : undefined;
  if (!tagPath?.length) return context.mistake('oneOf needs the path of its tag');
  if (choices.length === 0) return context.mistake('oneOf has no members');
  const members = choices.flatMap(([tag, type]): Member[] => {
    const node = context.plan(type, { tagPath });
    const model = modelOfType(type);
    if (!model || node.kind !== 'model') {
      context.mistake(`the member ${tag ?? 'for other tags'} of oneOf must be a model`);
      return [];
    }
    const tagField = context
      .fieldsOf(model)
      .find(
        ({ src, place, options }) =>
          formatPath(src) === formatPath(tagPath) && !place && !options.transformer,
      );
    return [{ tag, model, node, tagProperty: tagField?.key }];
  });
  return unionNode(tagPath, members, context);
}

/**
 * One of several models, chosen by the value at `tagPath`. `toMap` chooses by class, and writes the
 * tag if no field does.
 *
 * @example
 * oneOf('kind', { card: CardPayment, transfer: BankTransfer }, { fallback: OtherPayment });
 */
export function oneOf<
  const Members extends Readonly<Record<string, TypeLike>>,
  const Fallback extends TypeLike = never,
  TagPath extends string = string,
>(
  tagPath: TagPath,
  members: Members,
  options?: { readonly fallback?: Fallback },
): Type<
  Infer<Members[keyof Members] | Fallback>,
  {
    tagPath: TagPath;
    members: { [Tag in keyof Members]: BothForms<Members[Tag]> };
    fallback: BothForms<Fallback>;
  }
> {
  const choices: Choice[] = Object.entries(members ?? {});
  if (options && 'fallback' in options) choices.push([undefined, options.fallback]);
  return defineType({
    kind: 'union',
    form: 'oneOf',
    name: 'oneOf',
    parts: choices.map(([, type]) => type),
    tagPath,
    choices,
    plan: (context) => planUnion(tagPath, choices, context),
  });
}
