import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compileErrors, ROOT } from '../../types/compile.ts';

// The `ts` samples of the docs are compiled with standard decorators, which have none for parameters.
test("the manual's `typescript` samples compile with Nest's settings", () => {
  const page = readFileSync(join(ROOT, 'docs/nestjs.md'), 'utf8');
  const samples = [...page.matchAll(/^```typescript\n(.*?)^```/gms)].map(([, sample]) => sample);
  const folder = mkdtempSync(join(import.meta.dirname, 'extracted-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const fileName = join(folder, 'manual.ts');
  writeFileSync(fileName, samples.join('\n'));

  expect(samples).not.toEqual([]);
  expect(
    compileErrors([fileName], { experimentalDecorators: true, emitDecoratorMetadata: true }),
  ).toBe('');
});
