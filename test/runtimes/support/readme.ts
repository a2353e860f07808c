import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../package/install.ts';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8');
const RESULT = /^(.*); \/\/ => (.*)$/gm;
const SAMPLE = /^```ts\n(.*?)^```/ms.exec(README)![1]!;

/** The README's first sample, which ends by printing `SUCCESS` if it gave the results it shows. */
export const SUCCESS = `${SAMPLE.match(RESULT)!.length} results are as shown`;
export const EXAMPLE = `let asShown = 0;
${SAMPLE.replace(RESULT, 'if (JSON.stringify($1) === JSON.stringify($2)) asShown++;')}
console.log(asShown + ' results are as shown');
`;

/** The error that the README says a missing setting gives. */
export const SYMPTOM = /`(SyntaxError: .*?)`/.exec(README)![1]!;

/** What stands in backticks in the README's setting for this start, in order. */
export function settingFor(start: string): string[] {
  const row = README.split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .find(([, starts]) => starts?.split(', ').includes(start));
  if (!row) throw new Error(`The README has no setting for ${start}.`);
  return [...row[2]!.matchAll(/`(.*?)`/g)].map(([, code]) => code!);
}
