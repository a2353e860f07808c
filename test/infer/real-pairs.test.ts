import { defineMapping } from 'mapwright';
import { inferMapping } from 'mapwright/infer';
import { describe, expect, it } from 'vitest';
import { named, pairsOf, randomFrom, rows } from './tables.ts';

const schemaOf = (properties, more = {}) => ({
  schemaDefinition: { type: 'object', properties, ...more },
});

function unrelatedNames(count, seed) {
  const random = randomFrom(seed);
  const word = () => Array.from({ length: 7 }, () => 'bcdfghjklmnpqrstvwxz'[random(20)]).join('');
  return Array.from({ length: count }, () => `${word()}_${word()}`);
}

describe('names', () => {
  it.each([
    ['船舶名称', '名称'],
    ['請求金額', '金額'],
    ['Kundennummer', 'customer_id'],
    ['Betrag', 'amount'],
    ['prix_unitaire', 'unitPrice'],
    ['Hoeveelheid', 'quantity'],
    ['moneda', 'currency'],
    ['cognome', 'last_name'],
    ['BERTHNUMBER', 'number_of_berth'],
    ['mooring_fee', 'moored_fee'],
  ])('matches %s to %s', (source, target) => {
    expect(pairsOf(named(source, 'cargo'), named('flag', target))).toEqual({ [source]: target });
  });

  it('takes the name of a table as part of its fields', () => {
    const vessels = { schemaDefinition: { name: 'port.vessels', fields: [{ name: 'id' }] } };
    expect(pairsOf(vessels, named('berth_id', 'vessel_id'))).toEqual({ id: 'vessel_id' });
    expect(pairsOf(vessels, named('vessel_id', 'berth_id'))).toEqual({ id: 'vessel_id' });
  });
});

describe('descriptions', () => {
  const source = named('hull_length', 'cargo');
  const description = 'Length of the hull in metres. Measured at the waterline.';

  it('reads those of a schema and of a list', () => {
    const expected = { hull_length: 'f17' };
    expect(pairsOf(source, schemaOf({ f16: {}, f17: { description } }))).toEqual(expected);
    const fields = [{ name: 'f16' }, { name: 'f17', description }];
    expect(pairsOf(source, { schemaDefinition: { fields } })).toEqual(expected);
  });

  it('reads those of a model', () => {
    const Vessel = defineMapping({ fields: { f16: Number, f17: { type: Number, description } } });
    expect(pairsOf(source, Vessel)).toEqual({ hull_length: 'f17' });
  });
});

describe('values', () => {
  it.each([0, 50, 600])(
    'stays sure of a synonym whose values are listed, among %i more columns',
    (count) => {
      const others = Object.fromEntries(
        unrelatedNames(count, 3).map((name) => [name, { type: 'string' }]),
      );
      const extra = Object.fromEntries(unrelatedNames(count / 10, 4).map((name) => [name, '']));
      const source = rows(20, (row) => ({ sex: row % 2 ? 'Female' : 'Male', ...extra }));
      const { mappings } = inferMapping(
        source,
        schemaOf({ ...others, gender: { enum: ['female', 'male', 'unknown'] } }),
      );
      expect(mappings).toMatchObject([{ source: 'sex', target: 'gender' }]);
      expect(mappings[0]!.confidence).toBeGreaterThan(0.9);
    },
  );

  it('finds the list that holds the few values of a column', () => {
    const source = rows(6, (row) => ({ c1: ['Ketch', 'Schooner', 'Yawl'][row % 3] }));
    const rig = { enum: ['sloop', 'cutter', 'ketch', 'yawl', 'schooner', 'brig', 'barque'] };
    expect(pairsOf(source, schemaOf({ hull: { enum: ['wood', 'steel'] }, rig }))).toEqual({
      c1: 'rig',
    });
  });

  it.each([
    ['20310522', '20310601'],
    ['22.05.2031', '01.06.2031'],
    ['22 mai 2031', '1 juin 2031'],
    ['2031年5月22日', '2031年6月1日'],
  ])('gives a column like %s to the only date', (first, second) => {
    const target = schemaOf({
      crew: { type: 'number' },
      sailed: { type: 'string', format: 'date' },
    });
    expect(pairsOf({ csvText: `c1;flag\n${first};a\n${second};b\n` }, target)).toEqual({
      c1: 'sailed',
    });
  });

  it('tells the address of a picture from that of a page', () => {
    const source = rows(20, (row) => ({
      c1: `https://a.example/${row}.jpg`,
      c2: `https://a.example/${row}.htm`,
    }));
    const target = rows(20, (row) => ({
      k8: `https://b.example/ships/${row * 7}`,
      k9: `https://b.example/i/${row * 7}.png`,
    }));
    expect(pairsOf(source, target)).toEqual({ c1: 'k9', c2: 'k8' });
  });

  it('goes by the samples where it cannot read the names', () => {
    const random = randomFrom(5);
    const prose = () =>
      Array.from({ length: 40 + random(40) }, () => '海风船港帆浪潮岸灯塔'[random(10)]).join('');
    const [source, target] = [
      rows(40, () => ({ 航记: prose(), 吨: random(900) })),
      rows(40, () => ({ 见闻: prose(), 旗: 'AB'[random(2)] })),
    ];
    expect(pairsOf(source, target)).toEqual({ 航记: '见闻' });
  });

  it('gives currency codes to the currency', () => {
    expect(pairsOf({ csvText: 'c1,c2\nEUR,ABC\nCHF,XYZ\n' }, named('currency', 'flag'))).toEqual({
      c1: 'currency',
    });
  });
});

describe('candidates', () => {
  const source = named('name', 'depth', 'constructor');
  const target = named(
    'name',
    'depth_at_bow',
    'depth_at_stern',
    'depth_at_keel',
    'depth_at_mast',
    'flag',
  );

  it('are at most three for each field without a sure partner, the likeliest first', () => {
    const { candidates } = inferMapping(source, target);
    expect(Object.keys(candidates.source)).toEqual(['depth', 'constructor']);
    expect(candidates.source.constructor).toEqual([]);
    const ranked = candidates.source.depth!;
    expect(ranked.map((pair) => pair.target.slice(0, 8))).toEqual(Array(3).fill('depth_at'));
    const confidences = ranked.map(({ confidence }) => confidence);
    expect(confidences).toEqual(confidences.toSorted((one, other) => other - one));
    expect(ranked[0]!.reasoning).toMatch(/words in common/);
    expect(candidates.target.depth_at_mast).toMatchObject([{ source: 'depth' }]);
  });

  it('share the confidence where several fields want one partner', () => {
    const { candidates } = inferMapping(target, source);
    const shares = ['bow', 'stern', 'keel', 'mast'].map(
      (place) => candidates.source[`depth_at_${place}`]![0]!.confidence,
    );
    expect(Math.min(...shares)).toBeGreaterThan(0.1);
    expect(shares.reduce((sum, share) => sum + share)).toBeLessThanOrEqual(1);
  });

  it('warns of an empty proposal', () => {
    expect(inferMapping(named('cargo'), named('flag')).warnings).toEqual([
      expect.stringMatching(/the spec is empty/),
    ]);
  });
});

describe('decided', () => {
  const [source, target] = [named('name', 'title', 'cargo'), named('name', 'flag')];

  it('stands, whatever speaks against it', () => {
    const result = inferMapping(source, target, { decided: { cargo: 'name' } });
    expect(result.mappings).toMatchObject([
      { source: 'cargo', target: 'name', confidence: 1, reasoning: 'it was decided' },
    ]);
    expect(result.toSpec().fields).toMatchObject({ name: { src: 'cargo' } });
    expect(result.candidates.source.name).toEqual([]);
  });

  it('frees the partner of a field that is left out', () => {
    const pairs = pairsOf(named('berth_name', 'BerthName'), named('berth_name'), {
      decided: { berth_name: null },
    });
    expect(pairs).toEqual({ BerthName: 'berth_name' });
  });

  it('reaches into arrays', () => {
    const [from, to] = [
      { records: [{ lines: [{ a: 1 }], b: 2 }] },
      { records: [{ lines: [{ z: 'x' }] }] },
    ];
    expect(pairsOf(from, to, { decided: { 'lines[].a': 'lines[].z' } })).toEqual({
      lines: 'lines',
      'lines[].a': 'lines[].z',
    });
    expect(() => pairsOf(from, to, { decided: { b: 'lines[].z' } })).toThrow(
      /not in arrays that are paired/,
    );
  });

  it.each([
    [{ carg: 'flag' }, /source field.*carg.*cargo/s],
    [{ cargo: 'flg' }, /target field.*flg.*flag/s],
    [{ cargo: 'flag', title: 'flag' }, /"cargo" and "title" cannot both fill "flag"/],
    [{ cargo: 1 }, /an object of strings and nulls/],
  ])('refuses %j', (decided, message) => {
    expect(() => inferMapping(source, target, { decided: decided as never })).toThrow(message);
  });
});
