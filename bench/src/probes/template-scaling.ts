import { compileTemplate } from 'mapwright/documents';
import { median } from '../median.ts';
import { orders } from '../records.ts';
import { millisecondsOf, report } from './probe.ts';

const transform = compileTemplate({
  cents: '#sumatpath($.orders,$.total_cents)',
  paid: "#length($.orders[?(@.order_status == 'paid')])",
  orders: {
    '#loop($.orders)': {
      id: '#currentvalueatpath($.order_id)',
      shop: '#valueof($.shop)',
      total: '#divide(#currentvalueatpath($.total_cents),100)',
      isLast: '#mathequals(#currentindex(),#lastindex())',
      skus: { '#loop($.line_items)': '#currentvalueatpath($.sku_code)' },
    },
  },
});
const sample = JSON.stringify(orders());

const all = Array.from({ length: 300 }, () => JSON.parse(sample)).flat();
const whole = { shop: 'North', orders: all };
const tenths = Array.from({ length: 10 }, (_, at) => ({
  shop: 'North',
  orders: all.slice(at * 30_000, (at + 1) * 30_000),
}));

// The same orders and as much kept in memory, in turns, so that only the size of a document differs.
const turns = Array.from({ length: 9 }, () => ({
  small: millisecondsOf(() => tenths.map(transform)),
  large: millisecondsOf(() => transform(whole)),
}));
const ratio = median(turns.map(({ small, large }) => large / small));
const microseconds = (median(turns.map(({ large }) => large)) * 1000) / all.length;
report({
  title: 'A JUST template on one document of 300,000 orders, against ten of 30,000',
  value: `${ratio.toFixed(2)}x (${microseconds.toFixed(1)} µs an order)`,
  target: 'linear (under 1.5x)',
  isMet: ratio < 1.5,
});
