import { inferMapping } from 'mapwright/infer';
import { median } from '../median.ts';
import { millisecondsOf, report } from './probe.ts';

const ROWS = 1000;
const OWNERS = 'buyer seller parcel invoice depot route driver vehicle contract branch'.split(' ');
const FACTS =
  'number weight status opened contact rating region remark balance priority label height stage closed mailbox grade zone comment charge level'.split(
    ' ',
  );

let state = 1;
function below(limit: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return state % limit;
}

/** Ids, decimals, a few states, dates and addresses. Columns of one kind look alike, which is the hard case. */
const VALUES = [
  () => String(below(1_000_000)),
  () => (below(100_000) / 100).toFixed(2),
  () => ['new', 'open', 'held', 'done'][below(4)]!,
  () => new Date(Date.UTC(2030, 0, below(700))).toISOString().slice(0, 10),
  () => `user${below(5000)}@example.com`,
];

function csvWith(header: readonly string[]): string {
  const rows = Array.from({ length: ROWS }, () =>
    header.map((_, at) => VALUES[at % VALUES.length]!()),
  );
  return [header, ...rows].map((row) => row.join(',')).join('\n');
}

const targets = OWNERS.flatMap((owner) => FACTS.map((fact) => `${owner}_${fact}`));
const sources = targets.map((name) => `crm_${name.replace(/\B[aeiou]/g, '')}`);
const [source, target] = [{ csvText: csvWith(sources) }, { csvText: csvWith(targets) }];

let right = 0;
const times = Array.from({ length: 5 }, () =>
  millisecondsOf(() => {
    const { mappings } = inferMapping(source, target);
    right = mappings.filter((pair) => targets[sources.indexOf(pair.source)] === pair.target).length;
  }),
);
report({
  title: 'Inferring a mapping from two CSV texts of 200 columns and 1,000 rows',
  value: `${times[0]!.toFixed(0)} ms at first, then ${median(times.slice(1)).toFixed(0)} ms; ${right} of ${targets.length} pairs right`,
  target: 'under 2 s',
  isMet: times[0]! < 2000 && right >= 0.95 * targets.length,
});
