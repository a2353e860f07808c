import {
  defineMapping,
  enumOf,
  ManyToOne,
  map,
  MapField,
  mapMany,
  mapOf,
  oneOf,
  patch,
  toMap,
  type TypeLike,
} from 'mapwright';
import { lookup } from 'mapwright/lookups';
import { IsInt } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { issuesOf, mappingErrorOf } from './support/failures.ts';

describe('an integer past 2^53', () => {
  const rounded: number = JSON.parse('9007199254740993');
  const NEIGHBOUR = '9007199254740992';

  test.each<[string, TypeLike, unknown, string]>([
    ['text', String, rounded, 'invalid_type'],
    ['text, if negative', String, -rounded, 'invalid_type'],
    ['text, with an exponent', String, 1e21, 'invalid_type'],
    ['text in a list', [String], [1, rounded], 'invalid_type at 1'],
    [
      'the key of a Map',
      mapOf(String, Number),
      new Map([[rounded, 1]]),
      `invalid_type at ${NEIGHBOUR}`,
    ],
    ['a bigint', BigInt, rounded, 'invalid_type'],
    ['the text of an enum', enumOf([NEIGHBOUR]), rounded, 'invalid_type'],
    ['the code of a lookup', lookup({ [NEIGHBOUR]: 'other' }), rounded, 'invalid_type'],
    [
      'the tag of a union',
      oneOf('is', { [NEIGHBOUR]: defineMapping({ fields: {} }) }),
      { is: rounded },
      'unknown_tag at is',
    ],
  ])('is refused as %s', (_name, type, value, issue) => {
    expect(issuesOf(() => map(value, type))).toEqual([issue]);
  });

  test('is a number, but no integer', () => {
    const Count = defineMapping({ fields: { total: { type: Number, rules: [IsInt()] } } });
    expect(map(rounded, Number)).toBe(2 ** 53);
    expect(issuesOf(() => map({ total: rounded }, Count))).toEqual(['invalid_type at total']);
    expect(map({ total: 2 ** 53 - 1 }, Count)).toEqual({ total: 2 ** 53 - 1 });
  });

  test('is refused by patch', () => {
    const as = defineMapping({ fields: { id: String } });
    expect(issuesOf(() => patch({ id: '1' }, { id: rounded }, { as }))).toEqual([
      'invalid_type at id',
    ]);
  });

  test("joins no neighbour's record", () => {
    class Sender {
      @MapField(String) id!: string;
    }
    class Message {
      @ManyToOne(Sender, { property: 'sender_id' }) sender?: Sender | null;
    }
    const sources = [{ type: Sender, records: [{ id: NEIGHBOUR }] }];
    expect(issuesOf(() => mapMany([{ sender_id: rounded }], Message, { sources }))).toEqual([
      'invalid_type at 0.sender_id',
    ]);
  });

  test('is text if it comes as a bigint, as is the last safe one', () => {
    expect(map([9007199254740993n, 2 ** 53 - 1], [String])).toEqual([
      '9007199254740993',
      '9007199254740991',
    ]);
  });
});

describe('base64', () => {
  test.each(['AA AAAA ', ' AAA', 'AAA ', 'A  A'])(
    '%j is refused, as it may have lost a plus sign',
    (text) => {
      expect(mappingErrorOf(() => map(text, Uint8Array)).issues).toMatchObject([
        { code: 'invalid_type', message: expect.stringContaining('plus sign') },
      ]);
    },
  );

  test.each(['++8=', '--8', '++8= ', '++\r\n8=\n'])('%j is read', (text) => {
    expect(map(text, Uint8Array)).toEqual(Uint8Array.of(0xfb, 0xef));
  });
});

describe('convertKeys', () => {
  const as = defineMapping({ convertKeys: 'camelCase', naming: 'snake_case' });

  test.each([
    'b7e1c9a2-4f60-4d1b-8a3e-0c5d2f9b7e11',
    'B7E1C9A2-4F60-4D1B-8A3E-0C5D2F9B7E11',
    'abcdefab-cdef-abcd-efab-cdefabcdefab',
    'job_b7e1c9a2-4f60-4d1b-8a3e-0c5d2f9b7e11',
    'F3A91C07BE52D8846A0B77C1',
    'cus_N4x7Qp2Lm9Zt3K',
    'cus_QwhtKeZbPX7Lom',
    'de_AT',
    'es-419',
    'pt-BR',
    'zh-Hant-TW',
  ])('leaves %s alone, in both directions', (key) => {
    const source = { [key]: 1, by_key: [{ [key]: { seen_at: 2 } }] };
    const result = map(source, as);
    expect(result).toEqual({ [key]: 1, byKey: [{ [key]: { seenAt: 2 } }] });
    expect(toMap(result, { as })).toEqual(source);
  });

  test('still converts words with digits', () => {
    expect(map({ address_line1: 1, sha256_sum: 2, utf8_to_base64: 3, dead_beef: 4 }, as)).toEqual({
      addressLine1: 1,
      sha256Sum: 2,
      utf8ToBase64: 3,
      deadBeef: 4,
    });
  });

  test('gives a function every key', () => {
    const Upper = defineMapping({ convertKeys: (key: string) => key.toUpperCase() });
    expect(map({ 'pt-BR': 1 }, Upper)).toEqual({ 'PT-BR': 1 });
  });
});
