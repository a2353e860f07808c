import { isPlainObject } from '@mapwright/core/values';
import { conjoin, type Conjunction, propertiesOf } from './conjunction.ts';
import { KEYWORDS_OF } from './constraints.ts';
import { type ClassDeclaration, type Field, withoutAlias } from './declarations.ts';
import { entriesOf, type NamedSchema } from './named-schemas.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';

const isAboutKeys = (part: Schema): boolean =>
  KEYWORDS_OF.object.some((keyword) => keyword in part);

const othersOf = (part: Schema): unknown => part.additionalProperties ?? part.unevaluatedProperties;

/** Whether objects get a class, and are not records with any keys. */
export function describesKeys(parts: readonly Schema[]): boolean {
  return parts.some(
    (part) =>
      entriesOf(part.properties).length > 0 ||
      (Array.isArray(part.required) && part.required.length > 0) ||
      (othersOf(part) === false && !part.patternProperties),
  );
}

/** The one value that a field must have. */
export function constantOf({ value, isRequired }: Field): string | undefined {
  const { type, isNullable } = value;
  const [only, ...others] = type.kind === 'enum' ? type.values : [];
  return isRequired && !isNullable && others.length === 0 && typeof only === 'string'
    ? only
    : undefined;
}

export function isSameField(one: Field, other: Field): boolean {
  return one.isRequired === other.isRequired && one.schemas.length === other.schemas.length;
}

/** A property can be declared again only with an initialiser, which only a constant has. */
function canExtend(child: ClassDeclaration, base: ClassDeclaration): boolean {
  const keepsFields = base.fields.every((inherited) => {
    const field = child.fields.find(({ key }) => key === inherited.key)!;
    const type = withoutAlias(inherited.value.type);
    const isText = type.kind === 'enum' || (type.kind === 'scalar' && type.name === 'String');
    return isSameField(field, inherited) || (isText && constantOf(field) !== undefined);
  });
  return keepsFields && (!base.unknownKeys || base.unknownKeys === child.unknownKeys);
}

/** Has one class for each combination of schemas. Inline objects that are written alike share one. */
export class ClassTable {
  /** In the order in which they were first needed. */
  readonly all: ClassDeclaration[] = [];
  readonly #document: SchemaDocument;
  readonly #byKey = new Map<string, ClassDeclaration>();
  readonly #bySchema = new Map<Schema, NamedSchema>();
  readonly #conjunctions = new Map<NamedSchema, Conjunction>();
  readonly #ids = new Map<Schema | string, number>();
  /** The named classes that each class builds on. */
  readonly #ancestors = new Map<ClassDeclaration, ClassDeclaration[]>();

  constructor(document: SchemaDocument, named: readonly NamedSchema[]) {
    this.#document = document;
    for (const one of named)
      if (!this.#bySchema.has(one.schema)) this.#bySchema.set(one.schema, one);
  }

  conjunctionOf(named: NamedSchema): Conjunction {
    if (!this.#conjunctions.has(named))
      this.#conjunctions.set(named, conjoin(this.#document, [named.schema]));
    return this.#conjunctions.get(named)!;
  }

  #idOf(part: Schema): number {
    if (this.#ids.has(part)) return this.#ids.get(part)!;
    const content = ['title', ...KEYWORDS_OF.object].map((keyword) => part[keyword]);
    const key = this.#bySchema.has(part)
      ? part
      : JSON.stringify([this.#document.baseOf(part), content]);
    const id = this.#ids.get(key) ?? this.#ids.size;
    this.#ids.set(key, id).set(part, id);
    return id;
  }

  #keyOf(parts: readonly Schema[]): string {
    const ids = new Set(parts.filter(isAboutKeys).map((part) => this.#idOf(part)));
    return [...ids].sort((first, second) => first - second).join();
  }

  #unknownKeys(parts: readonly Schema[]): ClassDeclaration['unknownKeys'] {
    const document = this.#document;
    const closing = parts.filter((part) => othersOf(part) === false && !part.patternProperties);
    const keys = [...propertiesOf(document, parts).keys()];
    for (const part of closing)
      if (
        part.additionalProperties === false &&
        keys.some((key) => !Object.hasOwn(part.properties ?? {}, key))
      )
        document.warn(
          part,
          'additionalProperties is read as allowing the keys that are named beside it',
        );
    if (closing.length > 0) return 'reject';
    for (const part of parts) {
      const others = othersOf(part);
      if (isPlainObject(others) && Object.keys(others).length > 0)
        document.warn(part, 'additional properties are kept, but not checked');
    }
    return parts.some((part) => othersOf(part) || part.patternProperties) ? 'keep' : undefined;
  }

  classFor(all: readonly Schema[]): ClassDeclaration {
    const key = this.#keyOf(all);
    const known = this.#byKey.get(key);
    if (known) return known;
    const named = all
      .flatMap((part) => this.#bySchema.get(part) ?? [])
      .filter((one) => {
        const { parts, unions } = this.conjunctionOf(one);
        return unions.length === 0 && describesKeys(parts);
      });
    const isOwn = (one: NamedSchema): boolean => this.#keyOf(this.conjunctionOf(one).parts) === key;
    // Of those that only refer to each other, the last is the one that states the keys.
    const own = named.filter(isOwn).at(-1);
    const parts = (own ? this.conjunctionOf(own).parts : all).filter(isAboutKeys);
    const declaration: ClassDeclaration = {
      kind: 'class',
      name: own?.name ?? '',
      schema: own?.schema ?? parts.find((part) => !this.#bySchema.has(part)) ?? {},
      parts,
      uses: [],
      fields: [],
      unknownKeys: this.#unknownKeys(parts),
      base: undefined,
    };
    this.#byKey.set(key, declaration);
    this.all.push(declaration);
    const ancestors = named.filter((one) => !isOwn(one));
    this.#ancestors.set(
      declaration,
      ancestors.map((one) => this.classFor(this.conjunctionOf(one).parts)),
    );
    return declaration;
  }

  /** Lets each class extend the largest of those that it builds on and leaves unchanged. */
  chooseBases(): void {
    for (const [child, ancestors] of this.#ancestors)
      child.base = ancestors
        .filter((base) => canExtend(child, base))
        .sort((one, other) => other.fields.length - one.fields.length)[0];
  }
}
