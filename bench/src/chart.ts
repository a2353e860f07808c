import { formatRatio, labelOf } from './format.ts';
import type { Result } from './run-workload.ts';
import { WORKLOADS } from './workloads.ts';

const PANELS = ['flat', 'nested', 'reverse', 'rules'];
const CONTENDERS = [
  'mapperFor',
  'hand-written',
  'zod',
  'arktype',
  'valibot',
  'typia',
  'automapper',
  'class-transformer',
];
const [PANEL_WIDTH, PANEL_HEIGHT, LABEL_WIDTH, BAR_WIDTH, ROW] = [400, 211, 125, 215, 21];

/** Ratios span three orders of magnitude, so the scale is logarithmic: from 0.1x to 1,000x. */
const lengthOf = (ratio: number) => ((Math.log10(ratio) + 1) / 4) * BAR_WIDTH;

function panel(workload: string, results: Result[], at: number): string {
  const rows = results
    .filter((each) => each.workload === workload && CONTENDERS.includes(each.contender))
    .sort((first, second) => first.ratio - second.ratio);
  const bars = rows.map(({ contender, ratio }, row) => {
    const [y, length] = [30 + row * ROW, lengthOf(ratio)];
    const [fill, weight] = contender === 'mapperFor' ? ['#0b6bcb', 'bold'] : ['#9aa4af', 'normal'];
    return `<g font-weight="${weight}"><text x="${LABEL_WIDTH - 8}" y="${y + 12}" text-anchor="end">${labelOf(contender)}</text><rect x="${LABEL_WIDTH}" y="${y}" width="${length.toFixed(1)}" height="15" fill="${fill}"/><text x="${(LABEL_WIDTH + length + 6).toFixed(1)}" y="${y + 12}">${formatRatio(ratio)}</text></g>`;
  });
  const title = `<text x="${LABEL_WIDTH}" y="18" font-size="14" font-weight="bold">${WORKLOADS[workload]!.title}</text>`;
  return [
    `<g transform="translate(${(at % 2) * PANEL_WIDTH} ${36 + (at >> 1) * PANEL_HEIGHT})">`,
    title,
    ...bars,
    '</g>',
  ].join('\n');
}

export function drawChart(results: Result[]): string {
  const [width, height] = [PANEL_WIDTH * 2, PANEL_HEIGHT * 2 + 36];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="${width / 2}" y="22" text-anchor="middle" font-size="13">Time relative to hand-written code. Shorter is faster; the scale is logarithmic.</text>`,
    ...PANELS.map((workload, at) => panel(workload, results, at)),
    '</svg>\n',
  ].join('\n');
}
