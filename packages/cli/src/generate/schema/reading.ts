import type { ClassTable } from './class-table.ts';
import type { TypeNode, Value } from './declarations.ts';
import type { NamedSchema } from './named-schemas.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';

export type Typed = Omit<Value, 'isNullable'>;

/** Where a value is held, which an inline object is named after. */
export interface Holder {
  readonly owner: { readonly name: string };
  readonly key: string;
  readonly isCollection?: boolean;
}

/** What the readers of each kind of schema share. */
export interface Reading {
  readonly document: SchemaDocument;
  readonly named: readonly NamedSchema[];
  readonly classes: ClassTable;
  readonly checksFormats: boolean;
  /** What all of the schemas allow. A member of a union stands for itself, and not for its subtypes. */
  valueOf(schemas: readonly Schema[], holder: Holder, isMember?: boolean): Value;
}

export const open = (of: 'value' | 'object' | 'array' | 'nothing'): TypeNode => ({
  kind: 'open',
  of,
});
export const plain = (type: TypeNode): Typed => ({ type, rules: [] });
export const isOpen = ({ type }: Typed, of: string): boolean =>
  type.kind === 'open' && type.of === of;
