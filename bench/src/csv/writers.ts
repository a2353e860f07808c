import type { Writable } from 'node:stream';
import { COLUMNS, type Order } from './orders.ts';

type Write = (orders: Order[], output: Writable) => Promise<unknown>;

const BATCH_SIZE = 500;

function cellsOf(order: Order): unknown[] {
  const { orderId, sku, customer, city, quantity, unitPrice, paid, placedAt, note } = order;
  return [orderId, sku, customer, city, quantity, unitPrice, paid, placedAt.toISOString(), note];
}

/** uDSV does not write. */
export const WRITERS = {
  async mapwright(): Promise<Write> {
    const { OrderModel } = await import('./order-model.ts');
    const { writeRecords } = await import('mapwright/node');
    return (orders, output) => writeRecords(orders, output, { format: 'csv', as: OrderModel });
  },
  async papaparse(): Promise<Write> {
    const { default: Papa } = await import('papaparse');
    const linesOf = (rows: unknown[][]): string =>
      `${Papa.unparse(rows, { newline: '\n', escapeFormulae: true })}\n`;
    return async (orders, output) => {
      output.write(linesOf([COLUMNS]));
      for (let at = 0; at < orders.length; at += BATCH_SIZE) {
        const text = linesOf(orders.slice(at, at + BATCH_SIZE).map(cellsOf));
        await new Promise((done) => output.write(text, done));
      }
    };
  },
};
