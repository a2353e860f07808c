import { setTimeout as sleep } from 'node:timers/promises';
import * as fc from 'fast-check';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { type Cached, cached } from '../../../packages/lookups/src/loading/cached.ts';

const upper = (text: string): string => text.toUpperCase();

/** A cache whose loads the test finishes itself. */
function gated(max?: number): {
  load: Cached<string, Promise<string>>;
  gates: { resolve: (result: string) => void; reject: (error: Error) => void }[];
} {
  const gates: ReturnType<typeof gated>['gates'] = [];
  const open = (_key: string): Promise<string> =>
    new Promise((resolve, reject) => gates.push({ resolve, reject }));
  return { load: cached(open, { max }), gates };
}

describe('results', () => {
  test('a sync function stays sync and runs once for a key', () => {
    const load = cached(upper);
    expectTypeOf(load('a')).toEqualTypeOf<string>();
    expect([load('a'), load('a'), load('b')]).toEqual(['A', 'A', 'B']);
    expect([load.stats, load.size, load.max]).toEqual([{ hits: 2, misses: 2 }, 2, 1000]);
    load.resetStats();
    expect(load.stats).toEqual({ hits: 0, misses: 0 });
  });

  test.each([undefined, null, 0, false])('%s is a result', (result) => {
    const load = cached((_key: string) => result);
    expect([load('a'), load('a'), load.has('a')]).toEqual([result, result, true]);
    expect(load.stats.misses).toBe(1);
  });

  test('a throw is not remembered', () => {
    const parse = cached((text: string) => BigInt(text));
    expect(() => parse('x')).toThrow(SyntaxError);
    expect([parse.has('x'), parse.size]).toEqual([false, 0]);
  });

  test('an async function gives a promise on a hit too, also for a result that was set', async () => {
    const load = cached(async (text: string) => upper(text)).set('a', 'given');
    expect(load('a')).toBeInstanceOf(Promise);
    expect(await load('a')).toBe('given');
  });

  test('warm loads what is missing, and counts nothing', async () => {
    const load = cached(async (text: string) => upper(text)).set('a', 'given');
    await load.warm(new Set(['a', 'b']));
    expect(Object.fromEntries(load)).toEqual({ a: 'given', b: 'B' });
    expect(load.stats).toEqual({ hits: 0, misses: 0 });
    await expect(load.warm('ab')).rejects.toThrow('expected a list of values, got string');
  });
});

describe('loads in flight', () => {
  test('are shared, also when there are more than max', async () => {
    const { load, gates } = gated(1);
    const answers = ['a', 'b', 'c', 'a'].map(async (key) => load(key));
    gates.forEach((gate, at) => gate.resolve(`load ${at}`));
    expect(await Promise.all(answers)).toEqual(['load 0', 'load 1', 'load 2', 'load 0']);
    expect([load.stats, [...load.keys()]]).toEqual([{ hits: 1, misses: 3 }, ['c']]);
  });

  test('a failure reaches every caller, evicts nothing and is tried again', async () => {
    const { load, gates } = gated(1);
    load.set('kept', 'K');
    const answers = Promise.allSettled([load('a'), load('a')].map(async (each) => each));
    gates[0]!.reject(new Error('down'));
    expect((await answers).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    void load('a');
    expect([gates.length, load.peek('kept')]).toEqual([2, 'K']);
  });

  describe.each<[string, (load: Cached<string, Promise<string>>) => unknown]>([
    ['delete', (load) => load.delete('a')],
    ['clear', (load) => load.clear()],
    ['deleteWhere by key', (load) => load.deleteWhere((_result, key) => key === 'a')],
    ['deleteWhere by result', (load) => load.deleteWhere((result) => result === 'old')],
  ])('after %s', (_name, invalidate) => {
    test('the load answers its caller and is not stored', async () => {
      const { load, gates } = gated();
      const answer = load('a');
      invalidate(load);
      gates[0]!.resolve('old');
      expect([await answer, load.has('a')]).toEqual(['old', false]);
    });

    test('a new caller loads afresh, and the late old result does not win', async () => {
      const { load, gates } = gated();
      const early = load('a');
      invalidate(load);
      const late = load('a');
      gates[1]!.resolve('new');
      gates[0]!.resolve('old');
      expect([await late, await early, load.peek('a')]).toEqual(['new', 'old', 'new']);
    });
  });

  test('set wins over a load, and a load that the predicate spares is stored', async () => {
    const { load, gates } = gated();
    const answers = [load('a'), load('b')];
    load.set('a', 'given').deleteWhere((_result, key) => key === 'c');
    for (const gate of gates) gate.resolve('loaded');
    for (const answer of answers) await answer;
    expect(Object.fromEntries(load)).toEqual({ a: 'given', b: 'loaded' });
  });
});

describe('eviction', () => {
  test('onEvict is told the result, the key and why', async () => {
    const gone: string[] = [];
    const load = cached(upper, { max: 2, onEvict: (...facts) => void gone.push(facts.join(' ')) });
    for (const key of ['a', 'b', 'c']) load(key);
    load.set('b', 'other', { ttl: 1 });
    expect(load.deleteWhere((result) => result === 'C')).toBe(1);
    await sleep(15);
    expect([load.has('b'), load.size]).toEqual([false, 0]);
    expect(gone).toEqual(['A a capacity', 'B b replaced', 'C c deleted', 'other b expired']);
  });

  test('a result expires after ttl, unless it has its own', async () => {
    const load = cached(upper, { ttl: 1 }).set('b', 'given', { ttl: 600_000 });
    load('a');
    await sleep(15);
    expect([...load.values()]).toEqual(['given']);
    expect([load('a'), load.stats.misses]).toEqual(['A', 2]);
  });

  test('the order is that of a list with the latest use in front', () => {
    const step = fc.tuple(fc.constantFrom('call', 'peek', 'set', 'delete'), fc.nat(6));
    fc.assert(
      fc.property(
        fc.array(step, { size: 'medium' }),
        fc.integer({ min: 1, max: 4 }),
        (steps, max) => {
          const load = cached((key: number) => -key, { max });
          let recent: number[] = [];
          for (const [action, key] of steps) {
            const others = recent.filter((other) => other !== key);
            expect(load.has(key)).toBe(recent.includes(key));
            if (action === 'call') load(key);
            else load[action](key, -key);
            if (action === 'delete') recent = others;
            else if (action !== 'peek') recent = [key, ...others].slice(0, max);
            expect([...load]).toEqual(recent.map((each) => [each, -each]));
          }
        },
      ),
      { seed: 7919, numRuns: 200 },
    );
  });
});

describe('keys', () => {
  test('Dates, URLs and arrays match by content, and kinds stay apart', () => {
    const keys = (): unknown[] =>
      [
        [1, '1', 1n, true, null, undefined, 'null', '\0object null', '', NaN],
        [new Date(1), new Date(2), new URL('file:///a'), 'file:///a'],
        [[], [1], ['1'], [1n], [[1]], ['a,b'], ['a', 'b'], [new Date(1)], [null], [undefined]],
      ].flat();
    let runs = 0;
    const load = cached((_key: unknown) => runs++);
    const positions = [...keys().keys()];
    expect([...keys(), ...keys()].map((key) => load(key))).toEqual([...positions, ...positions]);
  });

  test('other objects need the key option, whose result the methods take', () => {
    const nameOf = (user: { id: number; name: string }): string => user.name;
    const user = { id: 7, name: 'root' };
    expect(() => cached(nameOf)(user)).toThrow(/got object; its key option/);
    const load = cached(nameOf, { key: ({ id }) => id });
    expect([load(user), load.peek(7), load.delete(7), load.delete(7)]).toEqual([
      'root',
      'root',
      true,
      false,
    ]);
  });

  test('a function that changes its argument is remembered under what it was given', async () => {
    const nextDay = cached((day: Date) => day.setUTCDate(day.getUTCDate() + 1));
    expect([nextDay(new Date(0)), nextDay(new Date(864e5))]).toEqual([864e5, 2 * 864e5]);
    expect([...nextDay.keys()]).toEqual([new Date(864e5), new Date(0)]);
    const first = cached(async (list: number[]) => list.shift());
    expect([await first([1, 2]), await first([2])]).toEqual([1, 2]);
  });

  test('an array that contains itself is refused', () => {
    const loop: unknown[] = [];
    loop.push(loop);
    expect(() => cached((list: unknown[]) => list.length)(loop)).toThrow('more than 8 deep');
  });
});

test.each<[() => unknown, string]>([
  [() => cached((id: number, source: object) => [id, source]), 'takes more than the value'],
  [() => cached(undefined as never), 'cached: expected a function, got undefined'],
  [() => cached(upper, { max: 0 }), 'max must be a whole number from 1 to 10000000'],
  [() => cached(upper, { max: Infinity }), 'max must be a whole number'],
  [() => cached(upper, { ttl: -1 }), 'ttl must be a whole number of at least 1'],
  [() => cached(upper).set('a', Promise.resolve('A') as never), 'got a promise'],
])('refuses bad input (%#)', (action, message) => {
  expect(action).toThrow(message);
});
