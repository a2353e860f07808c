import { type InferInput, inferMapping } from 'mapwright/infer';
import { median } from '../median.ts';
import { millisecondsOf, type Reading, report } from './probe.ts';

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

type Table = readonly (readonly string[])[];

function tableWith(header: readonly string[]): Table {
  const row = (): string[] => header.map((_, at) => VALUES[at % VALUES.length]!());
  return [header, ...Array.from({ length: ROWS }, row)];
}

function asRecords([header, ...rows]: Table): InferInput {
  return {
    records: rows.map((row) => Object.fromEntries(header!.map((name, at) => [name, row[at]]))),
  };
}

function asCsv(table: Table): InferInput {
  return { csvText: table.map((row) => row.join(',')).join('\n') };
}

const targets = OWNERS.flatMap((owner) => FACTS.map((fact) => `${owner}_${fact}`));
const sources = targets.map((name) => `crm_${name.replace(/\B[aeiou]/g, '')}`);

function readingFor(form: string, write: (table: Table) => InferInput): Reading {
  const [source, target] = [write(tableWith(sources)), write(tableWith(targets))];
  let right = 0;
  const [first, ...later] = Array.from({ length: 4 }, () =>
    millisecondsOf(() => {
      const { mappings } = inferMapping(source, target);
      right = mappings.filter(
        (pair) => targets[sources.indexOf(pair.source)] === pair.target,
      ).length;
    }),
  );
  return {
    title: `Inferring a mapping of 200 by 200 columns with 1,000 rows, from ${form}`,
    value: `${first!.toFixed(0)} ms at first, then ${median(later).toFixed(0)} ms; ${right} of ${targets.length} pairs right`,
    target: 'under 2 s',
    isMet: first! < 2000 && right >= 0.95 * targets.length,
  };
}

report(readingFor('records', asRecords), readingFor('CSV text', asCsv));
