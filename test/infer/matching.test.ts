import { inferMapping } from 'mapwright/infer';
import { describe, expect, it } from 'vitest';
import { named, pairsOf, randomFrom, rows } from './tables.ts';

describe('names', () => {
  it.each([
    ['Berth Number', 'berthNumber', 'exact'],
    ['GRÖSSE', 'grosse', 'exact'],
    ['船名', '船名', 'exact'],
    ['surname', 'last_name', 'alias'],
    ['Berth #', 'berth_no', 'words'],
    ['ArrPo', 'arrival_port', 'abbreviation'],
    ['rrvl_prt', 'arrival_port', 'abbreviation'],
    ['eta', 'estimated_time_of_arrival', 'abbreviation'],
    ['port_of_arrival', 'arrivalPort', 'words'],
    ['vessel_tonnage', 'tonnage', 'words'],
    ['harbourmastre', 'harbour_master', 'fuzzy'],
  ])('matches %s to %s by %s', (source, target, scorer) => {
    const [mapping] = inferMapping(named(source, 'cargo'), named('flag', target)).mappings;
    expect(mapping).toMatchObject({ source, target });
    expect(mapping!.breakdown[scorer]!.evidence).toBeGreaterThan(0);
  });

  it.each([
    ['min_depth', 'max_depth'],
    ['line_1', 'line_2'],
    ['first_name', 'last_name'],
    ['created_at', 'updated_at'],
    ['cargo', 'flag'],
  ])('leaves %s and %s apart', (source, target) => {
    expect(inferMapping(named(source), named(target))).toMatchObject({
      mappings: [],
      unmappedSource: [source],
      unmappedTarget: [target],
    });
  });

  it("looks past a table's prefix", () => {
    expect(
      pairsOf(named('ship_drft', 'ship_bm', 'ship_tnng'), named('tonnage', 'beam', 'draft')),
    ).toEqual({
      ship_drft: 'draft',
      ship_bm: 'beam',
      ship_tnng: 'tonnage',
    });
  });

  it('prefers the very same spelling', () => {
    expect(pairsOf(named('_id', 'id'), named('id', '_id'))).toEqual({ _id: '_id', id: 'id' });
  });

  it('does not let the first field take what a later one needs', () => {
    expect(pairsOf(named('port', 'port_name'), named('portName', 'port_code'))).toEqual({
      port: 'port_code',
      port_name: 'portName',
    });
  });
});

describe('values', () => {
  const ports = ['Bergen', 'Cadiz', 'Genoa', 'Leith', 'Turku', 'Varna'];

  it('matches meaningless names by values, patterns and distributions of other rows', () => {
    const [one, other] = [randomFrom(11), randomFrom(222)];
    const source = rows(150, (row) => ({
      a: ports[one(6)],
      b: `m${row}@example.com`,
      c: 900 + one(10_000) / 100,
      d: one(4),
    }));
    const target = rows(150, (row) => ({
      w: 900 + other(10_000) / 100,
      x: 1e7 + other(1e7),
      y: ports[other(6)],
      z: `n${row}@example.org`,
    }));
    expect(pairsOf(source, target)).toEqual({ a: 'y', b: 'z', c: 'w' });
  });

  it('settles an ambiguous abbreviation by distribution', () => {
    const random = randomFrom(5);
    const source = rows(100, () => ({
      crew_count: 10 + random(20),
      cabin_count: 200 + random(300),
    }));
    expect(
      pairsOf(
        source,
        rows(100, () => ({ CC: 200 + random(300) })),
      ),
    ).toEqual({ cabin_count: 'CC' });
  });

  it('tells flags apart by the rows that a key links', () => {
    const random = randomFrom(7);
    const ships = Array.from({ length: 60 }, (_, row) => [
      `S-${row * 7}`,
      random(2),
      random(2),
      random(2),
    ]);
    const source = { records: ships.map(([a, b, c, d]) => ({ a, b, c, d })) };
    const target = { records: ships.map(([w, z, x, y]) => ({ w, x, y, z })).reverse() };
    expect(pairsOf(source, target)).toEqual({ a: 'w', b: 'z', c: 'x', d: 'y' });
    expect(pairsOf(source, target, { weights: { rows: 0 } })).toEqual({ a: 'w' });
  });

  it('keeps an equal name whose samples are in another format', () => {
    const source = rows(50, (row) => ({ state: row % 3 }));
    expect(
      pairsOf(
        source,
        rows(50, (row) => ({ state: ports[row % 6] })),
      ),
    ).toEqual({ state: 'state' });
  });

  it('matches a pattern to a name that promises it, and values to an enum', () => {
    const source = rows(20, (row) => ({ a: `m${row}@example.com`, b: ports[row % 3] }));
    const schemaDefinition = { properties: { email: { type: 'string' }, home: { enum: ports } } };
    expect(pairsOf(source, { schemaDefinition })).toEqual({ a: 'email', b: 'home' });
  });
});

describe('the result', () => {
  it('names the best candidate of a required target without a source', () => {
    const fields = [{ name: 'port' }, { name: 'port_code', required: true }, { name: 'spare' }];
    expect(inferMapping(named('cargo', 'port'), { schemaDefinition: { fields } }).warnings).toEqual(
      [
        'The required target "port_code" has no source. The best candidate is "port", which went to "port".',
      ],
    );
  });

  it('shows a tie in its confidence and in a warning', () => {
    const { mappings, warnings } = inferMapping(named('home_port', 'next_port'), named('port'));
    expect(mappings[0]!.confidence).toBeLessThanOrEqual(0.5);
    expect(warnings).toEqual([
      expect.stringMatching(/is a close call: "\w+_port" to "port" fits about as well/),
    ]);
  });

  it('is JSON', () => {
    const { toSpec, ...data } = inferMapping(
      { csvText: 'qty,x\n1,\n2,' },
      { csvText: 'quantity,y\n2,\n3,' },
    );
    expect(data.mappings[0]!.reasoning).toContain('"qty"');
    expect(JSON.parse(JSON.stringify({ ...data, toSpec }))).toEqual(data);
  });

  it('says when a side is empty', () => {
    expect(inferMapping({ records: [] }, named('port'))).toMatchObject({
      unmappedTarget: ['port'],
      warnings: ['The source has no fields.'],
    });
    expect(inferMapping(named('port'), { csvText: '' }).unmappedSource).toEqual(['port']);
  });
});
