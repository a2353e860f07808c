import { takeName } from '../words.ts';
import { ClassTable } from './class-table.ts';
import {
  allowsNull,
  conjoin,
  type Conjunction,
  isMarkedNullable,
  type JsonType,
  listedValues,
  propertiesOf,
  requiredKeys,
  typesOf,
} from './conjunction.ts';
import { KEYWORDS_OF, warnOfUnchecked } from './constraints.ts';
import type { ClassDeclaration, Declaration, TypeNode, Value } from './declarations.ts';
import type { NamedSchema } from './named-schemas.ts';
import { readListed, readOfType } from './read-kinds.ts';
import { onlyRequiresKeys, readUnion } from './read-unions.ts';
import { type Holder, open, plain, type Reading, type Typed } from './reading.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';
import { type Choice, discriminated, discriminatorOf, untagged } from './unions.ts';

/** For one value. Unions inside `allOf` multiply. */
const MAX_TYPES = 2000;
const MAX_NESTING = 100;

const UNCHECKED = ['not', 'if', '$dynamicRef', '$recursiveRef'];
const SHAPING = [
  ...'type enum const format oneOf anyOf'.split(' '),
  ...Object.values(KEYWORDS_OF).flat(),
  ...UNCHECKED,
];

/** Turns schemas into types. The fields of a class are read later, which is what allows cycles. */
export class TypeReader {
  readonly #document: SchemaDocument;
  readonly #named: readonly NamedSchema[];
  readonly #reading: Reading;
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
    this.#classes = new ClassTable(document, named);
    this.#reading = {
      document,
      named,
      checksFormats,
      classes: this.#classes,
      valueOf: this.#valueOf.bind(this),
    };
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
    if (this.#inProgress.size === 0) this.#count = 0;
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
    const union = unions.find((one) => !onlyRequiresKeys(this.#reading, one, parts));
    if (union) return readUnion(this.#reading, union, parts, holder);
    const listed = listedValues(parts);
    const stated = typesOf(document, parts);
    if (listed) return readListed(this.#reading, listed, stated, parts);
    const types = stated ?? this.#guessTypes(parts);
    if (!types) return plain(open('value'));
    if (types.length === 0) return readListed(this.#reading, [], types, parts);
    return untagged(
      types.map((type) => ({
        ...readOfType(this.#reading, type, parts, holder),
        isNullable: false,
      })),
    );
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
}
