import type { ScalarName } from '../value-type.ts';
import type { Schema } from './schema-document.ts';

/** A call of a rule, and the keyword that asks for it. */
export interface RuleCall {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly keyword: string;
  readonly from: Schema;
}

export type Literal = string | number | boolean;

export type TypeNode =
  | { readonly kind: 'scalar'; readonly name: ScalarName | 'Uint8Array' }
  | { readonly kind: 'enum'; readonly values: readonly Literal[] }
  /** JSON of which the schema says no more than this. `nothing` leaves only null. */
  | { readonly kind: 'open'; readonly of: 'value' | 'object' | 'array' | 'nothing' }
  | { readonly kind: 'list' | 'record' | 'tuple' | 'anyOf'; readonly parts: readonly Value[] }
  | {
      readonly kind: 'oneOf';
      readonly tagKey: string;
      readonly members: ReadonlyMap<string, ClassDeclaration>;
      readonly fallback?: ClassDeclaration;
    }
  | ClassDeclaration
  | AliasDeclaration;

/** What a schema allows at one place. */
export interface Value {
  readonly type: TypeNode;
  readonly rules: readonly RuleCall[];
  readonly isNullable: boolean;
}

export interface Field {
  readonly key: string;
  readonly value: Value;
  readonly isRequired: boolean;
  /** The schemas that are written for the key. */
  readonly schemas: readonly Schema[];
  /** Those, and all that they refer to, the nearest first. */
  readonly parts: readonly Schema[];
}

/** Where a class is held: by which declaration, and under what words. */
export interface Use {
  readonly owner: { readonly name: string };
  readonly words: string[];
}

export interface ClassDeclaration {
  readonly kind: 'class';
  /** Empty until an inline object has been given one. */
  name: string;
  /** Has its title and description. */
  readonly schema: Schema;
  /** The schemas that say something about its keys. */
  readonly parts: readonly Schema[];
  readonly uses: Use[];
  /** With those that it inherits. */
  fields: readonly Field[];
  unknownKeys: 'reject' | 'keep' | undefined;
  base: ClassDeclaration | undefined;
}

/** A name for a type that is no class. */
export interface AliasDeclaration {
  readonly kind: 'alias';
  readonly name: string;
  readonly schema: Schema;
  readonly value: Value;
}

export type Declaration = ClassDeclaration | AliasDeclaration;

export function withoutAlias(type: TypeNode): Exclude<TypeNode, AliasDeclaration> {
  return type.kind === 'alias' ? withoutAlias(type.value.type) : type;
}

/** The declarations that are named where the type is written. */
export function declarationsIn(type: TypeNode): Declaration[] {
  if (type.kind === 'class' || type.kind === 'alias') return [type];
  if (type.kind === 'oneOf')
    return [...new Set(type.members.values()), ...(type.fallback ? [type.fallback] : [])];
  return 'parts' in type ? type.parts.flatMap((part) => declarationsIn(part.type)) : [];
}

function needsOf(declaration: Declaration): Declaration[] {
  if (declaration.kind === 'alias') return declarationsIn(declaration.value.type);
  const { base, fields } = declaration;
  return [...(base ? [base] : []), ...fields.flatMap(({ value }) => declarationsIn(value.type))];
}

/** All that the roots lead to. Each comes after its base, and as far as cycles allow after what it holds. */
export function inOrder(roots: readonly Declaration[]): Declaration[] {
  const seen = new Set<Declaration>();
  const ordered = new Set<Declaration>();
  const place = (declaration: Declaration): void => {
    if (declaration.kind === 'class' && declaration.base) place(declaration.base);
    ordered.add(declaration);
  };
  // A stack of its own, since references can make a chain of any length.
  const open: { owner?: Declaration; needs: Iterator<Declaration> }[] = [{ needs: roots.values() }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const next = top.needs.next();
    if (next.done) {
      open.pop();
      if (top.owner) place(top.owner);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      open.push({ owner: next.value, needs: needsOf(next.value).values() });
    }
  }
  return [...ordered];
}
