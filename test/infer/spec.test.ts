import * as fc from 'fast-check';
import { defineMapping, enumOf, epochSeconds, map, MapField, tryMap } from 'mapwright';
import { type InferInput, inferMapping } from 'mapwright/infer';
import { loadMapping } from 'mapwright/specs';
import { Min } from 'mapwright/validators';
import { describe, expect, it } from 'vitest';

/** Through JSON text, as a stored spec would go. */
function inferred(record: object, target: InferInput, asInput = false) {
  const { toSpec, warnings } = inferMapping({ records: [record] }, target);
  const model = loadMapping(JSON.stringify(toSpec({ asInput })));
  return { model, warnings, result: () => map(record, model) };
}

describe('a spec for samples', () => {
  it('has the types that a CSV target stands for', () => {
    const record = {
      'Order Date': '2031-05-06',
      'a.b': '2.50',
      Paid: 'true',
      Seen: '2031-05-06 07:00',
    };
    const csvText = 'order_date,a.b,paid,seen\n2030-01-01,3,false,2030-01-01';
    expect(inferred(record, { csvText }).result()).toEqual({
      order_date: new Date('2031-05-06'),
      'a.b': 2.5,
      paid: true,
      seen: new Date('2031-05-06T07:00Z'),
    });
  });

  it('keeps leading zeros, long ids and other text that a CSV target only seems to rule out', () => {
    const record = { zip: '02134', id: '12345678901234567891', berth: '7b' };
    expect(inferred(record, { csvText: 'zip,id,berth\n90210,1,7' }).result()).toEqual(record);
  });

  it('has the types of records, whose text stays text', () => {
    const record = { zip: 90_210, count: '3', at: new Date(0), note: 5, code: '007', tags: ['1'] };
    const { result, warnings } = inferred(record, {
      records: [{ zip: '10001', count: 0, at: 'now', note: '', code: 1, tags: [2] }],
    });
    expect(result()).toEqual({
      zip: '90210',
      count: 3,
      at: '1970-01-01T00:00:00.000Z',
      note: 5,
      code: '007',
      tags: [1],
    });
    expect(warnings).toEqual([
      '"code" holds numbers, but "code" stays text to keep all its digits.',
    ]);
  });

  it('nests, flattens and maps the objects of arrays', () => {
    const record = {
      home_port: 'Leith',
      owner: { mail: 'a@example.com' },
      stops: [{ qty: '2', x: 1 }],
    };
    const target = {
      records: [{ home: { port: '' }, ownerEmail: '', stops: [{ quantity: 1, y: '' }] }],
    };
    expect(inferred(record, target).result()).toEqual({
      home: { port: 'Leith' },
      ownerEmail: 'a@example.com',
      stops: [{ quantity: 2 }],
    });
    expect(inferMapping({ records: [record] }, target)).toMatchObject({
      unmappedSource: ['stops[].x'],
      unmappedTarget: ['stops[].y'],
    });
  });

  it('carries any keys over', () => {
    const odd = fc.constantFrom(
      '__proto__',
      'constructor',
      'a.b',
      'a',
      'b',
      '',
      '.',
      '0',
      '/a',
      '["a"]',
      'fields',
      'type',
      '#a',
      'a\nb',
    );
    const key = fc.oneof(odd, fc.string({ unit: 'binary', maxLength: 5 }));
    const keyed = (value: fc.Arbitrary<unknown>) =>
      fc
        .uniqueArray(fc.tuple(key, value), {
          selector: ([name]) => name,
          minLength: 1,
          maxLength: 5,
        })
        .map((entries) => Object.fromEntries(entries));
    fc.assert(
      fc.property(keyed(fc.oneof(fc.nat(), keyed(fc.nat()))), (record) => {
        expect(
          JSON.parse(JSON.stringify(inferred(record, { records: [record] }).result())),
        ).toEqual(record);
      }),
      { seed: 8, numRuns: 150 },
    );
  });
});

describe('a spec for a schema', () => {
  const fields = [
    { name: 'berth', type: 'integer', required: true },
    { name: 'id', type: 'bigint' },
  ];

  it('follows the declared types, and says what that costs', () => {
    const { result, warnings, model } = inferred(
      { berth: '07', id: '12345678901234567891' },
      { schemaDefinition: { fields } },
    );
    expect(result()).toEqual({ berth: 7, id: '12345678901234567891' });
    expect(warnings).toEqual([
      '"berth" is declared as a number, so "berth" loses its leading zeros.',
      '"id" holds numbers, but "id" stays text to keep all its digits.',
    ]);
    expect(tryMap({}, model)).toMatchObject({ issues: [{ code: 'required' }] });
  });

  it('warns of samples that it would refuse', () => {
    const { warnings } = inferMapping(
      { csvText: 'berth,x\n1,a\nnone,b\n,c' },
      { schemaDefinition: { fields } },
    );
    expect(warnings).toEqual(['"berth" would refuse 2 of the 3 samples of "berth".']);
  });
});

describe('a spec for a model', () => {
  // These tests are compiled without decorators, so they are applied by hand.
  class Port {
    declare code: string;
  }
  MapField({ type: String, src: 'locode' })(Port.prototype, 'code');
  const Ship = defineMapping({
    naming: 'snake_case',
    fields: {
      crewSize: { type: Number, required: true, rules: [Min(1)] },
      homePort: Port,
      calls: [Port],
      drive: { type: enumOf(['sail', 'steam']), default: 'sail' },
      launchedAt: epochSeconds,
      fee: { src: 'fee_cents', type: Number, transformer: (cents: number) => cents / 100 },
      id: { type: String, only: 'out' },
      trusted: { type: Boolean, groups: ['admin'] },
    },
  });

  it('takes a class', () => {
    expect(inferred({ LOCODE: 7 }, Port).result()).toEqual({ code: '7' });
  });

  const record = {
    'Crew Size': '12',
    home_port_code: 'GBLEI',
    calls: [{ Code: 'NOBGO' }],
    launched: '2031-05-06',
    fee_cents: '250',
    id: 'x',
    trusted: 'true',
  };
  const values = {
    crewSize: 12,
    homePort: { code: 'GBLEI' },
    calls: [{ code: 'NOBGO' }],
    drive: 'sail',
    launchedAt: new Date('2031-05-06'),
  };

  it('gives its properties, with their types, rules and defaults', () => {
    const { result, model, warnings } = inferred(record, Ship);
    expect(result()).toEqual({ ...values, fee: 250 });
    expect(tryMap({ 'Crew Size': '0' }, model)).toMatchObject({
      issues: [{ path: ['Crew Size'] }],
    });
    expect(warnings).toEqual([expect.stringContaining('The spec lacks the transformer of "fee"')]);
  });

  it('with asInput, gives what the model reads', () => {
    const ship = map(inferred(record, Ship, true).result(), Ship);
    expect(ship).toEqual({ ...values, fee: 2.5 });
    expect(ship.homePort).toBeInstanceOf(Port);
  });

  it('reads the instances of a model as the source, but for what toMap withholds', () => {
    const Login = defineMapping({
      fields: { userName: String, since: Date, password: { only: 'in' } },
    });
    const spec = inferMapping(Login, {
      records: [{ user_name: 'x', since: 'x', password: 'x' }],
    }).toSpec();
    expect(
      map({ userName: 'ida', since: new Date(0), password: 'secret' }, loadMapping(spec)),
    ).toEqual({
      user_name: 'ida',
      since: '1970-01-01T00:00:00.000Z',
    });
  });

  it('takes a loaded spec, with a lookup and a flattened model', () => {
    const Loaded = loadMapping({
      version: 1,
      fields: {
        flag: { type: { lookup: { N: 'Norway' } } },
        size: { flatten: true, type: { fields: { beam: 'number' } } },
      },
    });
    const row = { FLAG: 'N', Beam: '9' };
    const expected = { flag: 'Norway', size: { beam: 9 } };
    expect(inferred(row, Loaded).result()).toEqual(expected);
    expect(map(inferred(row, Loaded, true).result(), Loaded)).toEqual(expected);
  });
});

it('CSV cells in a local spelling count as numbers and dates, with a warning', () => {
  const result = inferMapping(
    { csvText: 'fee;paid;zip\n1.234,50;24.03.2031;01234\n7;03.04.2031;99999' },
    { csvText: 'fee,paid,zip\n10.5,2030-01-02,10115' },
  );
  expect(result.toSpec().fields).toMatchObject({
    fee: { type: 'number' },
    paid: { type: 'calendarDate' },
    zip: { type: 'string' },
  });
  expect(result.warnings).toEqual([
    expect.stringMatching(/^"fee" has a local spelling/),
    expect.stringMatching(/^"paid" has a local/),
  ]);
});
