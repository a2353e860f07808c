import { execFileSync } from 'node:child_process';
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { report } from './probe.ts';

interface Run {
  readonly count: number;
  /** Of the quantities, which shows that both read the same. */
  readonly sum: number;
  readonly seconds: number;
  readonly peakBytes: number;
}

const HEADER = 'order_id,sku,customer,city,quantity,unit_price,paid,placed_at,note\n';
const CITIES = ['Lisbon', 'Malmö', 'Nairobi', 'Osaka', 'Quito'];
const NOTES = ['', 'Leave at the door', '"Fragile, keep upright"', '', '"Marked ""urgent"""'];

function rowAt(index: number): string {
  const placedAt = new Date(1.9e12 + index * 7000).toISOString();
  const price = ((index % 99_991) / 100).toFixed(2);
  const sku = String(index % 500_009).padStart(8, '0');
  return `${index + 1},${sku},Customer ${index % 70_001},${CITIES[index % 5]},${(index % 12) + 1},${price},${index % 3 > 0},${placedAt},${NOTES[(index % 7) % 5]}\n`;
}

function writeOrders(file: string, size: number): number {
  const descriptor = openSync(file, 'w');
  let count = 0;
  for (let written = writeSync(descriptor, HEADER); written < size;)
    written += writeSync(descriptor, Array.from({ length: 1000 }, () => rowAt(count++)).join(''));
  closeSync(descriptor);
  return count;
}

/** Each loads only its own code, and gives the loop to be timed. */
const READERS = {
  /** csv-parse at its fastest: default options, rows as arrays, and events in place of promises. */
  async parse(file: string, onRecord: (quantity: number) => void) {
    // The very copy that Mapwright uses.
    const { parse } = createRequire(import.meta.resolve('mapwright/node'))('csv-parse') as {
      parse: () => Transform;
    };
    const onRow = (cells: string[]) => cells[0] !== 'order_id' && onRecord(Number(cells[4]));
    return () => pipeline(createReadStream(file), parse().on('data', onRow));
  },
  async map(file: string, onRecord: (quantity: number) => void) {
    const { defineMapping } = await import('mapwright');
    const { mapFile } = await import('mapwright/node');
    const Order = defineMapping({
      naming: 'snake_case',
      fields: {
        orderId: { type: Number, required: true },
        sku: String,
        customer: String,
        city: String,
        quantity: { type: Number, required: true },
        unitPrice: Number,
        paid: Boolean,
        placedAt: Date,
        note: String,
      },
    });
    return async () => {
      for await (const order of mapFile(file, Order)) onRecord(order.quantity);
    };
  },
};

async function measure(reader: keyof typeof READERS, file: string): Promise<Run> {
  let [count, sum] = [0, 0];
  const read = await READERS[reader](file, (quantity) => {
    count++;
    sum += quantity;
  });
  const start = performance.now();
  await read();
  const seconds = (performance.now() - start) / 1000;
  return { count, sum, seconds, peakBytes: process.resourceUsage().maxRSS * 1024 };
}

function inOwnProcess(reader: keyof typeof READERS, file: string): Run {
  const parameters = [fileURLToPath(import.meta.url), reader, file];
  return JSON.parse(execFileSync(process.execPath, parameters, { encoding: 'utf8' }));
}

function compare(megabytes: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
  const file = join(folder, 'orders.csv');
  // With a listener, an interrupt ends only the reading process, and the file is still removed.
  process.on('SIGINT', () => {});
  try {
    const count = writeOrders(file, megabytes * 1e6);
    const [parsed, mapped] = [inOwnProcess('parse', file), inOwnProcess('map', file)];
    if (parsed.count !== count || mapped.count !== count || parsed.sum !== mapped.sum)
      throw new Error('The readers do not agree on the records.');
    const size = megabytes >= 1000 ? `${megabytes / 1000} GB` : `${megabytes} MB`;
    const share = parsed.seconds / mapped.seconds;
    report(
      {
        title: `Peak memory of the process while mapping a CSV of ${size}`,
        value: `${(mapped.peakBytes / 1e6).toFixed(0)} MB`,
        target: 'at most 200 MB',
        isMet: mapped.peakBytes <= 200e6,
      },
      {
        title: `Speed of mapping a CSV of ${size}, against parsing it alone with csv-parse`,
        value: `${(share * 100).toFixed(0)}% (${(megabytes / mapped.seconds).toFixed(1)} MB/s)`,
        target: 'at least 70%',
        isMet: share >= 0.7,
      },
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' }, megabytes: { type: 'string', default: '1000' } },
});
const [reader, file] = positionals as [keyof typeof READERS, string];
if (file) console.log(JSON.stringify(await measure(reader, file)));
else compare(flags.check ? 2 : Number(flags.megabytes));
