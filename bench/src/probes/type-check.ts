import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { formatRatio } from '../format.ts';
import { median } from '../median.ts';
import { mapwrightProgram, zodProgram } from '../typed-programs.ts';
import { millisecondsOf, type Reading, report } from './probe.ts';

const [MODELS, ROUNDS] = process.argv.includes('--check') ? [5, 1] : [300, 5];
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const SETTINGS =
  '--ignoreConfig --noEmit --strict --skipLibCheck --target es2022 --lib es2022 --module nodenext';

// Inside the benchmark, where both packages are found as a user's program finds them.
const folder = mkdtempSync(join(import.meta.dirname, 'programs-'));

function checkerOf(name: string, program: string, ...flags: string[]): () => void {
  const file = join(folder, `${name}.ts`);
  writeFileSync(file, program);
  return () => {
    const command = [TSC, ...SETTINGS.split(' '), ...flags, file];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    if (status !== 0) throw new Error(`The ${name} program does not compile:\n${stdout}${stderr}`);
  };
}

try {
  const checkers = [
    checkerOf('zod', zodProgram(MODELS)),
    checkerOf('standard', mapwrightProgram(MODELS)),
    checkerOf('experimental', mapwrightProgram(MODELS), '--experimentalDecorators'),
  ];
  const rounds = Array.from({ length: ROUNDS }, () => checkers.map(millisecondsOf));
  const secondsOf = (at: number): string =>
    `${(median(rounds.map((times) => times[at]!)) / 1000).toFixed(1)} s`;

  report(
    ...['standard', 'experimental'].map((mode, at): Reading => {
      const ratio = median(rounds.map(([zod, ...ours]) => ours[at]! / zod!));
      return {
        title: `tsc on ${MODELS} classes of 15 fields, ${mode} decorators`,
        value: `${formatRatio(ratio)} zod (${secondsOf(at + 1)} against ${secondsOf(0)})`,
        target: '1x',
        isMet: ratio <= 1,
      };
    }),
  );
} finally {
  rmSync(folder, { recursive: true });
}
