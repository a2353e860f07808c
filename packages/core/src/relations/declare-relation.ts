import type { DeclaredOptions } from '../contracts/model.ts';
import type { JoinedRelation, KeyNames, PrefixedRelation } from '../contracts/relation.ts';
import {
  ANYTHING,
  isListOf,
  type OptionKind,
  optionMistakes,
  TEXT,
} from '../issues/option-kinds.ts';
import type { Data } from '../values/records.ts';
import { RELATION_PLANNING } from './planning.ts';

export type RelationName = 'ManyToOne' | 'OneToOne' | 'OneToMany' | 'ManyToMany';

type Names = string | readonly string[];

interface Given {
  readonly property?: Names;
  readonly matchProperty?: Names;
  readonly inverseProperty?: Names;
  readonly prefix?: string;
  readonly preffix?: string;
  readonly separator?: string;
  readonly through?: unknown;
  readonly from?: Names;
  readonly to?: Names;
}

const isName = (name: unknown): boolean => typeof name === 'string' && name !== '';
const NAMES: OptionKind = [
  'a name, or an array of names',
  (names: unknown[]) => isName(names) || (isListOf(isName)(names) && names.length > 0),
];

const KINDS: Record<keyof Given, OptionKind> = {
  property: NAMES,
  matchProperty: NAMES,
  inverseProperty: NAMES,
  prefix: ['a name', isName],
  preffix: ['a name', isName],
  separator: TEXT,
  through: ANYTHING,
  from: NAMES,
  to: NAMES,
};

type Form<Kind> = Omit<Kind, 'name' | 'isMany' | 'related' | 'mistakes' | 'planning'> & {
  /** The options that this form reads. Any other would be ignored without a word. */
  readonly uses: readonly (keyof Given)[];
  readonly lacks?: string | false;
};

function keyOf(names: Names = 'id'): KeyNames {
  return [names].flat();
}

function prefixedForm(given: Given, property: string, isMany: boolean): Form<PrefixedRelation> {
  const { prefix = given.preffix ?? property, separator = '.', matchProperty } = given;
  return {
    kind: 'prefixed',
    prefix: prefix + separator,
    ownKey: keyOf(given.property),
    relatedKey: isMany || matchProperty ? keyOf(matchProperty) : undefined,
    uses: [
      'prefix',
      'preffix',
      'separator',
      'matchProperty',
      ...(isMany ? ['property' as const] : []),
    ],
  };
}

function joinedForm(
  given: Given,
  relatedBy: 'matchProperty' | 'inverseProperty',
): Form<JoinedRelation> {
  const identifiesRelated = relatedBy === 'matchProperty';
  return {
    kind: 'joined',
    ownKey: keyOf(given.property),
    relatedKey: keyOf(given[relatedBy]),
    identifiesRelated,
    uses: ['property', relatedBy],
  };
}

function formOf(
  name: RelationName,
  given: Given,
  property: string,
): Form<JoinedRelation> | Form<PrefixedRelation> {
  const hasPrefix = (given.prefix ?? given.preffix) !== undefined;
  if (name === 'ManyToOne' || name === 'OneToOne') {
    if (name === 'OneToOne' && given.inverseProperty) return joinedForm(given, 'inverseProperty');
    return given.property
      ? joinedForm(given, 'matchProperty')
      : prefixedForm(given, property, false);
  }
  if (hasPrefix) return prefixedForm(given, property, true);
  if (name === 'OneToMany') {
    return {
      ...joinedForm(given, 'inverseProperty'),
      lacks: !given.inverseProperty && 'inverseProperty, or a prefix',
    };
  }
  const form = joinedForm(given, 'matchProperty');
  return {
    ...form,
    through: { source: given.through, from: keyOf(given.from), to: keyOf(given.to) },
    uses: [...form.uses, 'through', 'from', 'to'],
    lacks: !(given.through && given.from && given.to) && 'through, from and to, or a prefix',
  };
}

function formMistakes(
  name: RelationName,
  form: Form<JoinedRelation> | Form<PrefixedRelation>,
  given: Given,
  related: unknown,
): string[] {
  if (form.lacks) return [`${name} needs ${form.lacks}`];
  const unused = Object.entries(given).filter(
    ([option, value]) => value !== undefined && !form.uses.includes(option as keyof Given),
  );
  const mistakes = unused.map(([option]) => `${option} has no effect on a ${form.kind} ${name}`);
  if (form.kind === 'prefixed')
    return typeof related === 'string'
      ? [...mistakes, 'a prefixed relation needs a type, not an alias']
      : mistakes;
  const { ownKey, relatedKey, through } = form;
  const pairs = through
    ? [
        [ownKey, through.from],
        [through.to, relatedKey],
      ]
    : [[ownKey, relatedKey]];
  return pairs.some(([first, second]) => first!.length !== second!.length)
    ? [...mistakes, 'the keys that must match have different numbers of parts']
    : mistakes;
}

/** The field options for a relation. Options that are not about the relation stay what they are. */
export function declareRelation(
  name: RelationName,
  related: unknown,
  options: object | undefined,
  property: string,
): DeclaredOptions {
  const entries = Object.entries((options ?? {}) as Data);
  const given: Given = Object.fromEntries(
    entries.filter(([option]) => Object.hasOwn(KINDS, option)),
  );
  const isMany = name.endsWith('Many');
  const wrongKinds = optionMistakes(given, KINDS);
  const form = formOf(name, wrongKinds.length > 0 ? {} : given, property);
  const mistakes = wrongKinds.length > 0 ? wrongKinds : formMistakes(name, form, given, related);
  return {
    ...Object.fromEntries(entries.filter(([option]) => !Object.hasOwn(KINDS, option))),
    ...(typeof related === 'string' ? {} : { type: isMany ? [related] : related }),
    relation: { ...form, name, isMany, related, mistakes, planning: RELATION_PLANNING },
  };
}
