import {
  defineMapping,
  map,
  MapField,
  mapOf,
  Model,
  oneOf,
  patch,
  patchAsync,
  setOf,
} from 'mapwright';
import { defineRule } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, issuesOf } from './support/failures.ts';
import { LoadedCollection, ObservableMap, ObservableSet, observe } from './support/stand-ins.ts';

const later = async (text: string) => text;

describe('while patchAsync waits', () => {
  class Door {
    @MapField({ type: String, transformer: later }) colour = 'red';
    @MapField(Number) width = 80;
  }
  class Room {
    @MapField({ type: String, transformer: later }) name = 'hall';
    @MapField({ type: String, transformer: later }) use = 'none';
    @MapField([String]) keys: string[] = [];
    @MapField(Door) door: Door | null = new Door();
    visits = 0;
  }

  test('changes to other properties stay', async () => {
    const room = new Room();
    const pending = patchAsync(room, { name: 'attic', door: { colour: 'blue' } });
    room.use = 'store';
    room.keys.push('brass');
    room.door!.width = 70;
    room.visits++;
    expect(await pending).toBe(room);
    expect(room).toEqual({
      name: 'attic',
      use: 'store',
      keys: ['brass'],
      door: { colour: 'blue', width: 70 },
      visits: 1,
    });
  });

  test('other patches lose no update', async () => {
    const room = new Room();
    const bodies = [
      { name: 'attic' },
      { use: 'store' },
      { door: { colour: 'blue' } },
      { door: { width: 70 } },
    ];
    await Promise.all(bodies.map((body) => patchAsync(room, body)));
    expect(room).toMatchObject({
      name: 'attic',
      use: 'store',
      door: { colour: 'blue', width: 70 },
    });
  });

  test('a refused patch undoes nothing of others', async () => {
    const room = new Room();
    const pending = patchAsync(room, { name: 'attic', door: { width: 'wide' } });
    room.name = 'cellar';
    expect(await asyncIssuesOf(pending)).toEqual(['invalid_type at door.width']);
    expect(room.name).toBe('cellar');
  });

  test('a nested object that was replaced by its like gets the change', async () => {
    const room = new Room();
    const old = room.door!;
    const pending = patchAsync(room, { door: { colour: 'blue' } });
    room.door = Object.assign(new Door(), { width: 60 });
    await pending;
    expect([old.colour, { ...room.door }]).toEqual(['red', { colour: 'blue', width: 60 }]);
  });

  test('one that was removed is a conflict, and nothing is set', async () => {
    const room = new Room();
    const pending = patchAsync(room, { keys: ['iron'], door: { colour: 'blue' } });
    room.door = null;
    expect(await asyncIssuesOf(pending)).toEqual(['conflict at door']);
    expect([room.keys, room.door]).toEqual([[], null]);
  });

  test('so is one that another patch has created', async () => {
    const room = new Room();
    room.door = null;
    const first = patchAsync(room, { door: { colour: 'blue', width: 70 } });
    const second = patchAsync(room, { door: { colour: 'green' } });
    expect(await asyncIssuesOf(second)).toEqual(['conflict at door']);
    expect((await first).door).toEqual({ colour: 'blue', width: 70 });
  });

  test('so is another member of a union', async () => {
    const Pane = defineMapping({ fields: { tint: { type: String, transformer: later } } });
    const Shutter = defineMapping({ fields: { slats: Number } });
    const cover = oneOf('is', { pane: Pane, shutter: Shutter });
    const as = defineMapping({ fields: { cover } });
    const window = map({ cover: { is: 'shutter', slats: 4 } }, as);
    const Slow = defineMapping({
      extends: as,
      fields: { note: { type: String, transformer: later } },
    });
    const pending = patchAsync(window, { cover: { slats: 5 }, note: 'x' }, { as: Slow });
    window.cover = map({ is: 'pane' }, cover);
    expect(await asyncIssuesOf(pending)).toEqual(['conflict at cover']);
  });
});

describe('a change below an accessor', () => {
  const Margins = defineMapping({ fields: { top: Number, left: Number } });
  const Layout = defineMapping({ fields: { paper: String, margins: Margins } });
  const stored = () => ({ paper: 'A4', margins: { top: 1, left: 2 } });

  class Report {
    @MapField(Layout) layout: object = stored();
    @MapField(Number) copies = 1;
  }

  test.each([patch, patchAsync])('reaches the setter as a changed copy: %o', async (apply) => {
    const report = new Report();
    const before = report.layout;
    const changes = observe(report, 'layout');
    await apply(report, { layout: { margins: { top: 5 } } });
    expect(changes).toEqual([{ paper: 'A4', margins: { top: 5, left: 2 } }]);
    expect(before).toEqual(stored());
  });

  test('is the only reason to call the setter', () => {
    const report = new Report();
    const changes = observe(report, 'layout');
    patch(report, { copies: 2 });
    expect(issuesOf(() => patch(report, { layout: { paper: 'A5' }, copies: 'x' }))).toEqual([
      'invalid_type at copies',
    ]);
    expect(changes).toEqual([]);
  });

  test('is kept where the getter gives a new object each time', () => {
    class Row {
      json = JSON.stringify(stored());
      @MapField(Layout) get layout(): object {
        return JSON.parse(this.json);
      }
      set layout(layout: object) {
        this.json = JSON.stringify(layout);
      }
    }
    expect(patch(new Row(), { layout: { margins: { left: 0 } } }).json).toBe(
      '{"paper":"A4","margins":{"top":1,"left":0}}',
    );
  });

  test('works on a frozen value', () => {
    const report = Object.assign(new Report(), { layout: Object.freeze(stored()) });
    observe(report, 'layout');
    expect(patch(report, { layout: { paper: 'A5' } }).layout).toEqual({ ...stored(), paper: 'A5' });
  });

  test('keeps the identity of an instance, and lets the setter see a difference', () => {
    class Ink {
      @MapField(String) shade = 'black';
    }
    class Pen {
      #ink = new Ink();
      isDirty = false;
      @MapField(Ink) get ink(): Ink {
        return this.#ink;
      }
      set ink(ink: Ink) {
        this.isDirty ||= ink.shade !== this.#ink.shade;
        this.#ink = ink;
      }
    }
    const pen = new Pen();
    const { ink } = pen;
    patch(pen, { ink: { shade: 'teal' } });
    expect(pen.ink).toBe(ink);
    expect([ink.shade, pen.isDirty]).toEqual(['teal', true]);
  });

  test('does not outlast a rule across fields that refuses it', () => {
    const IsSingle = defineRule({ code: 'single', test: ({ copies }: Report) => copies === 1 });
    @Model({ rules: [IsSingle] })
    class Proof extends Report {}
    const proof = new Proof();
    observe(proof, 'layout');
    expect(issuesOf(() => patch(proof, { layout: { paper: 'A5' }, copies: 2 }))).toEqual([
      'single',
    ]);
    expect({ ...proof }).toEqual({ layout: stored(), copies: 1 });
  });
});

describe('a watched collection', () => {
  const as = defineMapping({
    fields: { list: [Number], marks: setOf(String), counts: mapOf(String, Number), size: Number },
  });
  const watched = () => ({
    list: new LoadedCollection([1]),
    marks: new ObservableSet(['old']),
    counts: new ObservableMap([['old', 1]]),
  });
  const contentOf = (collections: Record<string, Iterable<unknown>>) =>
    Object.values(collections).map((collection) => [...collection]);
  const body = { list: ['2', '3'], marks: ['new'], counts: { new: '2' } };

  test('is refilled in place', () => {
    const collections = watched();
    patch({ ...collections }, body, { as });
    expect(contentOf(collections)).toEqual([[2, 3], ['new'], [['new', 2]]]);
  });

  test('is left alone after an issue', () => {
    const store = watched();
    expect(issuesOf(() => patch(store, { ...body, size: 'x' }, { as }))).toEqual([
      'invalid_type at size',
    ]);
    expect(contentOf(store)).toEqual(contentOf(watched()));
  });

  test('is put back when a later setter throws', () => {
    const collections = watched();
    const store = {
      ...collections,
      get size() {
        return 1;
      },
      set size(_size) {
        throw new RangeError('fixed');
      },
    };
    expect(() => patch(store, { ...body, size: 2 }, { as })).toThrow(/size/);
    expect(contentOf(collections)).toEqual(contentOf(watched()));
  });

  test('is not a plain one, which others may share', () => {
    const plain = { list: [1], marks: new Set(['old']), counts: new Map([['old', 1]]) };
    expect(patch({ ...plain }, body, { as }).list).toEqual([2, 3]);
    expect(contentOf(plain)).toEqual(contentOf(watched()));
  });
});

test('an instance patches a nested model in place though a path inside it is restricted', () => {
  class Look {
    @MapField(String) theme = 'light';
    @MapField(String) owner = 'stored';
  }
  class Page {
    @MapField(Look) look = new Look();
    @MapField({ src: 'look.owner', only: 'out' }) owner?: string;
  }
  const [page, sent] = [new Page(), new Page()];
  const { look } = page;
  Object.assign(sent.look, { theme: 'dark', owner: 'sent' });
  expect(patch(page, sent).look).toBe(look);
  expect({ ...look }).toEqual({ theme: 'dark', owner: 'stored' });
});
