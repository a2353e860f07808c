import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { GapList } from '../../../packages/documents/src/tape/gap-list.ts';
import { spliceRange } from '../../../packages/documents/src/tape/program.ts';

test('splices as an array does', () => {
  const [small, items] = [fc.integer({ min: -8, max: 12 }), fc.array(fc.nat(), { maxLength: 5 })];
  fc.assert(
    fc.property(items, fc.array(fc.tuple(small, small, items)), (initial, splices) => {
      const [array, list] = [[...initial], new GapList([...initial])];
      for (const [start, count, added] of splices) {
        const removed = list.splice(...spliceRange(list.length, start, count), added);
        expect(removed).toEqual(array.splice(start, count, ...added));
        expect(Array.from({ length: list.length }, (_, at) => list.at(at))).toEqual(array);
      }
    }),
    { seed: 1 },
  );
});
