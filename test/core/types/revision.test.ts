import { defineMapping, map, setOf } from 'mapwright';
import { expect, test } from 'vitest';

const TYPE = Symbol.for('mapwright.type');

test.each([undefined, 1, 99])('a type from a copy of revision %s is refused', (revision) => {
  const own = setOf(String);
  const foreign = { [TYPE]: { ...own[TYPE], revision } };
  const mapTags = (type) => map({ tags: ['a'] }, defineMapping({ fields: { tags: { type } } }));

  expect(mapTags(own)).toEqual({ tags: new Set(['a']) });
  expect(() => mapTags(foreign)).toThrow(/tags.*another version of Mapwright; install only one/);
});
