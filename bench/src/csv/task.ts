// The program of a measured process: node task.js <task> <contender> <file>
import { createHash } from 'node:crypto';
import { openSync, writeSync } from 'node:fs';
import { devNull } from 'node:os';
import { Writable } from 'node:stream';
import type { Order } from './orders.ts';
import { READERS } from './readers.ts';
import { WRITERS } from './writers.ts';

const [task, contender, file] = process.argv.slice(2) as [keyof typeof TASKS, 'papaparse', string];

/** Each prepares the work to be timed, which gives something that all contenders must agree on. */
const TASKS = {
  async read() {
    const read = await READERS[contender]();
    let [count, sum] = [0, 0];
    const add = (order: Order): void => {
      const { orderId, sku, customer, city, quantity, unitPrice, paid, placedAt, note } = order;
      count++;
      sum += orderId + quantity + unitPrice + Number(paid) + (placedAt.getTime() - 1.9e12) / 1000;
      sum += sku.length + customer.length + city.length + note.length;
    };
    return () => read(file, add).then(() => ({ count, proof: sum }));
  },
  async write() {
    const [read, write] = [await READERS.papaparse(), await WRITERS[contender]()];
    const orders: Order[] = [];
    await read(file, (order) => orders.push(order));
    const hash = createHash('sha1');
    const output = new Writable({
      write: (bytes, _encoding, done) => (hash.update(bytes), done()),
    });
    return () =>
      write(orders, output).then(() => ({ count: orders.length, proof: hash.digest('hex') }));
  },
  /** What `mapwright map` does, as a script. */
  async convert() {
    const read = await READERS[contender]();
    const output = openSync(devNull, 'w');
    let [count, text] = [0, ''];
    return async () => {
      await read(file, (order) => {
        text += `${JSON.stringify(order)}\n`;
        if (++count % 500 > 0) return;
        writeSync(output, text);
        text = '';
      });
      writeSync(output, text);
      return { count };
    };
  },
};

const work = await TASKS[task]();
const start = performance.now();
const outcome = await work();
const seconds = (performance.now() - start) / 1000;
console.log(
  JSON.stringify({ ...outcome, seconds, peakBytes: process.resourceUsage().maxRSS * 1024 }),
);
