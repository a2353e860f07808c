import { map, mapMany, toMap, tryMap } from 'mapwright';
import { expect, test } from 'vitest';
import { differences } from './differences.ts';
import { PushEvent } from './models.ts';
import { EVENTS } from './payloads.ts';

test.each(EVENTS)(
  'every $name payload maps, and is written back as it came',
  ({ type, options, payloads }) => {
    const written = toMap(mapMany(payloads, type, options), options);
    expect(written.map((event) => event.repository.full_name)).toHaveLength(payloads.length);
    expect(differences(written, payloads)).toEqual([]);
  },
);

test('push events need their own source, for their numeric timestamps', () => {
  const [payload] = EVENTS[2]!.payloads;
  expect(map(payload, PushEvent, { source: 'push' }).repository.createdAt.getUTCFullYear()).toBe(
    2019,
  );
  expect(tryMap(payload, PushEvent).ok).toBe(false);
});

test('differences finds a changed value', () => {
  expect(differences({ a: [{ b: 1 }] }, { a: [{ b: 2 }] })).toEqual(['$.a.0.b']);
});
