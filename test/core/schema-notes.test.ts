import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import {
  anyOf,
  calendarDate,
  defineMapping,
  jsonText,
  map,
  schemaOf,
  type SchemaOptions,
  separated,
  setOf,
  type TypeLike,
} from 'mapwright';
import { loadMapping, saveMapping } from 'mapwright/specs';
import { expect, test } from 'vitest';
import { issuesOf } from '../behaviour/support/issues.ts';

const describing = (type: TypeLike, options?: SchemaOptions) =>
  schemaOf(type, options)['~standard'].jsonSchema;
const DRAFT = { target: 'draft-07' };

const Shelf = defineMapping({ name: 'Shelf', description: 'Holds books', fields: { row: Number } });
const Book = defineMapping({
  description: 'A book',
  naming: 'snake_case',
  fields: {
    pageCount: { type: Number, required: true, description: 'Pages', examples: [120, 8] },
    shelf: { type: Shelf, nullable: false, description: 'Where it is', deprecated: true },
  },
});

test.each([
  ['input', undefined, 'page_count'],
  ['output', undefined, 'page_count'],
  ['output', { output: 'instance' }, 'pageCount'],
] as const)('descriptions are in the %s schema (%j)', (side, options, key) => {
  expect(describing(Book, options)[side](DRAFT)).toMatchObject({
    description: 'A book',
    properties: {
      [key]: { description: 'Pages' },
      shelf: { description: 'Where it is', deprecated: true },
    },
    definitions: { Shelf: { description: 'Holds books' } },
  });
});

test("OpenAPI 3.0 has one example, and the field's description before its model's", () => {
  expect(describing(Book).input(DRAFT)).toHaveProperty('properties.page_count.examples', [120, 8]);
  expect(describing(Book).input({ target: 'openapi-3.0' }).properties).toEqual({
    page_count: { type: 'number', description: 'Pages', example: 120 },
    shelf: {
      type: 'object',
      description: 'Where it is',
      deprecated: true,
      properties: { row: { type: 'number', nullable: true } },
    },
  });
});

test("output: 'instance' describes what validate returns", () => {
  const Loan = defineMapping({
    naming: 'snake_case',
    fields: {
      dueOn: { type: calendarDate, required: true },
      pinCode: { type: String, only: 'in', default: '0' },
      tags: setOf(String),
      ids: separated(Number),
      cents: { type: Number, transformer: String, reverser: Number },
    },
  });
  const schema = describing(Loan, { output: 'instance' }).output(DRAFT);
  expect(schema).toMatchObject({
    required: ['dueOn', 'pinCode'],
    properties: { dueOn: { format: 'date-time' }, ids: { type: ['array', 'null'] }, cents: {} },
  });
  const loan = map({ due_on: '2031-05-06', tags: ['a'], ids: '1,2', cents: 5 }, Loan);
  expect(addFormats(new Ajv()).validate(schema, JSON.parse(JSON.stringify(loan)))).toBe(true);
  expect(() => schemaOf(Loan, { output: 'plain' as never })).toThrow("must be 'instance'");
});

test('under omitNull a field is never null, and may be missing', () => {
  const type = defineMapping({ fields: { a: { type: Number, required: true, nullable: true } } });
  expect(describing(type).output(DRAFT).required).toEqual(['a']);
  const { required, properties } = describing(type, { omitNull: true }).output(DRAFT);
  expect([required, properties]).toEqual([undefined, { a: { type: 'number' } }]);
});

test('a spec holds the types and the options, and saves them again', () => {
  const spec = {
    version: 1,
    name: 'Order',
    description: 'An order',
    absent: [''],
    bail: true,
    fields: {
      start: { type: 'number' },
      end: { type: 'number', examples: [2], deprecated: true },
      vat: { type: 'string', required: 'start > 1', absent: [null], bail: false },
      owner: { type: { anyOf: ['number', 'string'] }, patch: 'replace', description: 'Who' },
      ids: { type: { separated: 'number', separator: ';' } },
      more: { type: { jsonText: ['date'] } },
      scan: { type: 'file' },
    },
    rules: [{ expr: 'start < end', code: 'ordered', needs: ['start', 'end'] }],
  };
  const Order = loadMapping(spec);
  expect(saveMapping(Order)).toMatchObject(spec);
  expect(issuesOf({ start: 2, end: 1, vat: null, ids: '1;x', scan: 'a' }, Order)).toEqual([
    'vat required',
    'ids.1 invalid_type',
    'scan invalid_type',
    ' ordered',
  ]);
  const written = defineMapping({ fields: { a: anyOf(separated(BigInt), jsonText(Shelf)) } });
  expect(describing(loadMapping(saveMapping(written))).input(DRAFT)).toEqual(
    describing(written).input(DRAFT),
  );
});
