import {
  anyOf,
  codec,
  collectionOf,
  defineMapping,
  groupedBy,
  keyedBy,
  ManyToOne,
  map,
  MapField,
  mapOf,
  OneToMany,
  oneOf,
  recordOf,
  REVERSED,
  setOf,
  tupleOf,
  type TypeLike,
} from 'mapwright';
import { Bag, ObservableMap, ObservableSet } from './wrappers.ts';

export type Data = Record<string, unknown>;

export interface Site {
  readonly name: string;
  /** The type of the model that the field holds. */
  readonly type: TypeLike;
  /** Maps that model and wraps it, as a user's callback would. */
  readonly decode: (data: unknown) => unknown;
}

/** A kind of field. An entry in `KINDS` is all that the generator, the oracle and the counts need. */
export interface Kind {
  /** Whether the field's type describes the model in it. Without this, the field holds text. */
  readonly place?: 'typed' | 'untyped' | 'unsure';
  readonly options: (site: Site) => Data;
  /** What declares it, in place of `MapField`. */
  readonly relation?: (site: Site, options: Data) => unknown;
  /** The property's value, from the text or model in it. */
  readonly hold?: (item: unknown) => unknown;
  /** The source's value, from the data of that text or model. Without this or `spread`, none is sent. */
  readonly send?: (data: Data, name: string) => unknown;
  /** The same for a field that has no key of its own, as part of its parent's source. */
  readonly spread?: (data: Data, name: string) => Data;
  /** `patch` goes into the model, instead of replacing the value. */
  readonly isMerged?: boolean;
  /** `patch` keeps the collection and replaces its items. */
  readonly isRefilled?: boolean;
  /** The records of a join come from a source, which has an alias or not. */
  readonly join?: 'type' | 'alias';
  /** An empty plain model that is known to be of this kind. */
  readonly blank?: (site: Site) => unknown;
  /** The model is a member of a union. */
  readonly isTagged?: boolean;
  /** The field reads a deep path, below an unrestricted field with these options. */
  readonly above?: (name: string) => Data;
}

const same = (value: unknown) => value;
const inArray = (item: unknown) => [item];
const inRecord = (item: unknown) => ({ key: item });
const inMap = (item: unknown) => new Map([['key', item]]);
const enveloped = (data: unknown) => ({ data });

const typed = (typeOf: (site: Site) => unknown, rest: Partial<Kind>): Kind => ({
  place: 'typed',
  options: (site) => ({ type: typeOf(site) }),
  ...rest,
});
const list = (typeOf: (site: Site) => unknown, hold: (item: unknown) => unknown) =>
  typed(typeOf, { hold, send: inArray });
const untyped = (options: Kind['options'], rest?: Partial<Kind>): Kind => ({
  place: 'untyped',
  options,
  ...rest,
});
const below = (above: Kind['above'], isMerged = false): Kind => ({
  options: ({ name }) => ({ type: String, src: `${name}_above.${name}_key` }),
  above,
  isMerged,
});
const joined = (join: Kind['join'], relation: Kind['relation'], rest?: Partial<Kind>): Kind => ({
  place: join === 'type' ? 'typed' : 'unsure',
  options: () => ({}),
  spread: (_data, name) => ({ [`${name}_ref`]: 1 }),
  join,
  relation,
  ...rest,
});
const keysOf = (name: string) => ({ property: `${name}_ref`, matchProperty: `${name}_id` });

const Other = defineMapping({ fields: { other: String } });
const unionOf = ({ name, type }: Site) =>
  oneOf(`${name}_tag`, { other: Other, chosen: type } as never);
const tagged = (data: Data, name: string) => ({ ...data, [`${name}_tag`]: 'chosen' });
const blankMember = (site: Site) => map(tagged({}, site.name), unionOf(site));

class Hooked {
  item: unknown;
  [REVERSED](output: object) {
    return { ...output, data: this.item };
  }
}
MapField({ only: 'in' })(Hooked.prototype, 'item');

const EveryField = defineMapping({ everyField: { reverser: enveloped }, fields: { item: {} } });
const Whole = defineMapping({ convert: same, reverser: ({ item }) => enveloped(item) });

export const KINDS: Record<string, Kind> = {
  text: { options: () => ({ type: String }), send: same },
  'transformed text': {
    options: () => ({ type: String, transformer: same, reverser: same }),
    send: same,
  },

  'below a record': below(() => ({ type: recordOf(String) })),
  'below an untyped field': below(() => ({})),
  'below a model': below(
    (name) => ({
      type: defineMapping({ fields: { [`${name}_open`]: String, [`${name}_key`]: String } }),
    }),
    true,
  ),

  nested: typed(({ type }) => type, { send: same, isMerged: true }),
  flattened: {
    place: 'typed',
    options: ({ type }) => ({ type, flatten: true }),
    spread: (data) => data,
    isMerged: true,
  },
  union: typed(unionOf, { send: tagged, blank: blankMember, isTagged: true, isMerged: true }),
  'id or object': typed(({ type }) => anyOf(Number, type), { send: same, isMerged: true }),
  'list or id': typed(({ type }) => anyOf([type], String), { hold: inArray, send: inArray }),
  'list of unions': typed((site) => [unionOf(site)], {
    hold: inArray,
    send: (data, name) => [tagged(data, name)],
    blank: blankMember,
    isTagged: true,
  }),

  array: list(({ type }) => [type], inArray),
  tupleOf: list(({ type }) => tupleOf(type), inArray),
  setOf: list(
    ({ type }) => setOf(type),
    (item) => new Set([item]),
  ),
  collectionOf: list(
    ({ type }) => collectionOf(type, { from: (items) => new Bag(items), to: (bag) => [...bag] }),
    (item) => new Bag([item]),
  ),
  keyedBy: list(({ type }) => keyedBy(() => 'key', type), inMap),
  groupedBy: list(
    ({ type }) => groupedBy(() => 'key', type),
    (item) => inMap([item]),
  ),
  recordOf: typed(({ type }) => recordOf(type), { hold: inRecord, send: inRecord }),
  mapOf: typed(({ type }) => mapOf(String, type), { hold: inMap, send: inRecord }),
  'observable Set': typed(({ type }) => setOf(type), {
    hold: (item) => new ObservableSet([item]),
    send: inArray,
    isRefilled: true,
  }),
  'observable Map': typed(({ type }) => mapOf(String, type), {
    hold: (item) => new ObservableMap([['key', item]]),
    send: inRecord,
    isRefilled: true,
  }),

  untyped: untyped(() => ({})),
  codec: untyped(({ decode }) => ({ type: codec({ decode, encode: enveloped }) }), { send: same }),
  reverser: untyped(({ decode }) => ({ transformer: decode, reverser: enveloped }), { send: same }),
  "everyField's reverser": untyped(() => ({ type: EveryField }), { hold: (item) => ({ item }) }),
  "whole object's reverser": untyped(() => ({ type: Whole }), { hold: (item) => ({ item }) }),
  'REVERSED hook': untyped(() => ({ type: Hooked }), {
    hold: (item) => Object.assign(new Hooked(), { item }),
  }),

  'relation by type': joined('type', ({ name, type }, options) =>
    ManyToOne(type as never, { ...keysOf(name), ...options }),
  ),
  'relation by alias': joined('alias', ({ name }, options) =>
    ManyToOne(name, { ...keysOf(name), ...options }),
  ),
  'relation to many': joined(
    'type',
    ({ name, type }, options) =>
      OneToMany(type as never, {
        property: `${name}_ref`,
        inverseProperty: `${name}_id`,
        ...options,
      }),
    { hold: inArray },
  ),
  'prefixed relation': {
    place: 'typed',
    options: () => ({}),
    relation: ({ type }, options) => ManyToOne(type as never, options),
    spread: (data, name) =>
      Object.fromEntries(Object.entries(data).map(([key, value]) => [`${name}.${key}`, value])),
    isMerged: true,
  },
};
