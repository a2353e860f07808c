import { isDeepStrictEqual } from 'node:util';
import { isPlain, marksByKey } from './marks.ts';

interface Cell {
  readonly name: string;
  value?: unknown;
  /** What an ORM would save: the value as the setter last saw it. */
  saved?: object;
  /** The plain data alone, which an ORM compares with the next value to find a change. */
  plain?: object;
  /** It belongs to an object that was there before the change. */
  isStored?: boolean;
  wasSet?: boolean;
  wasChangedInPlace?: boolean;
}

function save(cell: Cell) {
  cell.saved = marksByKey(cell.value);
  cell.plain = marksByKey(cell.value, isPlain);
}

/** Makes accessors that track changes as an ORM's do. */
export function changeTracker() {
  const cells: Cell[] = [];
  let writes = 0;
  const ownNames: string[] = [];
  /** What lies below an object's own accessor is that object's to report, as in MobX and Mongoose. */
  const ownPart = ({ name }: Cell, marks: object = {}) =>
    Object.entries(marks).filter(
      ([key]) => !ownNames.some((own) => own.length > name.length && key.startsWith(own)),
    );
  return {
    accessor(name: string, isOwn = false): PropertyDescriptor {
      if (isOwn) ownNames.push(name);
      const byOwner = new WeakMap<object, Cell>();
      return {
        configurable: true,
        get() {
          return byOwner.get(this)?.value;
        },
        set(value) {
          const cell = byOwner.get(this) ?? { name, plain: {} };
          if (!byOwner.has(this)) cells.push(cell);
          byOwner.set(this, cell);
          cell.wasChangedInPlace ||= !isDeepStrictEqual(
            marksByKey(cell.value, isPlain),
            cell.plain,
          );
          cell.wasSet = true;
          if (cell.isStored) writes++;
          cell.value = value;
          save(cell);
        },
      };
    },
    /** Takes the present values as saved. */
    settle() {
      for (const cell of cells) {
        cell.wasSet = cell.wasChangedInPlace = false;
        cell.isStored = true;
        save(cell);
      }
    },
    writes: () => writes,
    set: () => cells.filter(({ wasSet, isStored }) => wasSet && isStored).map(({ name }) => name),
    unnoticed: () =>
      cells
        .filter(
          (cell) =>
            cell.wasChangedInPlace ||
            !isDeepStrictEqual(ownPart(cell, marksByKey(cell.value)), ownPart(cell, cell.saved)),
        )
        .map(({ name }) => name),
  };
}
