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

function microsecondsPerOrder(thousands: number): number {
  const list = Array.from({ length: thousands }, () => JSON.parse(sample)).flat();
  const input = { shop: 'North', orders: list };
  const times = Array.from({ length: 7 }, () => millisecondsOf(() => transform(input)));
  return (median(times) * 1000) / list.length;
}

microsecondsPerOrder(10);
const [few, many] = [microsecondsPerOrder(30), microsecondsPerOrder(300)];
report({
  title: 'A JUST template: time per order in a document of 300,000, against one of 30,000',
  value: `${(many / few).toFixed(2)}x (${many.toFixed(1)} µs)`,
  target: 'linear (under 1.5x)',
  isMet: many / few < 1.5,
});
