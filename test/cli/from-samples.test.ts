import { describe, expect } from 'vitest';
import { ROOT, test } from './workspace.ts';

const EXPORT =
  'Members\nFName;E-Mail;Joined;Balance;Zip\nIda;ida@example.com;24.03.2031;1.234,50;01234\nOle;ole@example.com;03.04.2031;12,00;99999\n';

describe.concurrent('infer', () => {
  const targets = {
    'samples.csv':
      'first_name,email,joined_on,balance,postal_code\nEva,eva@example.com,2030-01-02,10.5,04109\n',
    'schema.json': {
      type: 'object',
      properties: {
        first_name: { type: 'string' },
        email: { type: 'string' },
        joined_on: { type: 'string', format: 'date' },
        balance: { type: 'number' },
        postal_code: { type: 'string' },
      },
    },
    'model.json': {
      version: 1,
      fields: {
        first_name: 'string',
        email: 'string',
        joined_on: 'calendarDate',
        balance: 'number',
        postal_code: 'string',
      },
    },
  };

  test.for(Object.keys(targets))(
    'leads from a messy file to mapped records, with %s',
    async (target, { cli }) => {
      cli.write({ ...targets, 'export.csv': EXPORT });
      const { code, stdout } = await cli.run(`infer export.csv ${target} -o spec.json`);
      expect([code, stdout]).toEqual([0, expect.stringMatching(/^E-Mail +email +[01]\.\d\d +\w/m)]);
      expect(JSON.parse((await cli.run('map export.csv --with spec.json')).stdout)[0]).toEqual({
        first_name: 'Ida',
        email: 'ida@example.com',
        joined_on: '2031-03-24',
        balance: 1234.5,
        postal_code: '01234',
      });
    },
  );

  test('takes a lone header as the target, and aliases', async ({ cli }) => {
    cli.write({
      'export.csv': EXPORT,
      'header.csv': 'email,qq,colour\n',
      'aliases.json': { qq: ['Balance'] },
    });
    const report = JSON.parse(
      (await cli.run('infer export.csv header.csv --format json --aliases aliases.json')).stdout,
    );
    expect(report).toMatchObject({
      mappings: [
        { source: 'E-Mail', target: 'email' },
        { source: 'Balance', target: 'qq' },
      ],
      unmappedTarget: ['colour'],
    });
  });
});

describe.concurrent('inspect', () => {
  test('shows how a file is written, and its fields', async ({ cli }) => {
    const { stdout } = await cli.run('inspect -', EXPORT);
    expect(stdout).toMatch(/^CSV, utf-8, delimiter ";", header on line 2, 2 records\n/);
    expect(stdout).toMatch(/^E-Mail +string, email +0% +2 +"ida@example.com"/m);
  });

  test('passes over bad records, and says so', async ({ cli }) => {
    const { code, stdout, stderr } = await cli.run(
      'inspect - --format json',
      '{"a":{"b":1}}\n{"a":}\n{"a":{"b":2}}\n',
    );
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^Skipped stdin:2: /)]);
    expect(JSON.parse(stdout)).toMatchObject({
      format: 'jsonl',
      fields: [{ name: 'a.b', distinct: 2 }],
    });
  });

  test.for([
    'inspect mysql://ann:hunter2@localhost/shop',
    'map mysql://ann:hunter2@localhost/shop --with spec.json',
    'inspect - --url=mysql://ann:hunter2@localhost',
  ])('%s prints no password', async (command, { cli }) => {
    cli.write({ 'spec.json': { version: 1, fields: {} } });
    expect(await cli.run(command)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.not.stringContaining('hunter2'),
    });
  });
});

describe.concurrent('generate', () => {
  test('writes classes that the command can map with', async ({ cli }) => {
    const sample = {
      order_id: 1,
      placed_at: '2031-05-06T07:08:09.000Z',
      lines: [{ unit_price: 2.5 }],
    };
    cli.write({
      'a.json': sample,
      'b.jsonl': '{"order_id":2,"lines":[]}\n',
      'tsconfig.json': { compilerOptions: { target: 'ES2022' } },
    });
    cli.link('node_modules/tsx', `${ROOT}/node_modules/tsx`);
    expect(await cli.run('generate a.json b.jsonl --name Order -o order.ts')).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    expect(cli.read('order.ts')).toContain('placedAt?: Date');
    expect(JSON.parse((await cli.run('map a.json --with order.ts#Order')).stdout)).toEqual({
      orderId: 1,
      placedAt: sample.placed_at,
      lines: [{ unitPrice: 2.5 }],
    });
  });

  test('writes a class that reads local numbers and dates', async ({ cli }) => {
    cli.write({
      'parts.csv':
        'Teil,Zahl,Preis,Tag,Stand\nNiete,3.500,"0,04",14.02.2031,1.2.10\nBolzen,80,"2.310,50",15.02.2031,1.3.11\n',
      'tsconfig.json': { compilerOptions: { target: 'ES2022' } },
    });
    cli.link('node_modules/tsx', `${ROOT}/node_modules/tsx`);
    await cli.run('generate parts.csv --name Row -o row.ts');
    expect(JSON.parse((await cli.run('map parts.csv --with row.ts#Row')).stdout)).toEqual([
      { teil: 'Niete', zahl: 3500, preis: 0.04, tag: '2031-02-14', stand: '1.2.10' },
      { teil: 'Bolzen', zahl: 80, preis: 2310.5, tag: '2031-02-15', stand: '1.3.11' },
    ]);
  });

  const API = `openapi: 3.1.0
info: { title: Shop, version: '1' }
components:
  schemas:
    Shelf: &shelf
      type: object
      properties: { id: { type: integer, readOnly: true }, map: { $ref: 'maps.yaml#/Map' } }
    Rack: { <<: *shelf, description: Stands on the floor }
`;

  test('reads an API in YAML, and says what it leaves out', async ({ cli }) => {
    cli.write({ 'api.yaml': API });
    const { code, stdout, stderr } = await cli.run('generate api.yaml --schema Rack');
    expect([code, stdout.match(/(?<=class )\w+/g)]).toEqual([0, ['Rack']]);
    expect(stderr).toMatch(
      /^Warning: api.yaml: #\/components\S+\/map: "maps.yaml#\/Map" is outside/,
    );
    expect(stderr).toContain('--for client');
    expect((await cli.run('generate - --from schema --for client', API)).stdout).toContain(
      "only: 'in'",
    );
  });

  test('knows a schema by its content, unless it is told', async ({ cli }) => {
    cli.write({ 'shelf.json': { type: 'object', properties: { width: { type: 'number' } } } });
    expect((await cli.run('generate shelf.json')).stdout).toMatch(
      /class Shelf {\n.* width\?: number;/,
    );
    expect((await cli.run('generate shelf.json --from samples --name Doc')).stdout).toContain(
      'properties!:',
    );
  });

  const UNFOLDING = Array.from(
    { length: 12 },
    (_, at) => `k${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`,
  ).join('\n');

  test.for([
    ['generate -', '{"a":1}', 2, /--name/],
    ['generate - --name A --for client', '{"a":1}', 2, /--from schema/],
    ['generate - --from schema --schema Shelv', API, 2, /did you mean "Shelf"/],
    ['generate - --from schema', 'a: [1\nb: 2', 1, /YAML.*line 2/],
    ['generate - --from schema', `k0: &a0 x\n${UNFOLDING}`, 1, /alias count/],
    ['generate - --from schema', 'items: &a { items: *a }', 1, /holds itself/],
    ['generate - --name order', '{"a":1}', 2, /capital/],
    ['generate - --name Order', '[1]', 1, /object/],
  ])('refuses %s given %j', async ([command, input, code, message], { cli }) => {
    expect(await cli.run(command, input)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
