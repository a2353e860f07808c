import { isPlainObject } from '@mapwright/core/values';
import { wordsForUse } from '../name-classes.ts';
import { takeName, wordsOf } from '../words.ts';
import { ClassTable, describesKeys } from './class-table.ts';
import {
  allowsNull,
  conjoin,
  type Conjunction,
  isMarkedNullable,
  isOfType,
  type JsonType,
  listedValues,
  propertiesOf,
  requiredKeys,
  typesOf,
  type Union,
} from './conjunction.ts';
import { KEYWORDS_OF, rulesFor, testOf, warnOfUnchecked } from './constraints.ts';
import {
  type ClassDeclaration,
  type Declaration,
  type Literal,
  type RuleCall,
  type TypeNode,
  type Value,
} from './declarations.ts';
import { entriesOf, type NamedSchema } from './named-schemas.ts';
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

type Typed = Omit<Value, 'isNullable'>;

/** Where a value is held, which an inline object is named after. */
interface Holder {
  readonly owner: { readonly name: string };
  readonly key: string;
  readonly isCollection?: boolean;
}

/** Unions inside `allOf` multiply. */
const MAX_TYPES = 500_000;
const MAX_NESTING = 100;

const UNCHECKED = ['not', 'if', '$dynamicRef', '$recursiveRef'];
const UNCHECKED_KEYS = ['maxProperties', 'propertyNames', 'patternProperties'];
const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];
const SHAPING = [
  ...'type enum const format oneOf anyOf'.split(' '),
  ...Object.values(KEYWORDS_OF).flat(),
  ...UNCHECKED,
];
const FORMAT_TYPES = new Map<unknown, 'Date' | 'calendarDate' | 'Uint8Array'>([
  ['date-time', 'Date'],
  ['date', 'calendarDate'],
  ['byte', 'Uint8Array'],
]);

const open = (of: 'value' | 'object' | 'array' | 'nothing'): TypeNode => ({ kind: 'open', of });
const plain = (type: TypeNode): Typed => ({ type, rules: [] });
const isOpen = ({ type }: Typed, of: string): boolean => type.kind === 'open' && type.of === of;
const isAnything = (value: Value): boolean =>
  isOpen(value, 'value') && value.isNullable && value.rules.length === 0;

/** Turns schemas into types. The fields of a class are read later, which is what allows cycles. */
export class TypeReader {
  readonly #document: SchemaDocument;
  readonly #named: readonly NamedSchema[];
  readonly #checksFormats: boolean;
  readonly #classes: ClassTable;
  readonly #ids = new Map<Schema, number>();
  /** The first schema that has a name for each combination of parts. */
  readonly #names = new Map<string, NamedSchema>();
  readonly #aliases = new Map<string, Typed>();
  readonly #inProgress = new Set<string>();
  readonly #guessed = new Set<Schema>();
  readonly takenNames: Map<string, number>;
  #count = 0;

  constructor(document: SchemaDocument, named: readonly NamedSchema[], checksFormats: boolean) {
    this.#document = document;
    this.#named = named;
    this.#checksFormats = checksFormats;
    this.#classes = new ClassTable(document, named);
    this.takenNames = new Map(named.map(({ name }) => [name, 1]));
    for (const one of named) {
      const { schema, isBody } = one;
      if (isBody || !SHAPING.some((keyword) => keyword in schema)) continue;
      const key = this.#keyOf(this.#classes.conjunctionOf(one));
      if (!this.#names.has(key)) this.#names.set(key, one);
    }
  }

  /** In the order in which they were first needed. */
  get classes(): readonly ClassDeclaration[] {
    return this.#classes.all;
  }

  /** What to export for each of the schemas, with the fields of all classes that they lead to. */
  declare(roots: readonly NamedSchema[]): Declaration[] {
    const declared = roots.flatMap((root): Declaration[] => {
      const { name, schema } = root;
      const value = this.#valueOf([schema], { owner: { name }, key: '' });
      const { type } = value;
      if (type.kind === 'class' && !type.name) type.name = name;
      if ((type.kind === 'class' || type.kind === 'alias') && type.name === name) return [type];
      const family = type.kind === 'alias' && type.value.type.kind === 'oneOf' && type.value.type;
      if (family && family.fallback?.name === name) return [family.fallback, type];
      return [{ kind: 'alias', name, schema, value }];
    });
    for (const declaration of this.#classes.all) this.#readFields(declaration);
    this.#classes.chooseBases();
    return declared;
  }

  #readFields(owner: ClassDeclaration): void {
    const required = requiredKeys(owner.parts);
    owner.fields = [...propertiesOf(this.#document, owner.parts)].map(([key, schemas]) => ({
      key,
      value: this.#valueOf(schemas, { owner, key }),
      isRequired: required.has(key),
      schemas,
      parts: conjoin(this.#document, schemas).parts,
    }));
  }

  #keyOf({ parts, unions }: Conjunction): string {
    const shaping = parts.filter((part) => SHAPING.some((keyword) => keyword in part));
    for (const part of shaping) if (!this.#ids.has(part)) this.#ids.set(part, this.#ids.size);
    return `${shaping.map((part) => this.#ids.get(part)).join()}|${unions.length}`;
  }

  #valueOf(schemas: readonly Schema[], holder: Holder, isMember = false): Value {
    const conjunction = conjoin(this.#document, schemas);
    const typed = this.#sharedType(conjunction, holder, isMember);
    const isGuessed = conjunction.parts.some((part) => this.#guessed.has(part));
    const isNullable =
      schemas.every((schema) => allowsNull(this.#document, schema)) &&
      (!isGuessed || conjunction.parts.some((part) => isMarkedNullable(part) || 'type' in part));
    return { ...typed, isNullable };
  }

  #sharedType(conjunction: Conjunction, holder: Holder, isMember: boolean): Typed {
    const key = this.#keyOf(conjunction);
    const [first = this.#document.root] = conjunction.parts;
    const known = this.#aliases.get(key);
    if (known && !(isMember && this.#isFamily(known.type))) return known;
    if (++this.#count > MAX_TYPES || this.#inProgress.size > MAX_NESTING)
      this.#document.refuse(first, 'its unions and lists make too many types, or nest too deeply');
    if (this.#inProgress.has(key)) {
      this.#document.warn(first, 'it holds itself with no object between, so it allows any value');
      return plain(open('value'));
    }
    const named = this.#names.get(key);
    this.#inProgress.add(key);
    const typed = this.#typeOf(conjunction, named ? { owner: named, key: '' } : holder);
    this.#inProgress.delete(key);
    const { type, rules } = typed;
    if (!named || type.kind === 'scalar' || type.kind === 'open' || type.kind === 'alias')
      return typed;
    const alias = type.kind === 'class' ? !isMember && this.#familyOf(type) : { ...named, type };
    if (!alias) return typed;
    const value = { type: alias.type, rules, isNullable: false };
    const shared = {
      type: { kind: 'alias', name: alias.name, schema: named.schema, value },
      rules,
    } as const;
    this.#aliases.set(key, shared);
    return shared;
  }

  #isFamily(type: TypeNode): boolean {
    return type.kind === 'alias' && type.value.type.kind === 'oneOf' && !!type.value.type.fallback;
  }

  /** A class with a discriminator stands for itself and for the schemas that build on it. */
  #familyOf(parent: ClassDeclaration): { name: string; type: TypeNode } | undefined {
    const { schema, name } = parent;
    if (discriminatorOf(schema) === undefined) return undefined;
    const choices = this.#named.flatMap((child): Choice | [] => {
      const { parts, unions } = this.#classes.conjunctionOf(child);
      if (child.isBody || unions.length > 0 || !parts.includes(schema)) return [];
      const type = this.#classes.classFor(parts);
      return type === parent ? [] : { type, parts };
    });
    const union = choices.length > 0 && discriminated(this.#document, this.#named, schema, choices);
    if (!union) return undefined;
    return { name: takeName(`Any${name}`, this.takenNames), type: { ...union, fallback: parent } };
  }

  #typeOf({ parts, unions }: Conjunction, holder: Holder): Typed {
    const document = this.#document;
    warnOfUnchecked(document, parts, UNCHECKED);
    const union = unions.find((one) => !this.#onlyRequiresKeys(one, parts));
    if (union) return this.#unionOf(union, parts, holder);
    const listed = listedValues(parts);
    const stated = typesOf(document, parts);
    if (listed) return this.#enumOf(listed, stated, parts);
    const types = stated ?? this.#guessTypes(parts);
    if (!types) return plain(open('value'));
    if (types.length === 0) return this.#enumOf([], types, parts);
    return untagged(
      types.map((type) => ({ ...this.#ofType(type, parts, holder), isNullable: false })),
    );
  }

  /** One class reads better than a copy of it for each set of required keys. */
  #onlyRequiresKeys({ owner, keyword, members }: Union, parts: readonly Schema[]): boolean {
    const isRuleOnly =
      parts.some((part) => 'properties' in part) &&
      members.every((member) =>
        Object.keys(member).every((key) => /^(required|title|description)$/.test(key)),
      );
    if (isRuleOnly) this.#document.warn(owner, `the keys that ${keyword} requires are not checked`);
    return isRuleOnly;
  }

  #guessTypes(parts: readonly Schema[]): JsonType[] | undefined {
    const types = Object.entries(KEYWORDS_OF).flatMap(([type, keywords]) => {
      const hasFormat = (one: Schema): boolean => type === 'string' && 'format' in one;
      const part = parts.find(
        (one) => hasFormat(one) || keywords.some((keyword) => keyword in one),
      );
      if (!part) return [];
      this.#guessed.add(part);
      this.#document.warn(part, `it has no type, and is read as one of type ${type}`);
      return type as JsonType;
    });
    return types.length > 0 ? types : undefined;
  }

  #enumOf(
    listed: readonly unknown[],
    types: readonly JsonType[] | undefined,
    parts: readonly Schema[],
  ): Typed {
    const values = (types ?? (['string', 'number', 'boolean', 'array', 'object'] as const)).flatMap(
      (type) => {
        const ofType = listed.filter((value) => isOfType(value, type));
        return ofType.length > 0
          ? ofType.filter(testOf(rulesFor(this.#document, parts, type, false)))
          : [];
      },
    );
    const from = parts.find((part) => 'enum' in part || 'const' in part) ?? parts[0]!;
    if (values.length < listed.filter((value) => value !== null).length)
      this.#document.warn(from, 'it lists values that it does not allow, and these are left out');
    if (values.length > 0 && values.every((value) => typeof value !== 'object'))
      return plain({ kind: 'enum', values: [...new Set(values as Literal[])] });
    const rule: RuleCall = {
      name: 'IsIn',
      args: [values.length > 0 ? values : [null]],
      keyword: 'enum',
      from,
    };
    return { type: open(values.length > 0 ? 'value' : 'nothing'), rules: [rule] };
  }

  #ofType(type: JsonType, parts: readonly Schema[], holder: Holder): Typed {
    if (type === 'object') return this.#objectOf(parts, holder);
    const rules = rulesFor(this.#document, parts, type, this.#checksFormats);
    if (type === 'array') return this.#arrayOf(parts, rules, holder);
    if (type !== 'string')
      return { type: { kind: 'scalar', name: type === 'boolean' ? 'Boolean' : 'Number' }, rules };
    const name = parts.map(({ format }) => FORMAT_TYPES.get(format)).find(Boolean);
    if (!name) return { type: { kind: 'scalar', name: 'String' }, rules };
    for (const { from, keyword } of rules)
      this.#document.warn(from, `${keyword} is not checked, since the property holds no text`);
    return plain({ kind: 'scalar', name });
  }

  #arrayOf(parts: readonly Schema[], rules: readonly RuleCall[], holder: Holder): Typed {
    const document = this.#document;
    warnOfUnchecked(document, parts, ['contains', 'unevaluatedItems']);
    const inner = { ...holder, isCollection: true };
    const tuple = parts.find(({ prefixItems, items }) => Array.isArray(prefixItems ?? items));
    const holders = parts.filter((part) => 'items' in part || 'prefixItems' in part);
    if (!tuple) {
      const schemas = holders.map((part) => document.schemaIn(part, part.items));
      const item = this.#valueOf(schemas, inner);
      return { type: isAnything(item) ? open('array') : { kind: 'list', parts: [item] }, rules };
    }
    const positions = document.schemasIn(tuple, tuple.prefixItems ? 'prefixItems' : 'items');
    const rest = tuple.prefixItems ? tuple.items : tuple.additionalItems;
    const limitsOf = (name: string): number[] =>
      rules.filter((rule) => rule.name === name).map(({ args }) => args[0] as number);
    const min = Math.max(0, ...limitsOf('ArrayMinSize'));
    const max = Math.min(rest === false ? positions.length : Infinity, ...limitsOf('ArrayMaxSize'));
    const isExact = min === positions.length && max === min;
    const goesOn = max > positions.length && (rest !== undefined || max < Infinity);
    if (goesOn || holders.length > 1 || (!isExact && min > 0 && min !== positions.length)) {
      document.warn(tuple, 'the items of a tuple that has no fixed length are not checked');
      return { type: open('array'), rules };
    }
    if (!isExact)
      document.warn(tuple, 'the tuple is read as having exactly the items that it lists');
    return {
      type: { kind: 'tuple', parts: positions.map((schema) => this.#valueOf([schema], inner)) },
      rules: rules.filter(({ name }) => name === 'ArrayUnique'),
    };
  }

  #objectOf(parts: readonly Schema[], holder: Holder): Typed {
    const document = this.#document;
    warnOfUnchecked(document, parts, [...UNCHECKED_KEYS, ...DEPENDENCIES]);
    const counting = parts.filter(({ minProperties }) => Number(minProperties) > 0);
    if (describesKeys(parts)) {
      warnOfUnchecked(document, counting, ['minProperties']);
      const type = this.#classes.classFor(parts);
      const { owner, key, isCollection = false } = holder;
      type.uses.push({
        owner,
        words: key || isCollection ? wordsForUse(key, isCollection).filter(Boolean) : [],
      });
      return plain(type);
    }
    warnOfUnchecked(
      document,
      counting.filter((part) => part.minProperties !== 1),
      ['minProperties'],
    );
    const rules = counting
      .slice(0, 1)
      .map((from): RuleCall => ({
        name: 'IsNotEmptyObject',
        args: [],
        keyword: 'minProperties',
        from,
      }));
    const schemas = parts.flatMap((part) => {
      const others = part.additionalProperties ?? part.unevaluatedProperties;
      const patterns = entriesOf(part.patternProperties).map(([, schema]) => schema);
      if (patterns.length === 0) return isPlainObject(others) ? [others] : [];
      return patterns.length === 1 && !others ? [document.schemaIn(part, patterns[0])] : [];
    });
    const item = this.#valueOf(schemas, { ...holder, isCollection: true });
    return { type: isAnything(item) ? open('object') : { kind: 'record', parts: [item] }, rules };
  }

  #unionOf(union: Union, parts: readonly Schema[], holder: Holder): Typed {
    const document = this.#document;
    // What stands beside the union holds for each of its members.
    const all = union.members.map((member) => ({
      ...this.#valueOf([member, ...parts], holder, true),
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
      (owner && hasOnlyClasses && discriminated(document, this.#named, owner, choices)) ||
      (classes.length > 1 && implicitlyTagged(document, classes));
    if (classes.length > 1) this.#describeMembers(classes, tagged || undefined);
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
  #describeMembers(classes: readonly ClassDeclaration[], union: TypeNode | undefined): void {
    const keys = classes.map(({ parts }) => [
      ...new Set([...requiredKeys(parts), ...propertiesOf(this.#document, parts).keys()]),
    ]);
    for (const [at, type] of classes.entries()) {
      const [tag] = union?.kind === 'oneOf' ? listedTags(this.#document, type, union.tagKey) : [];
      const own = keys[at]!.find((key) =>
        keys.every((other, of) => of === at || !other.includes(key)),
      );
      const label = tag ?? (own && `with ${own}`);
      if (label && type.uses.length === 1) type.uses[0]!.words.push(...wordsOf(label));
    }
  }
}
