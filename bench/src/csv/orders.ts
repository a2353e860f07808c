import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Order {
  orderId: number;
  sku: string;
  customer: string;
  city: string;
  quantity: number;
  unitPrice: number;
  paid: boolean;
  placedAt: Date;
  note: string;
}

/** Which cells have quotes. */
export type Quoting = 'none' | 'some' | 'all';

export const COLUMNS = 'order_id,sku,customer,city,quantity,unit_price,paid,placed_at,note'.split(
  ',',
);
const CITIES = ['Lisbon', 'Malmö', 'Nairobi', 'Osaka', 'Quito'];
const NOTES = ['', 'Leave at the door', 'Fragile, keep upright', '', 'Marked "urgent"'];

const inQuotes = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;

function rowAt(index: number, quoting: Quoting): string {
  const note = NOTES[(index % 7) % 5]!;
  const cells = [
    String(index + 1),
    String(index % 500_009).padStart(8, '0'),
    `Customer ${index % 70_001}`,
    CITIES[index % 5]!,
    String((index % 12) + 1),
    ((index % 99_991) / 100).toFixed(2),
    String(index % 3 > 0),
    new Date(1.9e12 + index * 7000).toISOString(),
    quoting === 'none' ? note.replace(/[",]/g, '') : note,
  ];
  if (quoting === 'some' && /[",]/.test(note)) cells[8] = inQuotes(note);
  return `${(quoting === 'all' ? cells.map(inQuotes) : cells).join()}\n`;
}

/** Lends `use` a temporary file of orders, and their number. */
export function withOrders<Result>(
  megabytes: number,
  quoting: Quoting,
  use: (file: string, count: number) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
  const file = join(folder, 'orders.csv');
  // With a listener, an interrupt ends only the measured process, and the file is still removed.
  process.on('SIGINT', () => {});
  try {
    const descriptor = openSync(file, 'w');
    let count = 0;
    for (let size = writeSync(descriptor, `${COLUMNS.join()}\n`); size < megabytes * 1e6;) {
      const rows = Array.from({ length: 1000 }, () => rowAt(count++, quoting));
      size += writeSync(descriptor, rows.join(''));
    }
    closeSync(descriptor);
    return use(file, count);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
