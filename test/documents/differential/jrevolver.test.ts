import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import * as fc from 'fast-check';
import parseMaps from 'jrevolver/lib/mutator.js';
import { expect, onTestFinished, test } from 'vitest';
import { permuteJson } from '../../../packages/documents/src/index.ts';
import { seeded } from './seeded.ts';

const library = dirname(createRequire(import.meta.url).resolve('jrevolver/package.json'));
const textOf = (value: unknown) => JSON.stringify(value, null, 2);

function load(name: string): string | undefined {
  const file = ['mocks', 'mocks-extra-include']
    .map((root) => join(library, root, name))
    .find(existsSync);
  return file && readFileSync(file, 'utf8');
}

const hashes = join(library, 'test/hashes');
const samples = readdirSync(hashes, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name).slice(hashes.length + 1));

test("jrevolver's own layouts give the files that it records, but for two documented differences", () => {
  const differing = samples.filter((sample) => {
    // A line is the hash as a name, or a name and the hash.
    const recorded = readFileSync(join(hashes, sample), 'utf8').match(/\b[\da-f]{32}\b/g)!;
    try {
      const made = Array.from(permuteJson(load(`${sample}.json`), { load }), ({ value }) =>
        createHash('md5').update(textOf(value)).digest('hex'),
      );
      return made.sort().join() !== recorded.sort().join();
    } catch {
      return true;
    }
  });
  expect(samples).toHaveLength(38);
  expect(differing.sort()).toEqual([
    join('sample_include', 'permute', 'extra_dir'),
    join('sample_map', 'special_chars_in_keynames'),
  ]);
});

const scalar = fc.constantFrom(0, 1, 'x', 'y', true, null);
const leaf = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }));
const options = fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 });

/** Each name is left out, plain or mapped. */
function layouts(
  names: string[],
  plain: fc.Arbitrary<unknown>,
): fc.Arbitrary<Record<string, unknown>> {
  const member = (name: string) =>
    fc.oneof(
      fc.constant({}),
      plain.map((value) => ({ [name]: value })),
      options.map((values) => ({ [`--map ${name}`]: values })),
    );
  return fc.tuple(...names.map(member)).map((members) => Object.assign({}, ...members));
}

test('random maps and exclusions give the documents that jrevolver gives', () => {
  const nested = fc.oneof(
    leaf,
    layouts(['c', 'd'], leaf),
    fc.array(layouts(['e'], leaf), { maxLength: 2 }),
  );
  const excluded = fc.array(fc.record({ top: scalar, a: scalar }, { requiredKeys: ['top'] }), {
    maxLength: 2,
  });
  fc.assert(
    fc.property(layouts(['a', 'b'], nested), options, excluded, (members, top, patterns) => {
      const text = JSON.stringify({
        ...members,
        '--map top': ['kept', ...top],
        '--mapExclude': patterns,
      });
      const ours = Array.from(permuteJson(text), ({ value }) => value);
      // Clears the patterns that it keeps from its last call.
      parseMaps({});
      const theirs = parseMaps(JSON.parse(text));
      expect(ours).toEqual(theirs);
    }),
    seeded(100),
  );
});

test('random includes give the files that jrevolver writes', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-permute-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // It runs only as a program, so the runs are few.
  const side = layouts(['a', 'b'], scalar);
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      fc.constantFrom('DEFAULTS', 'OVERRIDES', 'PERMUTE'),
      async (own, included, mode) => {
        const layout = { '--map top': [1, 2], ...own, '--include part.json': mode };
        writeFileSync(join(folder, 'layout.json'), textOf(layout));
        writeFileSync(join(folder, 'part.json'), textOf(included));
        const script = join(library, 'lib/generate.js');
        await promisify(execFile)(process.execPath, [script, 'layout.json', 'out'], {
          cwd: folder,
        });
        const names = Array.from(permuteJson(layout, { load: () => included }), ({ name }) => name);
        expect(names.sort()).toEqual(readdirSync(join(folder, 'out/layout')).sort());
      },
    ),
    seeded(8),
  );
}, 120_000);
