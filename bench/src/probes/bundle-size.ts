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

/** The example's model, in both directions. */
const inZod = (entry: string, quantity: string) =>
  bundled(`
  import * as z from '${entry}';
  const source = z.object({
    order_id: z.coerce.number(),
    created_at: z.optional(z.iso.datetime()),
    shipping: z.optional(z.object({ carrier: z.optional(z.string()) })),
    quantity: ${quantity},
  });
  const Order = z.codec(source, z.any(), {
    decode: (s) => ({ orderId: s.order_id, createdAt: s.created_at && new Date(s.created_at), carrier: s.shipping?.carrier, quantity: s.quantity }),
    encode: (o) => ({ order_id: o.orderId, created_at: o.createdAt?.toISOString(), shipping: { carrier: o.carrier }, quantity: o.quantity }),
  });
  z.encode(Order, z.decode(Order, { order_id: '7' }));
`);
const others = {
  zod: inZod('zod', 'z.number().min(1).default(1)'),
  'zod/mini': inZod('zod/mini', 'z._default(z.number().check(z.minimum(1)), 1)'),
  'class-transformer, class-validator and reflect-metadata': peers,
};
const beside = Object.entries(others).map(
  ([name, code]) => `${name}: ${kilobytes(code).toFixed(1)} kB`,
);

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
    value: `${kilobytes(example).toFixed(1)} kB (${beside.join('; ')})`,
    target: '22 kB',
    isMet: kilobytes(example) <= 22,
  },
  {
    title: `Unused features left in that bundle, of ${UNUSED.length} looked for`,
    value: left.join() || 'none',
    target: 'none',
    isMet: left.length === 0,
  },
);
