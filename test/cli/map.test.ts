import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { describe, expect } from 'vitest';
import { BINARY, ROOT, test } from './workspace.ts';

const spec = {
  version: 1,
  fields: {
    id: { src: 'No', type: 'string', required: true },
    day: { src: 'Day', type: 'calendarDate' },
    euros: { src: 'Cents', type: 'number', transformer: { use: 'divide', by: 100 } },
    city: { src: 'Town', type: 'string', to: 'address.city' },
  },
};
const csv = 'No,Day,Cents,Town\n007,2031-05-06,1999,Lund\n008,,5,Ry\n';
const mapped = [
  { id: '007', day: '2031-05-06', euros: 19.99, address: { city: 'Lund' } },
  { id: '008', euros: 0.05, address: { city: 'Ry' } },
];
const files = {
  'spec.json': spec,
  'in.csv': csv,
  'bad.csv': `${csv}009,soon,x,Ry\n010,,1\n011,,2,Ry\n`,
};
const linesOf = (jsonLines) =>
  jsonLines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe.concurrent('map', () => {
  test('writes data to stdout, and nothing else', async ({ cli }) => {
    cli.write(files);
    const { code, stdout, stderr } = await cli.run('map in.csv --with spec.json');
    expect([code, JSON.parse(stdout), stderr]).toEqual([0, mapped, '']);
  });

  test('keeps the form of stdin: one object, or JSON Lines', async ({ cli }) => {
    cli.write(files);
    expect((await cli.run('map - --with spec.json', '{"No":1}')).stdout).toBe(
      '{\n  "id": "1"\n}\n',
    );
    expect((await cli.run('map - --with spec.json', '{"No":1}\n{"No":2}\n')).stdout).toBe(
      '{"id":"1"}\n{"id":"2"}\n',
    );
  });

  test.for(['json', 'jsonl', 'csv'])(
    '--reverse gives the source back from %s',
    async (format, { cli }) => {
      cli.write(files);
      expect(await cli.run(`map in.csv --with spec.json -o out.${format}`)).toEqual({
        code: 0,
        stdout: '',
        stderr: `Mapped 2 records to out.${format}.\n`,
      });
      expect(
        (await cli.run(`map out.${format} --with spec.json --reverse --format csv`)).stdout,
      ).toBe(csv);
    },
  );

  test('reads a file as Excel saves it, and a spec as Notepad does', async ({ cli }) => {
    const utf16 = (content) => Buffer.from(`\uFEFF${content}`, 'utf16le');
    cli.write({
      'spec.json': utf16(JSON.stringify(spec)),
      'in.csv': utf16('Orders\r\n\r\n no ;DAY;cents;town\r\n007;24.05.2031;1.999,00;Växjö\r\n'),
    });
    expect(JSON.parse((await cli.run('map in.csv --with spec.json')).stdout)).toEqual([
      { id: '007', day: '2031-05-24', euros: 19.99, address: { city: 'Växjö' } },
    ]);
  });

  test('names the flag that settles what the file cannot', async ({ cli }) => {
    cli.write({ ...files, 'in.csv': 'No,Day\n1,03/04/2031\n' });
    const { code, stderr } = await cli.run('map in.csv --with spec.json');
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^in\.csv.*2.*--date-order/)]);
    expect((await cli.run('map in.csv --with spec.json --date-order dmy')).stdout).toContain(
      '2031-04-03',
    );
  });

  test('keeps formulas inert in CSV', async ({ cli }) => {
    cli.write(files);
    const { stdout } = await cli.run(
      'map - --with spec.json --format csv --columns id,euros --output-delimiter ;',
      '[{"No":"=A1","Cents":-5}]',
    );
    expect(stdout).toBe("id;euros\n'=A1;-0.05\n");
  });

  test('--reverse takes the apostrophes off again, in the header too', async ({ cli }) => {
    cli.write({ 'spec.json': { version: 1, fields: { '@phone': { src: 'tel' } } } });
    const { stdout } = await cli.run(
      'map - --with spec.json --reverse --format jsonl',
      "'@phone\n'+46 1\n'tis\n",
    );
    expect(linesOf(stdout)).toEqual([{ tel: '+46 1' }, { tel: "'tis" }]);
  });

  test('warns of columns that nothing reads or writes, and of a file without records', async ({
    cli,
  }) => {
    cli.write(files);
    const command = 'map - --with spec.json --format csv --columns id,address,euro';
    expect((await cli.run(command, 'No,Twon\n')).stderr).toMatch(
      /^Warning: --columns has "euro", .*\nWarning: no field reads "Twon" .*\nWarning: stdin has no records.\n$/,
    );
    const meant = await cli.run('map - --with spec.json --unknown-keys drop', 'No,Twon\n1,2');
    expect(meant.stderr).toBe('');
  });

  test('--rejects writes an array to a .json file', async ({ cli }) => {
    cli.write(files);
    await cli.run('map bad.csv --with spec.json --rejects bad.json');
    expect(JSON.parse(cli.read('bad.json'))).toMatchObject([{ line: 4 }, { line: 5 }]);
  });

  test('stops at a bad record, with line and field, and leaves the output alone', async ({
    cli,
  }) => {
    cli.write({ ...files, 'out.json': 'old' });
    const { code, stderr } = await cli.run('map bad.csv --with spec.json -o out.json');
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^bad\.csv:4: Day: expected .*\nbad\.csv:4: Cents: .*\n.*--rejects/),
    ]);
    expect(cli.read('out.json')).toBe('old');
    expect(cli.list()).toEqual(['bad.csv', 'in.csv', 'out.json', 'spec.json']);
  });

  test('--rejects collects bad records whole', async ({ cli }) => {
    cli.write(files);
    const { code, stdout, stderr } = await cli.run(
      'map bad.csv --with spec.json --rejects bad.jsonl',
    );
    expect([code, JSON.parse(stdout).map(({ id }) => id)]).toEqual([0, ['007', '008', '011']]);
    expect(stderr).toBe('Mapped 3 records, and put 2 bad records in bad.jsonl.\n');
    const [wrong, ragged] = linesOf(cli.read('bad.jsonl'));
    expect(wrong).toMatchObject({
      line: 4,
      issues: [
        { field: 'Day', code: 'invalid_type' },
        { field: 'Cents', code: 'invalid_type' },
      ],
      record: { No: '009', Day: 'soon', Cents: 'x', Town: 'Ry' },
    });
    expect(ragged).toMatchObject({ line: 5, issues: [{ code: 'unreadable' }] });
    expect(Object.values(ragged.record)).toEqual(['010', '', '1']);
  });

  test('is quiet when the pipe is closed', async ({ cli }) => {
    cli.write({ ...files, 'in.csv': csv + '009,,1,Ry\n'.repeat(50_000) });
    const child = cli.start('map in.csv --with spec.json');
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
  });

  test('leaves no file behind when it is interrupted', async ({ cli }) => {
    cli.write({ 'spec.json': spec });
    const child = cli.start('map - --with spec.json -o out.json');
    while (cli.list().length < 2) await setTimeout(20);
    await setTimeout(100);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect(cli.list()).toEqual(['spec.json']);
  });

  test('shows progress on a terminal, and clears it', ({ cli }) => {
    cli.write({
      ...files,
      'terminal.cjs': 'process.stderr.isTTY = true;',
      'slow.mjs': `import { defineMapping } from 'mapwright';
        export default defineMapping({ fields: { No: { transformer: (id) => new Promise((done) => setTimeout(done, 600, id)) } } });`,
    });
    const command = `-r ./terminal.cjs ${BINARY} map in.csv --with slow.mjs -o out.json`;
    const { stderr } = spawnSync(process.execPath, command.split(' '), {
      cwd: cli.folder,
      encoding: 'utf8',
    });
    expect(stderr).toContain(`\r[${'#'.repeat(24)}] 100%  0.0 MB, 1 record`);
    expect(stderr.split('\r').at(-1)).toBe('\x1b[KMapped 2 records to out.json.\n');
  });
});

describe.concurrent('--with a module', () => {
  const models = `
    import { epochSeconds, MapField, Model, oneOf, setOf } from 'mapwright';
    import { lookup } from 'mapwright/lookups';
    @Model({ naming: 'snake_case' })
    class Card { @MapField(String) payKind!: string; @MapField(String) lastDigits!: string }
    @Model({ naming: 'snake_case' })
    export class Order {
      @MapField(BigInt) orderId!: bigint;
      @MapField(epochSeconds) paidAt!: Date;
      @MapField(lookup({ O: 'open' })) state!: string;
      @MapField(oneOf('pay_kind', { card: Card })) payment!: Card;
      @MapField(setOf(Uint8Array)) keys!: Set<Uint8Array>;
      @MapField([() => Order]) partOrders?: Order[];
      @MapField({ type: String, groups: ['staff'] }) note?: string;
    }`;
  const source = {
    order_id: '9007199254740993',
    paid_at: 60,
    state: 'O',
    payment: { pay_kind: 'card', last_digits: '0042' },
    keys: ['AQI='],
    part_orders: [{ order_id: '2' }],
    note: 'n',
  };

  test.for(['module', 'commonjs'])(
    'maps to the properties of a TypeScript class and back, in a %s project',
    async (type, { cli }) => {
      cli.write({
        'package.json': { type },
        'tsconfig.json': { compilerOptions: { target: 'ES2022' } },
        'models.ts': models,
        'in.json': source,
      });
      cli.link('node_modules/tsx', `${ROOT}/node_modules/tsx`);
      const { stdout, stderr } = await cli.run('map in.json --with models.ts#Order --groups staff');
      expect(stderr).toBe('');
      expect(JSON.parse(stdout)).toEqual({
        orderId: '9007199254740993',
        paidAt: '1970-01-01T00:01:00.000Z',
        state: 'open',
        payment: { payKind: 'card', lastDigits: '0042' },
        keys: ['AQI='],
        partOrders: [{ orderId: '2' }],
        note: 'n',
      });
      const back = await cli.run('map - --with models.ts#Order --groups staff --reverse', stdout);
      expect(JSON.parse(back.stdout)).toEqual(source);
    },
  );

  test('keeps converted keys and what a hook adds, and ends though the module holds a timer', async ({
    cli,
  }) => {
    cli.write({
      'models.cjs': `const { defineMapping, MAPPED } = require('mapwright');
        setInterval(() => {}, 1000);
        module.exports = Object.freeze({
          Keys: defineMapping({ convertKeys: 'camelCase', fields: { inner: defineMapping({ fields: {}, [MAPPED]() { this.added = 1; } }) } }),
        });`,
    });
    const { stdout } = await cli.run(
      'map - --with models.cjs#Keys',
      '{"top_key":{"low_key":1},"inner":{}}',
    );
    expect(JSON.parse(stdout)).toEqual({ topKey: { lowKey: 1 }, inner: { added: 1 } });
  });

  test('what it logs stays out of the data, and a promise that never settles is a failure', async ({
    cli,
  }) => {
    cli.write({
      ...files,
      'm.mjs': `import { defineMapping } from 'mapwright';
        console.log('loaded');
        export default defineMapping({ fields: { No: { transformer: () => new Promise(() => {}) } } });`,
    });
    expect(await cli.run('map - --with m.mjs', 'No\n1')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^loaded\n.*never settled/),
    });
  });

  test('--unsafe-patterns refuses a spec that needs backtracking', async ({ cli }) => {
    const rules = [{ use: 'Matches', pattern: String.raw`(.)\1` }];
    cli.write({ 'spec.json': { version: 1, fields: { a: { rules } } } });
    const run = (flags) => cli.run(`map - --with spec.json${flags}`, '{"a":"bb"}');
    expect((await run('')).code).toBe(0);
    expect((await run(' --unsafe-patterns refuse')).stderr).toContain('has a back reference');
  });

  test('--registry gives a spec its code, and the cause of its failure is shown', async ({
    cli,
  }) => {
    cli.write({
      'spec.json': { version: 1, fields: { a: { transformer: 'half' } } },
      'code.mjs':
        'export const transformers = { async half(n) { if (n % 2) throw new Error("odd"); return n / 2; } };',
    });
    const run = (input) => cli.run('map - --with spec.json --registry code.mjs', input);
    expect(JSON.parse((await run('{"a":4}')).stdout)).toEqual({ a: 2 });
    expect((await run('{"a":3}')).stderr).toMatch(/^stdin:1: a: .*\(odd\)/);
  });
});

describe.concurrent('validate', () => {
  test('accepts a good file', async ({ cli }) => {
    cli.write(files);
    expect(await cli.run('validate in.csv --with spec.json')).toEqual({
      code: 0,
      stdout: '',
      stderr: 'Checked 2 records: all valid.\n',
    });
  });

  test('reports every bad record', async ({ cli }) => {
    cli.write(files);
    const { code, stderr } = await cli.run('validate bad.csv --with spec.json --rejects bad.jsonl');
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(
        /^bad.csv:4: Day.*\nbad.csv:4: Cents.*\nbad.csv:5: .*\nChecked 5 records: 2 bad.\n$/,
      ),
    ]);
    expect(linesOf(cli.read('bad.jsonl'))).toHaveLength(2);
  });

  test("shows 100 at most, and no key's control characters", async ({ cli }) => {
    cli.write({ ...files, 'in.csv': `No,x\u009b2J\n${'1,2\n'.repeat(150)}` });
    const { stderr } = await cli.run('validate in.csv --with spec.json --unknown-keys reject');
    expect(stderr.trimEnd().split('\n')).toHaveLength(101);
    expect(stderr).toMatch(/^in.csv:2: \["x\\u009b2J"\].*150 bad/s);
  });
});

describe.concurrent('a failure is one message without a stack', () => {
  test.for([
    ['', 2, /Usage: mapwright/],
    ['mapp', 2, /Did you mean map/],
    ['map in.csv', 2, /--with/],
    ['map in.csv --with spec.json --format xml', 2, /choices are csv, tsv/],
    ['map none.csv --with spec.json', 2, /^none.csv: no such file/],
    ['map . --with spec.json', 2, /^\.: it is a folder/],
    ['map in.csv --with spec.json -o none/out.json', 2, /^none.out.json: no such file/],
    ['map in.csv --with spec.json --rejects in.csv', 2, /would replace in.csv/],
    ['map in.csv --with spec.json --bom', 2, /for --format csv/],
    ['map in.csv --with spec.json -o out.xlsx', 2, /the formats are/],
    ['map in.csv --with spec.json -o out/', 2, /^out\/: /],
    ['map in.csv --with spec.json --rejects bad.tsv', 2, /writes JSON Lines/],
    ['map in.csv --with spec.json --format csv --columns id,id', 2, /"id" twice/],
    ['map in.csv --with m.mjs#Order -o m.mjs', 2, /would replace m.mjs/],
    ['map in.csv --with mixed.json', 2, /^mixed.json:1: .*Save it as UTF-8.\n$/],
    ['map in.csv --with spec.json --path a', 1, /--path does not .* --input-format/],
    ['map - --with -', 2, /stdin/],
    ['map in.csv --with wrong.json', 2, /^wrong.json: .*\n.*fields.a: unknown type "numbr"/],
    ['map in.csv --with one-way.json --reverse', 2, /cannot undo/],
    ['map in.csv --with m.mjs#Ordr', 2, /did you mean "Order"/],
    ['map in.csv --with m.mjs#Order', 2, /Order is not a model/],
    ['map in.csv --with m.mjs', 2, /as in m.mjs#Order/],
    ['map in.csv --with m.ts#Order', 2, /install tsx/],
    ['map in.csv --with throws.mjs#Order', 2, /^Cannot load throws.mjs: broken\n$/],
    ['map cut.json --with spec.json', 1, /^cut.json.*cut off/],
    ['map in.csv --with spec.json --max-record-size 10', 1, /--max-record-size/],
  ])('%s', async ([command, code, message], { cli }) => {
    cli.write({
      ...files,
      'wrong.json': { version: 1, fields: { a: 'numbr' } },
      'one-way.json': { version: 1, fields: { a: { transformer: 'uppercase' } } },
      'cut.json': '[{"No":1},{"No"',
      'm.mjs': 'export class Order {}',
      'mixed.json': Buffer.from('"\xc3\xa9\xc3\xa9\xe9"', 'latin1'),
      'm.ts': '',
      'throws.mjs': 'throw new Error("broken")',
    });
    const result = await cli.run(command, JSON.stringify(spec));
    expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});
