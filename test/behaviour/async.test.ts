import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  codec,
  defineMapping,
  map,
  mapAsync,
  MapField,
  mapManyAsync,
  MAPPED,
  MAPPING,
  MappingError,
  mapStream,
  recordOf,
  REVERSED,
  setOf,
  toMap,
  toMapAsync,
} from 'mapwright';
import { Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, brief } from './support/failures.ts';

async function later<T>(value: T, turns = 1) {
  for (let turn = 0; turn < turns; turn++) await nextTurn();
  return value;
}

async function collect<T>(records: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const record of records) list.push(record);
  return list;
}

/** A model whose transformer takes `turns` turns, and counts how many run at once. */
function slowModel() {
  const load = { running: 0, peak: 0, started: 0 };
  const Slow = defineMapping({
    fields: {
      turns: {
        type: Number,
        async transformer(turns) {
          load.started++;
          load.peak = Math.max(load.peak, ++load.running);
          await later(0, turns);
          load.running--;
          return turns;
        },
        rules: [Min(1)],
      },
    },
  });
  return { Slow, load };
}
const records = (...turns: unknown[]) => turns.map((each) => ({ turns: each }));

describe('mapAsync and toMapAsync', () => {
  class Report {
    @MapField({
      type: Number,
      transformer: [(id) => later(id + 1), (id) => id * 2],
      reverser: (id) => later(id / 2 - 1),
    })
    id?: number;
    @MapField({
      always: true,
      only: 'in',
      transformer: (_value, _source, target) => `#${target.id}`,
    })
    title?: string;
    @MapField({ when: () => later(false) }) hidden?: string;
    @MapField({ type: Number, default: () => later(5) }) pages?: number;
    @MapField(
      setOf(
        codec({ decode: (text) => later(`<${text}>`), encode: (text) => later(text.slice(1, -1)) }),
      ),
    )
    tags?: Set<string>;
    isDone = false;
    [MAPPING](source: { data: unknown }) {
      return later(source.data);
    }
    async [MAPPED]() {
      this.isDone = await later(true);
    }
    [REVERSED](output: unknown) {
      return later({ data: output });
    }
  }

  test('await every kind of callback, and fields see the ones before them', async () => {
    const report = await mapAsync({ data: { id: '1', hidden: 'h', tags: ['a'] } }, Report);
    expect(report).toEqual({ id: 4, title: '#4', pages: 5, tags: new Set(['<a>']), isDone: true });
    expect(await toMapAsync(report)).toEqual({ data: { id: 1, pages: 5, tags: ['a'] } });
  });

  test('a sync call that meets a promise names the async one, and leaves no rejection behind', async () => {
    const Failing = defineMapping({
      name: 'Failing',
      fields: { id: { transformer: () => Promise.reject(new Error('x')) } },
    });
    expect(() => map({ id: 1 }, Failing)).toThrow(
      /transformer of Failing\.id returned a promise\. Use mapAsync/,
    );
    expect(() => toMap(Object.assign(new Report(), { id: 2 }))).toThrow(
      /reverser of Report\.id.*toMapAsync/,
    );
    expect(await asyncIssuesOf(mapAsync({ id: 1 }, Failing))).toEqual(['transformer_failed at id']);
  });

  test('issues come in source order, however long each takes', async () => {
    const { Slow } = slowModel();
    const Batch = defineMapping({
      fields: { before: Number, list: [Slow], named: recordOf(Slow), after: Number },
    });
    const source = {
      before: 'x',
      list: records(3, 0, 'x', 1, -1),
      named: { a: { turns: 0 } },
      after: 'x',
    };
    expect(await asyncIssuesOf(mapAsync(source, Batch))).toEqual([
      'invalid_type at before',
      'min at list.1.turns',
      'invalid_type at list.2.turns',
      'min at list.4.turns',
      'min at named.a.turns',
      'invalid_type at after',
    ]);
  });

  test('a promise in an untyped field is a value, not something to await', async () => {
    const promise = Promise.resolve(1);
    const Holder = defineMapping({
      fields: { first: { transformer: (value) => later(value) }, held: {} },
    });
    expect((await mapAsync({ first: 1, held: promise }, Holder)).held).toBe(promise);
  });

  test('mistakes reject, and do not throw', async () => {
    await expect(mapAsync({}, class {})).rejects.toThrow('is not a model');
  });
});

describe('mapManyAsync', () => {
  test('runs records side by side, and keeps their order', async () => {
    const { Slow, load } = slowModel();
    expect(await mapManyAsync(Readable.from(records(3, 1, 2)), Slow)).toEqual(records(3, 1, 2));
    expect(load.peak).toBe(3);
  });

  test.each([1, 2, 5])(
    'concurrency %i bounds all waiting, in nested lists too',
    async (concurrency) => {
      const { Slow, load } = slowModel();
      const groups = Array.from({ length: 6 }, () => ({ items: records(2, 1, 3, 1) }));
      expect(
        await mapManyAsync(groups, defineMapping({ fields: { items: [Slow] } }), { concurrency }),
      ).toEqual(groups);
      expect(load.peak).toBe(concurrency);
    },
  );

  test('starts no more records after maxIssues', async () => {
    const { Slow, load } = slowModel();
    const bad = Array.from({ length: 1000 }, () => ({ turns: 0 }));
    expect(
      await asyncIssuesOf(mapManyAsync(bad, Slow, { concurrency: 2, maxIssues: 3 })),
    ).toHaveLength(3);
    await later(0, 3);
    expect(load.started).toBeLessThan(6);
  });

  test('shared references stay shared', async () => {
    const shared = { turns: 1 };
    const [first, second] = await mapManyAsync([shared, shared], slowModel().Slow, {
      references: 'preserve',
    });
    expect(first).toBe(second);
  });
});

describe('mapStream', () => {
  const Row = defineMapping({ fields: { turns: Number } });
  const webStream = (list: unknown[]) => Readable.toWeb(Readable.from(list));

  test.each([
    ['an array', (list: unknown[]) => list],
    ['a Node stream', (list: unknown[]) => Readable.from(list)],
    ['a web stream', webStream],
  ])('maps %s, and can feed a stream in turn', async (_name, source) => {
    expect(await Readable.from(mapStream(source(records('1', 2)), Row)).toArray()).toEqual(
      records(1, 2),
    );
  });

  test('reads no further ahead than asked, and closes the source when left', async () => {
    const source = { read: 0, isClosed: false };
    function* endless() {
      try {
        for (;;) yield { turns: ++source.read };
      } finally {
        source.isClosed = true;
      }
    }
    for await (const row of mapStream(endless(), Row)) if (row.turns === 3) break;
    expect(source).toEqual({ read: 3, isClosed: true });
  });

  test('the first bad record ends it, after the good ones before it', async () => {
    const source = Readable.from(records(1, 'x', 3));
    const stream = mapStream(source, Row);
    expect((await stream.next()).value).toEqual({ turns: 1 });
    expect(await asyncIssuesOf(stream.next())).toEqual(['invalid_type at 1.turns']);
    expect(source.destroyed).toBe(true);
  });

  test('onError takes bad records, and the rest go on', async () => {
    const skipped: unknown[] = [];
    const onError = (error: MappingError, index: number, record: unknown) =>
      skipped.push([brief(error.issues), index, record]);
    expect(
      await collect(mapStream([{ turns: 'x' }, { turns: 1 }, null], Row, { onError })),
    ).toEqual(records(1));
    expect(skipped).toEqual([
      [['invalid_type at turns'], 0, { turns: 'x' }],
      [['invalid_type'], 2, null],
    ]);
  });

  test('an error of the source is not a bad record', async () => {
    const broken = new Readable({
      objectMode: true,
      read() {
        this.destroy(new Error('disk gone'));
      },
    });
    await expect(collect(mapStream(broken, Row, { onError: () => {} }))).rejects.toThrow(
      'disk gone',
    );
  });

  test('concurrency works ahead, in order, without waiting for a slow source', async () => {
    const { Slow, load } = slowModel();
    expect(await collect(mapStream(records(5, 1, 2, 1, 1), Slow, { concurrency: 3 }))).toEqual(
      records(5, 1, 2, 1, 1),
    );
    expect(load.peak).toBe(3);
    const idle = new Readable({ objectMode: true, read() {} });
    idle.push({ turns: 1 });
    const stream = mapStream(idle, Slow, { concurrency: 3 });
    expect((await stream.next()).value).toEqual({ turns: 1 });
    await stream.return();
  });

  test('concurrency covers the lists inside records', async () => {
    const { Slow, load } = slowModel();
    await collect(mapStream([records(1, 1, 1), records(1, 1, 1)], [Slow], { concurrency: 2 }));
    expect(load.peak).toBe(2);
  });

  test('records that came before an error of the source are delivered', async () => {
    function* failing() {
      yield* records(2, 1);
      throw new Error('disk gone');
    }
    const stream = mapStream(failing(), slowModel().Slow, { concurrency: 4 });
    expect([(await stream.next()).value, (await stream.next()).value]).toEqual(records(2, 1));
    await expect(stream.next()).rejects.toThrow('disk gone');
  });

  test('a signal aborts it while it waits, and ends the source', async () => {
    const node = new Readable({ objectMode: true, read() {} });
    let isCancelled = false;
    const web = new ReadableStream({ cancel: () => void (isCancelled = true) });
    const controller = new AbortController();
    const waiting = [node, web].map((source) =>
      collect(mapStream(source, Row, { signal: controller.signal })).catch(
        (error: unknown) => error,
      ),
    );
    await nextTurn();
    controller.abort('enough');
    expect(await Promise.all(waiting)).toEqual(['enough', 'enough']);
    expect([node.destroyed, isCancelled]).toEqual([true, true]);
    await expect(collect(mapStream(records(1), Row, { signal: controller.signal }))).rejects.toBe(
      'enough',
    );
  });

  test('refuses what is no source of records, at once', () => {
    expect(() => mapStream('text', Row)).toThrow('needs an iterable');
  });
});
