import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../types/compile.ts';
import { PAGES } from './pages.ts';

/** Without its samples, whose comments look like headings. */
const proseOf = (file: string) => readFileSync(file, 'utf8').replace(/^```.*?^```/gms, '');

const anchorsOf = (file: string) =>
  [...proseOf(file).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page: string, link: string) {
  const [path, anchor] = link.split('#');
  const file = path ? join(ROOT, page, '..', path) : join(ROOT, page);
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test.each([...PAGES, 'CONTRIBUTING.md'])('the links of %s lead somewhere', (page) => {
  const links = [...proseOf(join(ROOT, page)).matchAll(/\]\((?!https?:)([^)]*)\)/g)];
  const broken = links.map(([, link]) => link!).filter((link) => !leadsSomewhere(page, link));
  expect(broken).toEqual([]);
});
