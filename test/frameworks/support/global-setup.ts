import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { installOnce } from '../../package/install-once.ts';
import { temporaryFolder } from '../../package/install.ts';
import { LIBRARIES } from './libraries.ts';
import { startMongod } from './start-mongod.ts';

declare module 'vitest' {
  interface ProvidedContext {
    mongoUrl: string;
  }
}

export default async function setup(tests: TestProject): Promise<() => Promise<void>> {
  installOnce(LIBRARIES, '--ignore-scripts');
  const folder = temporaryFolder();
  const remove = () => rmSync(folder, { recursive: true });
  try {
    const { url, stop } = await startMongod(folder);
    tests.provide('mongoUrl', url);
    return () => stop().finally(remove);
  } catch (error) {
    remove();
    throw error;
  }
}
