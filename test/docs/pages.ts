import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../types/compile.ts';

/** The README and every page of the docs, relative to the root. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
