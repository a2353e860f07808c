import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { report } from './probe.ts';

const BENCH = join(import.meta.dirname, '../../..');

function bundled(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'ts', resolveDir: BENCH },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0]!.text;
}

const kilobytes = (code: string) => gzipSync(code, { level: 9 }).length / 1000;

const example = bundled(
  /```ts\n(.*?)```/s.exec(readFileSync(join(BENCH, '../README.md'), 'utf8'))![1]!,
);
const everything = bundled("export * from 'mapwright'; export * from 'mapwright/validators';");
const peers = bundled(`
  import 'reflect-metadata';
  export { Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
  export { IsDefined, Min, validateSync } from 'class-validator';
`);

/** Text that only one feature has. */
const UNUSED = [
  'unknown_tag',
  'calendarDate',
  'is_email',
  'max_length',
  'needs a source',
  'draft-07',
  'cannot change a frozen',
  'getReader',
  'untyped_field',
];
if (!UNUSED.every((text) => everything.includes(text)))
  throw new Error('A marker is no longer in the package.');
const left = UNUSED.filter((text) => example.includes(text));

report(
  {
    title: "The README's example, bundled, minified and gzipped",
    value: `${kilobytes(example).toFixed(1)} kB (class-transformer, class-validator and reflect-metadata: ${kilobytes(peers).toFixed(1)} kB)`,
    target: 'under 13 kB',
    isMet: kilobytes(example) < 13,
  },
  {
    title: `Unused features left in that bundle, of ${UNUSED.length} looked for`,
    value: left.join() || 'none',
    target: 'none',
    isMet: left.length === 0,
  },
);
