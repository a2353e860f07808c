import { createReadStream } from 'node:fs';
import { COLUMNS, type Order } from './orders.ts';

type Read = (file: string, onOrder: (order: Order) => void) => Promise<void>;

/** Conversions as one would write them by hand, with no checks. */
function orderOf(cells: string[]): Order {
  return {
    orderId: Number(cells[0]),
    sku: cells[1]!,
    customer: cells[2]!,
    city: cells[3]!,
    quantity: Number(cells[4]),
    unitPrice: Number(cells[5]),
    paid: cells[6] === 'true',
    placedAt: new Date(cells[7]!),
    note: cells[8]!,
  };
}

/** Each loads only its own code. The others are at their fastest: rows as arrays, and no promise for each. */
export const READERS = {
  async mapwright(): Promise<Read> {
    const { OrderModel } = await import('./order-model.ts');
    const { mapFile } = await import('mapwright/node');
    return async (file, onOrder) => {
      for await (const order of mapFile(file, OrderModel)) onOrder(order as Order);
    };
  },
  async papaparse(): Promise<Read> {
    const { default: Papa } = await import('papaparse');
    return (file, onOrder) =>
      new Promise((resolve, reject) => {
        Papa.parse<string[]>(createReadStream(file, 'utf8'), {
          delimiter: ',',
          chunk({ data }) {
            for (const cells of data) if (cells[0] !== COLUMNS[0]) onOrder(orderOf(cells));
          },
          complete: () => resolve(),
          error: reject,
        });
      });
  },
  async udsv(): Promise<Read> {
    const { inferSchema, initParser } = await import('udsv');
    return async (file, onOrder) => {
      let parser!: ReturnType<typeof initParser>;
      const onRow = (cells: string[]): void => onOrder(orderOf(cells));
      for await (const text of createReadStream(file, 'utf8')) {
        parser ??= initParser(inferSchema(text));
        parser.chunk<string[]>(text, parser.stringArrs, onRow);
      }
      parser.end();
    };
  },
};
