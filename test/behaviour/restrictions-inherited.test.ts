import {
  clone,
  defineMapping,
  map,
  MapField,
  mapOf,
  oneOf,
  patch,
  recordOf,
  setOf,
  toMap,
  toMapAsync,
  tupleOf,
  type TypeLike,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf } from './support/failures.ts';

describe('a field that is declared again', () => {
  class Patient {
    @MapField({ type: String, groups: ['doctor'] }) diagnosis = 'flu';
    @MapField({ type: String, only: 'in' }) pin = '0000';
    @MapField({ type: Number, since: 2, until: 4 }) ward = 7;
  }

  test('keeps the side of groups that it does not restate', () => {
    class Admitted extends Patient {
      @MapField({ groups: { in: ['nurse'] } }) override diagnosis = 'flu';
    }
    expect(toMap(new Admitted())).toEqual({ ward: 7 });
    expect(toMap(new Admitted(), { groups: ['nurse'] })).toEqual({ ward: 7 });
    expect(toMap(new Admitted(), { groups: ['doctor'] })).toEqual({ diagnosis: 'flu', ward: 7 });
    expect(map({ diagnosis: 'gout' }, Admitted, { groups: ['nurse'] }).diagnosis).toBe('gout');
    expect(map({ diagnosis: 'gout' }, Admitted, { groups: ['doctor'] }).diagnosis).toBe('flu');
  });

  test('keeps groups.in for patch when it restates groups.out', () => {
    class Insured extends Patient {
      @MapField({ groups: { out: ['insurer'] } }) override diagnosis = 'flu';
    }
    expect(patch(new Insured(), { diagnosis: 'gout' }).diagnosis).toBe('flu');
    expect(patch(new Insured(), { diagnosis: 'gout' }, { groups: ['doctor'] }).diagnosis).toBe(
      'gout',
    );
  });

  test('keeps only and the versions in a mapping that extends the class', () => {
    const Chart = defineMapping({
      extends: Patient,
      fields: {
        diagnosis: { type: String, groups: { in: ['nurse'] } },
        pin: { type: String, src: 'code' },
        ward: { type: Number, since: 1 },
      },
    });
    const chart = map({ code: '1234', ward: 3 }, Chart);
    expect(chart).toEqual({ diagnosis: 'flu', pin: '1234', ward: 3 });
    expect([1, 4].map((version) => toMap(chart, { as: Chart, version }))).toEqual([
      { ward: 3 },
      {},
    ]);
  });

  test('lifts a restriction by restating it', () => {
    class Kiosk extends Patient {
      @MapField({ only: 'out' }) override pin = '0000';
    }
    expect(toMap(new Kiosk())).toEqual({ pin: '0000', ward: 7 });
  });
});

describe('a named source', () => {
  class Meter {
    @MapField({ type: Number, since: 2, until: 4 })
    @MapField({ source: 'grid', src: 'Reading' })
    reading = 1;

    @MapField({ type: String, groups: ['fitter'] })
    @MapField({ source: 'grid', src: 'Seal', groups: { in: ['grid'] } })
    seal = 's1';

    @MapField({ type: String, only: 'in' })
    @MapField({ source: 'grid', src: 'Key', only: 'out' })
    key = 'k1';
  }

  test.each([
    [{ version: 1 }, { Key: 'k1' }],
    [{ version: 3 }, { Reading: 1, Key: 'k1' }],
    [{ version: 4, groups: ['grid'] }, { Key: 'k1' }],
    [
      { version: 4, groups: ['fitter'] },
      { Seal: 's1', Key: 'k1' },
    ],
  ])('inherits what it does not restate, under %j', (options, written) => {
    expect(toMap(new Meter(), { ...options, source: 'grid' })).toEqual(written);
  });

  test('follows a subclass that restricts the default declaration', () => {
    class Sealed extends Meter {
      @MapField({ only: 'in' }) override reading = 1;
    }
    expect(toMap(new Sealed(), { source: 'grid' })).toEqual({ Key: 'k1' });
  });

  test('gives patch no more rights', () => {
    const sent = { Reading: 9, Seal: 's2', Key: 'k2' };
    const meter = patch(new Meter(), sent, { source: 'grid', version: 1 });
    expect({ ...meter }).toEqual({ reading: 1, seal: 's1', key: 'k1' });
  });
});

describe("a subclass's instance under its parent's type", () => {
  class Caller {
    @MapField(String) name = 'Ola';
    @MapField(String) phone = '555';
    @MapField(Number) credit = 5;
  }
  class Unlisted extends Caller {
    @MapField({ only: 'in' }) override phone = '555';
    @MapField({ only: 'out' }) override credit = 5;
    @MapField(String) reason = 'asked';
  }
  class Line {
    @MapField(Caller) owner: Caller = new Unlisted();
  }
  const SHOWN = { name: 'Ola', credit: 5 };
  const one = new Unlisted();

  test.each<[string, TypeLike, unknown, unknown]>([
    ['as', Caller, one, SHOWN],
    ['a list', [Caller], [new Caller(), one], [{ ...SHOWN, phone: '555' }, SHOWN]],
    ['a Set', setOf(Caller), new Set([one]), [SHOWN]],
    ['a tuple', tupleOf(Number, Caller), [1, one], [1, SHOWN]],
    ['a record', recordOf(Caller), { a: one }, { a: SHOWN }],
    ['a Map', mapOf(String, Caller), new Map([['a', one]]), { a: SHOWN }],
    ['the keys of a Map', mapOf(Caller, Number), new Map([[one, 1]]), [[SHOWN, 1]]],
    ['a union', oneOf('kind', { caller: Caller }), one, { ...SHOWN, kind: 'caller' }],
    ['a mapping that extends the parent', defineMapping({ extends: Caller }), one, SHOWN],
    ['a proxy', Caller, new Proxy(one, {}), SHOWN],
    ['a frozen instance', Caller, Object.freeze(new Unlisted()), SHOWN],
  ])('is written by both restrictions: %s', async (_name, as, value, written) => {
    expect(toMap(value, { as })).toEqual(written);
    expect(await toMapAsync(value, { as })).toEqual(written);
  });

  test('is written by both when flattened', () => {
    class Entry {
      @MapField({ type: Caller, flatten: true }) caller: Caller = new Unlisted();
    }
    expect(toMap(new Entry())).toEqual(SHOWN);
  });

  test('cannot show what the parent withholds', () => {
    class Open extends Unlisted {
      @MapField({ only: 'out' }) override phone = '555';
    }
    expect(toMap(new Open(), { as: Unlisted })).toEqual({ ...SHOWN, reason: 'asked' });
  });

  test('is patched by both', () => {
    const sent = { name: 'Per', credit: 99, reason: 'none' };
    const patched = { name: 'Per', phone: '555', credit: 5, reason: 'asked' };
    expect({ ...patch(new Line(), { owner: sent }).owner }).toEqual(patched);
    expect({ ...patch(new Unlisted(), sent, { as: Caller }) }).toEqual(patched);
    expect(
      issuesOf(() => patch(new Line(), { owner: { credit: 99 } }, { unknownKeys: 'reject' })),
    ).toEqual(['unknown_key at owner.credit']);
  });

  test('stays restricted through map and clone', () => {
    expect(toMap(map({ owner: one }, Line))).toEqual({ owner: SHOWN });
    expect(toMap(map(new Line(), Line))).toEqual({ owner: SHOWN });
    expect(toMap(clone(new Line()))).toEqual({ owner: SHOWN });
  });

  test("holds for a stricter mapping's plain result too", () => {
    const Seat = defineMapping({ fields: { row: Number, guest: String } });
    const Discreet = defineMapping({
      extends: Seat,
      fields: { guest: { type: String, only: 'in' } },
    });
    expect(toMap([map({ row: 2, guest: 'Ola' }, Discreet)], { as: [Seat] })).toEqual([{ row: 2 }]);
  });
});

describe('a field above a deep path', () => {
  class Printer {
    @MapField(recordOf(String)) setup: Record<string, string> = { tray: 'a', owner: 'it' };
    @MapField({ src: 'setup.pin', type: String, only: 'in' }) pin?: string;
    @MapField({ src: 'setup.owner', type: String, groups: { in: ['admin'] } }) owner?: string;
  }

  test('does not write what the deep field withholds', () => {
    const printer = map({ setup: { tray: 'b', pin: '42' } }, Printer);
    expect(printer.pin).toBe('42');
    expect(toMap(printer)).toEqual({ setup: { tray: 'b' } });
  });

  test('does not take what the deep field may not', () => {
    const sent = { setup: { tray: 'b', owner: 'me' } };
    expect(map(sent, Printer).setup).toEqual({ tray: 'b' });
    expect(map(sent, Printer, { groups: ['admin'] }).setup).toEqual(sent.setup);
    expect(issuesOf(() => map(sent, Printer, { unknownKeys: 'reject' }))).toEqual([
      'unknown_key at setup.owner',
    ]);
    expect(sent.setup.owner).toBe('me');
  });

  test.each<[string, TypeLike, string, unknown, unknown]>([
    [
      'in another case',
      defineMapping({ ignoreCase: true, fields: { owner: String } }),
      'setup.owner',
      { OWNER: 'me' },
      {},
    ],
    [
      'by an alias',
      defineMapping({ fields: { owner: { type: String, aliases: ['by'] } } }),
      'setup.owner',
      { by: 'me' },
      {},
    ],
    ['from a collection', [recordOf(String)], 'setup[0].owner', new Set([{ owner: 'me' }]), [{}]],
  ])('does not take it %s', (_name, type, src, setup, taken) => {
    const Device = defineMapping({ fields: { setup: { type }, owner: { src, only: 'out' } } });
    expect(map({ setup }, Device)).toEqual({ setup: taken });
  });

  test('keeps the stored value in a patch', () => {
    const printer = patch(new Printer(), { setup: { tray: 'b', owner: 'me' } });
    expect(printer.setup).toEqual({ tray: 'b', owner: 'it' });
  });

  test.each<[string, object]>([
    ['no type', {}],
    ['a Map', { type: mapOf(String, String) }],
    ['a model', { type: defineMapping({ fields: { tray: String, pin: String } }) }],
  ])('withholds it with %s', (_name, setup) => {
    const Device = defineMapping({
      fields: { setup, pin: { src: 'setup.pin', type: String, only: 'in' } },
    });
    const device = map({ setup: { tray: 'b', pin: '42' } }, Device);
    expect(toMap(device, { as: Device })).toEqual({ setup: { tray: 'b' } });
  });
});
