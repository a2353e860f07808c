import {
  allProperties,
  classesOf,
  columnOf,
  evaluate,
  type Family,
  HIERARCHY,
  MANY_CLASSES,
} from '../../generated-classes.ts';
import type { Entries, Entry } from '../../workloads.ts';
import { number, text } from './checks.ts';
import { toEvent } from './github.ts';
import { joinTables } from './join.ts';
import { fromOrder, toOrder, toUndatedOrder, toValidOrder } from './orders.ts';
import { toSparseUser, toTextualUser, toUser } from './users.ts';

function oneFunctionPerClass(family: Family): Entry {
  const mappers = classesOf(family).map((Class, at) => {
    const lines = allProperties(family, at).map(
      (property) => `target.${property} = number(source.${columnOf(property)});`,
    );
    return evaluate(
      { Class, number },
      `return (source) => { const target = new Class(); ${lines.join('\n')} return target; };`,
    );
  });
  return { run: ({ kind, data }) => mappers[kind](data) };
}

export const entries: Entries = {
  flat: () => ({ run: toUser }),
  sparse: () => ({ run: toSparseUser }),
  varied: () => ({ run: toSparseUser }),
  textual: () => ({ run: toTextualUser }),
  nested: () => ({ run: toOrder }),
  undated: () => ({ run: toUndatedOrder }),
  reverse: () => ({ prepare: toOrder, run: fromOrder }),
  wholeWay: () => ({ run: (json) => JSON.stringify(fromOrder(toOrder(JSON.parse(json)))) }),
  rules: () => ({ run: toValidOrder }),
  autoMappingFlat: () => ({ run: toUser }),
  autoMappingNested: () => ({ run: toOrder }),
  mapperFactoryFlat: () => ({ run: toUser }),
  mapperFactoryNested: () => ({ run: toOrder }),
  mapperFactoryReverse: () => ({ prepare: toOrder, run: fromOrder }),
  join: () => ({ run: (tables) => joinTables(tables, number) }),
  largeJoin: () => ({ run: (tables) => joinTables(tables, number) }),
  textJoin: () => ({ run: (tables) => joinTables(tables, text) }),
  github: () => ({ run: toEvent }),
  manyClasses: () => oneFunctionPerClass(MANY_CLASSES),
  hierarchy: () => oneFunctionPerClass(HIERARCHY),
};
