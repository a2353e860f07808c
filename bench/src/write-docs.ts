import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { drawChart } from './chart.ts';
import { formatRatio, formatTarget, formatTime, LABELS, labelOf, verdict } from './format.ts';
import type { Reading } from './probes/probe.ts';
import type { Result } from './run-workload.ts';
import { WORKLOADS } from './workloads.ts';

const ROOT = join(import.meta.dirname, '../../..');
const COMPARED = ['flat', 'nested', 'reverse', 'rules'];
const WITHOUT_EVAL = Object.keys(WORKLOADS).filter((name) => WORKLOADS[name]!.withoutEval);
const IN_OWN_TABLES = [...WITHOUT_EVAL, 'wholeWay'];

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`. */
function fill(page: string, sections: Record<string, string>): void {
  const file = join(ROOT, page);
  const text = readFileSync(file, 'utf8').replace(
    /(<!-- (\w+) -->).*?(<!-- end -->)/gs,
    (_all, start, name, end) => `${start}\n\n${sections[name]}\n\n${end}`,
  );
  writeFileSync(file, text);
}

function comparison(results: Result[], contenders: string[], workloads = COMPARED): string {
  const cell = (workload: string, contender: string) => {
    const result = results.find(
      (each) => each.workload === workload && each.contender === contender,
    );
    return result ? formatRatio(result.ratio) : '';
  };
  return table(
    ['Workload', ...contenders.map(labelOf)],
    workloads.map((workload) => [
      WORKLOADS[workload]!.title,
      ...contenders.map((name) => cell(workload, name)),
    ]),
  );
}

function targets(results: Result[]): string {
  const ours = results.filter(
    ({ workload, contender }) =>
      contender in LABELS &&
      contender !== WORKLOADS[workload]!.baseline &&
      !IN_OWN_TABLES.includes(workload),
  );
  const rows = ours.map((result) => {
    const { title, baseline } = WORKLOADS[result.workload]!;
    const way = labelOf(result.contender).replace(/^Mapwright(, )?/, '');
    const against = baseline === 'hand-written' ? '' : ` of ${baseline}`;
    return [
      way ? `${title}: ${way}` : title,
      formatTime(result.nanoseconds),
      formatRatio(result.ratio) + against,
      formatTarget(result),
    ];
  });
  return table(['Workload', 'Time', 'Ratio', 'Target'], rows);
}

function shares(results: Result[]): string {
  const [, ...mappers] = results.filter(({ workload }) => workload === 'wholeWay');
  return table(
    ['Mapped by', 'The whole way', "The mapping's share"],
    mappers.map(({ contender, nanoseconds, ratio }) => [
      labelOf(contender),
      formatTime(nanoseconds),
      `${(100 - 100 / ratio).toFixed(0)}%`,
    ]),
  );
}

/** In the order of the HTTP probe's routes. */
const REQUESTS = {
  pipeQuery: 'A query of 4 fields',
  pipeSignUp: 'A sign-up',
  pipeOrder: 'An order of 20 lines',
};

function pipeGains(results: Result[], readings: Reading[]): string {
  const overHttp = readings.flatMap(({ gain }) => gain ?? []);
  return table(
    ['Request', 'The pipe is faster by', 'Requests per second, end to end'],
    Object.entries(REQUESTS).map(([workload, title], at) => {
      const ours = results.find((each) => each.workload === workload && each.contender === 'pipe');
      return [title, formatRatio(1 / ours!.ratio), `${overHttp[at]!.toFixed(1)}x`];
    }),
  );
}

export function writeDocs(results: Result[], readings: Reading[]): void {
  const versionOf = (name: string) =>
    JSON.parse(readFileSync(join(ROOT, 'bench/node_modules', name, 'package.json'), 'utf8'))
      .version;
  const versions = [
    'class-transformer',
    'class-validator',
    '@nestjs/common',
    '@automapper/core',
    'auto-mapping',
    'zod',
    'arktype',
    'valibot',
    'typia',
    'jexl',
    'jsonata',
    'papaparse',
    'udsv',
  ].map((name) => `${name} ${versionOf(name)}`);
  fill('docs/performance.md', {
    peers: comparison(results, [
      'mapperFor',
      'zod',
      'arktype',
      'valibot',
      'typia',
      'automapper',
      'class-transformer',
    ]),
    withoutEval: comparison(results, ['mapperFor', 'zod', 'valibot'], WITHOUT_EVAL),
    shares: shares(results),
    targets: targets(results),
    readings: table(
      ['Measure', 'Result', 'Target'],
      readings.map(({ title, value, target, isMet }) => [title, value, verdict(target, isMet)]),
    ),
    machine: `Measured with Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]!.model.trim()} (${process.platform}, ${process.arch}), against ${versions.join(', ')}.`,
  });
  fill('README.md', {
    nestjs: pipeGains(results, readings),
    headline: comparison(results, ['mapperFor', 'zod', 'automapper', 'class-transformer']),
  });
  writeFileSync(join(ROOT, 'docs/performance.svg'), drawChart(results));
}
