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

  test.for([
    ['generate - --name order', '{"a":1}', 2, /capital/],
    ['generate - --name Order', '[1]', 1, /object/],
  ])('refuses %s given %s', async ([command, input, code, message], { cli }) => {
    expect(await cli.run(command, input)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
