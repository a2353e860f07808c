import { FLAG, isFunction, type OptionKind } from '@mapwright/core/mistakes';
import { type Data, isRecord, kindOf } from '@mapwright/core/values';
import { ownValue } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import type { Callable } from '../functions/functions.ts';
import { sortBy } from '../values/sort-by.ts';
import { type Context, contextOf, type Rendering } from './context.ts';
import { type PartKind, PARTS, selectorAt } from './part-kind.ts';
import type { Reading, Render } from './reading.ts';

/** One pass of a loop. `data` is the item or the key. */
interface Entry {
  readonly data: unknown;
  readonly value?: unknown;
}

type Order = (entries: Entry[], rendering: Rendering) => Entry[];

const SORT: OptionKind = [
  'a selector or a function',
  (given) => typeof given === 'string' || isFunction(given),
];
const LOOP = { keys: { parts: PARTS, sort: SORT, descending: FLAG }, required: ['parts'] };
const POSITIONS = Object.entries<(index: number, length: number) => unknown>({
  $index: (index) => index,
  $even: (index) => index % 2 === 0,
  $odd: (index) => index % 2 === 1,
  $first: (index) => index === 0,
  $last: (index, length) => index === length - 1,
  $length: (_index, length) => length,
});

function readOrder(
  part: Data,
  enter: (entry: Entry, rendering: Rendering) => Context,
  reading: Reading,
  place: Place,
): Order {
  const { sort, descending = false } = part;
  if (sort === undefined) return (entries) => (descending ? entries.reverse() : entries);
  if (typeof sort === 'string') {
    const { first } = selectorAt(part, 'sort', reading, place);
    return (entries, rendering) =>
      sortBy(
        entries,
        (entry) => first(enter(entry, rendering)),
        !!descending,
        rendering.budget,
        place,
      );
  }
  return (entries, { budget }) =>
    callCustom(
      'sort',
      () =>
        entries.sort((first, second) => {
          budget.spend(1, place);
          return Number((sort as Callable)(first.data, second.data)) * (descending ? -1 : 1);
        }),
      place,
    );
}

function readLoop(
  part: Data,
  entriesOf: (context: Context) => Entry[],
  reading: Reading,
  place: Place,
): Render {
  const { variables } = reading;
  return variables.within(() => {
    const parent = variables.declare('$parent');
    const pair =
      'forKeys' in part
        ? { key: variables.declare('$key'), value: variables.declare('$value') }
        : undefined;
    const enter = ({ data, value }: Entry, rendering: Rendering): Context => {
      if (pair) [rendering.slots[pair.key], rendering.slots[pair.value]] = [data, value];
      return contextOf(data, rendering);
    };
    // Read before the positions are declared, since they depend on it.
    const order = readOrder(part, enter, reading, place);
    const positions = POSITIONS.map(([name, compute]) => ({
      slot: variables.declare(name),
      compute,
    }));
    const render = reading.readParts(part.parts, place.at('parts'));
    return (context) => {
      const { rendering } = context;
      const entries = entriesOf(context);
      rendering.budget.spend(2 * entries.length, place);
      rendering.slots[parent] = context.data;
      order(entries, rendering).forEach((entry, index) => {
        for (const { slot, compute } of positions)
          rendering.slots[slot] = compute(index, entries.length);
        const entered = enter(entry, rendering);
        render(part.valueAsData ? contextOf(entry.value, rendering) : entered);
      });
    };
  });
}

export const forEachPart: PartKind = {
  ...LOOP,
  read(part, reading, place) {
    const { items } = selectorAt(part, 'forEach', reading, place);
    return readLoop(
      part,
      (context) => Array.from(items(context), (data) => ({ data })),
      reading,
      place,
    );
  },
};

export const forKeysPart: PartKind = {
  ...LOOP,
  keys: { ...LOOP.keys, valueAsData: FLAG },
  read(part, reading, place) {
    const { first } = selectorAt(part, 'forKeys', reading, place);
    const entriesOf = (context: Context): Entry[] => {
      const object = first(context) ?? {};
      if (!isRecord(object)) return place.fail(`forKeys takes an object, got ${kindOf(object)}`);
      return Object.keys(object).map((key) => ({ data: key, value: ownValue(object, key) }));
    };
    return readLoop(part, entriesOf, reading, place);
  },
};
