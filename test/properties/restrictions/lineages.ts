import { defineMapping, intersectionOf, omitOf, partialOf, type TypeLike } from 'mapwright';

type Form = 'class' | 'mapping' | 'target';

export interface Lineage {
  readonly base: Form;
  /** What restates the base's fields, in two generations. */
  readonly derived?: Form;
  /** Makes the class that the first generation extends. */
  readonly through?: (base: TypeLike) => TypeLike;
  /** The type that an instance of the subclass goes by, where that is not its own class. */
  readonly goesBy?: 'parent' | 'mapping of parent';
}

export const LINEAGES: Record<string, Lineage> = {
  class: { base: 'class' },
  mapping: { base: 'mapping' },
  'mapping with a target': { base: 'target' },
  subclass: { base: 'class', derived: 'class' },
  'mapping that extends a class': { base: 'class', derived: 'mapping' },
  'mapping that extends a mapping': { base: 'mapping', derived: 'mapping' },
  'partialOf a mapping': { base: 'mapping', derived: 'class', through: partialOf },
  'intersectionOf a class': {
    base: 'class',
    derived: 'class',
    through: (base) => intersectionOf(defineMapping({ fields: {} }), omitOf(base, [])),
  },
  'subclass as its parent': { base: 'class', derived: 'class', goesBy: 'parent' },
  'subclass as a mapping of its parent': {
    base: 'class',
    derived: 'class',
    goesBy: 'mapping of parent',
  },
};
