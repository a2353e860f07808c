import { describe, expect } from 'vitest';
import { test } from './workspace.ts';

describe.concurrent('transform', () => {
  const input = '{"id":9007199254740993,"lines":[{"name":"<b>"},{"name":"nut"}]}';

  test('runs a template with functions of its own, and keeps long ids', async ({ cli }) => {
    cli.write({
      't.json': { id: '#valueof($.id)', first: '#shout(#valueof($.lines[1].name))' },
      'f.mjs': 'export const shout = (text) => text.toUpperCase();',
    });
    const { stdout } = await cli.run('transform t.json - --functions f.mjs', input);
    expect(JSON.parse(stdout)).toEqual({ id: '9007199254740993', first: 'NUT' });
  });

  test('--split gives a line for each item', async ({ cli }) => {
    cli.write({ 't.json': { name: '#valueof($.lines.name)' } });
    expect((await cli.run('transform t.json - --split $.lines', input)).stdout).toBe(
      '{"name":"<b>"}\n{"name":"nut"}\n',
    );
  });

  test('--text keeps data as text in HTML', async ({ cli }) => {
    cli.write({ 't.html': '<p>#valueof($.lines[0].name)</p>' });
    expect((await cli.run('transform t.html - --text', input)).stdout).toBe('<p>&lt;b&gt;</p>');
  });

  test('gives the place of a mistake', async ({ cli }) => {
    cli.write({ 't.json': { a: { b: '#valuof($.id)' } } });
    expect(await cli.run('transform t.json -', input)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^t.json: a.b: .*did you mean "valueof"/),
    });
  });
});

describe.concurrent('expand', () => {
  test('imports the files beside the document, and takes variables', async ({ cli }) => {
    cli.write({
      'config/app.json': { '@xform:extends': 'base.json', stage: '${stage}' },
      'config/base.json': { port: 80 },
    });
    const { stdout } = await cli.run('expand config/app.json --var stage=a=b');
    expect(JSON.parse(stdout)).toEqual({ port: 80, stage: 'a=b' });
  });

  test('--hand-down extends gives variables to the file that is extended', async ({ cli }) => {
    cli.write({
      'app.json': { '@xform:var': { port: 443 }, '@xform:extends': 'base.json' },
      'base.json': { '@xform:var': { port: 80 }, port: '${port}' },
    });
    expect(JSON.parse((await cli.run('expand app.json')).stdout)).toEqual({ port: 80 });
    const { stdout } = await cli.run('expand app.json --hand-down extends');
    expect(JSON.parse(stdout)).toEqual({ port: 443 });
  });

  test.for(['../secret.json', 'link.json'])(
    'reaches %s only within --root',
    async (name, { cli }) => {
      cli.write({ 'config/app.json': { '@xform:extends': name }, 'secret.json': { key: 1 } });
      cli.link('config/link.json', '../secret.json');
      expect(await cli.run('expand config/app.json')).toEqual({
        code: 1,
        stdout: '',
        stderr: expect.stringContaining('root folder'),
      });
      expect(JSON.parse((await cli.run('expand config/app.json --root .')).stdout)).toEqual({
        key: 1,
      });
    },
  );
});

describe.concurrent('permute', () => {
  const layout = { '--filename': 'tea-{size}', '--map size': ['S', 'L'] };

  test('fills a folder', async ({ cli }) => {
    cli.write({ 'tea.json': layout });
    expect((await cli.run('permute tea.json -o out')).stderr).toBe('Wrote 2 files to out.\n');
    expect(cli.list('out')).toEqual(['tea-L.json', 'tea-S.json']);
    expect(JSON.parse(cli.read('out/tea-S.json'))).toEqual({ size: 'S' });
  });

  test('takes a folder of layouts, without those beside an .ignore', async ({ cli }) => {
    cli.write({ 'in/a/tea.json': layout, 'in/parts/part.json': {}, 'in/parts/.ignore': '' });
    await cli.run('permute in -o out');
    expect([cli.list('out'), cli.list('out/a/tea')]).toEqual([['a'], ['tea-L.json', 'tea-S.json']]);
  });

  test('writes nothing if a layout fails', async ({ cli }) => {
    cli.write({ 'in/a.json': layout, 'in/b.json': { '--map n': [1, 2, 3] } });
    expect(await cli.run('permute in -o out --max-permutations 2')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/b.json.*--max-permutations/),
    });
    expect(cli.list()).toEqual(['in']);
  });
});

describe.concurrent('play', () => {
  test('may replace its state', async ({ cli }) => {
    cli.write({ 'state.json': { stock: 5 } });
    await cli.run('play - state.json -o state.json', 'add:/stock:/stock:-2\r\n');
    expect(JSON.parse(cli.read('state.json'))).toEqual({ stock: 3 });
  });

  test('stops an endless tape', async ({ cli }) => {
    expect(
      await cli.run('play - --max-steps 1000', 'store:/a:1\nstore:/__index__:0\n'),
    ).toMatchObject({ code: 1, stderr: expect.stringMatching(/^stdin: line 2: .*--max-steps/) });
  });
});
