import { describe, expect } from 'vitest';
import { test } from './workspace.ts';

const FILES = {
  'from.csv': 'name,depth\nAlba,3\nBora,4\n',
  'to.csv':
    'name,depth_at_bow,depth_at_stern,depth_at_keel,flag\nCora,5,5,5,\u001b[2J\nDora,6,6,6,fi\n',
};
const REVIEW = 'infer from.csv to.csv --review -o spec.json';

const sourcesIn = (spec: string) =>
  Object.fromEntries(
    Object.entries<{ src: string }>(JSON.parse(spec).fields).map(([name, { src }]) => [name, src]),
  );

describe.concurrent('infer', () => {
  test('lists the candidates under a doubtful field', async ({ cli }) => {
    cli.write(FILES);
    const { stdout } = await cli.run('infer from.csv to.csv');
    expect(stdout).toMatch(/^depth +-\n( +\? depth_at_\w+ +0\.\d\d +.*in common.*\n){3}/m);
  });
});

describe.concurrent('infer --review', () => {
  test('shows samples side by side, and writes the choice', async ({ cli }) => {
    cli.write(FILES);
    const { code, stderr } = await cli.run(REVIEW, '2\n');
    expect(stderr).toMatch(
      /^depth +1\) depth_at_bow +2\) depth_at_stern +3\) depth_at_keel\n.*\n3 +5 +5 +5\n4 +6 +6 +6\n/m,
    );
    expect([code, sourcesIn(cli.read('spec.json'))]).toEqual([
      0,
      { name: 'name', depth_at_stern: 'depth' },
    ]);
  });

  test('asks again after a wrong answer, and takes any target by name', async ({ cli }) => {
    cli.write(FILES);
    const { stdout, stderr } = await cli.run('infer from.csv to.csv --review', '7\nflg\nflag\n');
    expect(stderr).toMatch(/no candidate 7.*target field.*flg.*flag/s);
    expect(sourcesIn(stdout)).toEqual({ name: 'name', flag: 'depth' });
  });

  test.for(['\n', 'n\n', 'q\n'])('leaves the field out at %j', async (answer, { cli }) => {
    cli.write(FILES);
    await cli.run(REVIEW, answer);
    expect(sourcesIn(cli.read('spec.json'))).toEqual({ name: 'name' });
  });

  test('writes nothing when nobody answers', async ({ cli }) => {
    cli.write(FILES);
    const { code, stderr } = await cli.run(REVIEW);
    expect([code, stderr, cli.list()]).toEqual([
      2,
      expect.stringMatching(/no spec was written/),
      ['from.csv', 'to.csv'],
    ]);
  });

  test('refuses an input from stdin', async ({ cli }) => {
    cli.write(FILES);
    const { code, stderr } = await cli.run('infer - to.csv --review', FILES['from.csv']);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/the inputs must be files/)]);
  });
});
