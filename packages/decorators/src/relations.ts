import { type Infer, mapMany, type MapOptions, type Rule, type TypeLike } from '@mapwright/core';
import {
  type DeclaredField,
  declareRelation,
  FIELD,
  type PlainFieldOptions,
  type RelationName,
} from '@mapwright/core/declaring';
import { formatPath } from '@mapwright/core/values';
import type { FieldDecorator } from './decorator-types.ts';
import { fieldDecorator } from './record-field.ts';

/** A decorator that is also a value for the `fields` of `defineMapping`. */
export type RelationField<Value = unknown> = FieldDecorator<Value> & DeclaredField<Value>;

/** A key: a property of its model or else a column, or several of them. */
type Key = string | readonly string[];

/** A model's type, an arrow that returns it, or the alias of a source. */
type Related = TypeLike | string;
type One<T> = T extends string ? unknown : Infer<T>;
type Many<T> = T extends string ? unknown : Infer<T>[];

/** What every relation takes. */
export interface RelationOptions extends Pick<
  PlainFieldOptions,
  'dest' | 'required' | 'nullable' | 'when' | 'source' | 'only' | 'groups' | 'since' | 'until'
> {
  /** This model's key. `'id'` by default, where the relation needs one. */
  readonly property?: Key | undefined;
  /** The related model's own key. `'id'` by default, where the relation needs one. */
  readonly matchProperty?: Key | undefined;
  /** Reads the related record from this row's own `<prefix>.<column>` keys. */
  readonly prefix?: string | undefined;
  /** `prefix`, as remapjs spells it. */
  readonly preffix?: string | undefined;
  /** What stands between the prefix and the column. `'.'` by default. */
  readonly separator?: string | undefined;
  readonly rules?: readonly Rule[] | undefined;
}

interface InverseOptions extends RelationOptions {
  /** The related model's key that points to this model's `property`. */
  readonly inverseProperty?: Key | undefined;
}

interface LinkOptions extends RelationOptions {
  /** The source of the link table: its alias, or its type. */
  readonly through?: Related | undefined;
  /** The link table's key that points to this model's `property`. */
  readonly from?: Key | undefined;
  /** The link table's key that points to the related model's `matchProperty`. */
  readonly to?: Key | undefined;
}

function declaredField(optionsFor: (property: string) => object): never {
  return Object.assign(
    fieldDecorator((property) => ({ options: optionsFor(property) })),
    { [FIELD]: optionsFor },
  ) as never;
}

function relation(name: RelationName, related: unknown, options: object | undefined): never {
  return declaredField((property) => declareRelation(name, related, options, property));
}

/** `@MapField` as remapjs spells it. `name` is one key, dots and all. Stack `@MapField` for more. */
export function Column(options: { readonly name?: string | undefined } = {}): RelationField {
  const { name, ...rest } = options;
  return declaredField(() => (name === undefined ? rest : { ...rest, src: formatPath([name]) }));
}

/**
 * One related instance, or null. With `property`, it is the record of a source whose `matchProperty`
 * equals that. Without, it is read from this row's `<prefix or property name>.<column>` keys.
 *
 * @example
 * class Album {
 *   \@ManyToOne(() => Artist, { property: 'artistId' }) artist?: Artist | null;
 * }
 */
export function ManyToOne<const T extends Related>(
  related: T,
  options?: RelationOptions,
): RelationField<One<T>> {
  return relation('ManyToOne', related, options);
}

/** Like `ManyToOne`. With `inverseProperty`, it is the related record that holds the key. */
export function OneToOne<const T extends Related>(
  related: T,
  options?: InverseOptions,
): RelationField<One<T>> {
  return relation('OneToOne', related, options);
}

/**
 * The records of a source whose `inverseProperty` equals this one's `property`. With a `prefix`
 * instead, the repeated rows of a JOIN are folded into one instance with its children.
 *
 * @example
 * class Artist {
 *   \@OneToMany(() => Album, { inverseProperty: 'artistId' }) albums: Album[] = [];
 * }
 */
export function OneToMany<const T extends Related>(
  related: T,
  options: InverseOptions,
): RelationField<Many<T>> {
  return relation('OneToMany', related, options);
}

/**
 * The records that a link table pairs with this one.
 *
 * @example
 * class Playlist {
 *   \@ManyToMany(Track, { through: 'entries', from: 'playlist_id', to: 'track_id' }) tracks: Track[] = [];
 * }
 */
export function ManyToMany<const T extends Related>(
  related: T,
  options: LinkOptions,
): RelationField<Many<T>> {
  return relation('ManyToMany', related, options);
}

/** `mapMany` as remapjs spells it, with the type first. */
export function remap<const T extends TypeLike>(
  type: T,
  records: Iterable<unknown>,
  options?: MapOptions,
): Infer<T>[] {
  return mapMany(records, type, options);
}
