import { configure, map, mapAsync, MapField, mapperFor, toMap, type TypeLike } from 'mapwright';
import {
  classesOf,
  columnOf,
  type Family,
  HIERARCHY,
  MANY_CLASSES,
} from '../../generated-classes.ts';
import type { Entries, Entry } from '../../workloads.ts';
import { eventModel, joinModels, orderModel, paymentModel, userModel } from './models.ts';

export function declared(family: Family): TypeLike[] {
  return classesOf(family).map((Class, at) => {
    for (const property of family.classes[at]!)
      MapField({ src: columnOf(property), type: Number, required: true })(
        Class.prototype,
        property,
      );
    return Class;
  });
}

function joining(keyType: TypeLike): Entry {
  const { Parent, Child, Owner } = joinModels(keyType);
  return {
    run: ({ parents, children, owners }) =>
      mapperFor(Parent, {
        sources: [
          { type: Child, records: children },
          { type: Owner, records: owners },
        ],
      }).mapMany(parents),
  };
}

/** `map` calls the plain functions. The other contenders bind a mapper ahead. */
export function entriesFor(contender: string): Entries {
  if (contender === 'interpreter') configure({ codegen: false });
  const isBound = contender !== 'map';
  const mapping = (type: TypeLike): Entry => ({
    run: isBound ? mapperFor(type).map : (source) => map(source, type),
  });

  function throughOneCallSite(family: Family): Entry {
    const classes = declared(family);
    const mappers = classes.map((type) => mapperFor(type).map);
    return {
      run: isBound
        ? ({ kind, data }) => mappers[kind]!(data)
        : ({ kind, data }) => map(data, classes[kind]),
    };
  }

  return {
    flat: () => mapping(userModel(true)),
    sparse: () => mapping(userModel(false)),
    varied: () => mapping(userModel(false)),
    textual: () => mapping(userModel(true)),
    nested: () => mapping(orderModel()),
    specFlat: () => mapping(userModel(true)),
    derived: () => mapping(userModel(true)),
    unions: () => mapping(paymentModel()),
    specNested: () => mapping(orderModel()),
    undated: () => mapping(orderModel(String)),
    rules: () => mapping(orderModel(Date, true)),
    github: () => mapping(eventModel()),
    reverse() {
      const orders = mapperFor(orderModel());
      return { prepare: orders.map, run: isBound ? orders.toMap : (order) => toMap(order) };
    },
    wholeWay() {
      const orders = mapperFor(orderModel());
      return { run: (json) => JSON.stringify(orders.toMap(orders.map(JSON.parse(json)))) };
    },
    awaited() {
      const Order = orderModel();
      return contender === 'mapAsync'
        ? { run: (source) => mapAsync(source, Order) }
        : mapping(Order);
    },
    refusing() {
      const { tryMap } = mapperFor(orderModel());
      return {
        run(source) {
          const result = tryMap(source);
          return result.ok || result.issues[0]!.path;
        },
      };
    },
    join: () => joining(Number),
    largeJoin: () => joining(Number),
    textJoin: () => joining(String),
    manyClasses: () => throughOneCallSite(MANY_CLASSES),
    hierarchy: () => throughOneCallSite(HIERARCHY),
  };
}
