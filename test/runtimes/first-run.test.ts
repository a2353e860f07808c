import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { run } from '../package/install.ts';
import { newPage } from './support/playwright.ts';
import { emptyFolder, projectWithAlso } from './support/programs.ts';
import { EXAMPLE, settingFor, SUCCESS, SYMPTOM } from './support/readme.ts';
import { tool } from './support/tools.ts';
import { serve } from './support/vite-server.ts';

function insertAfter(file: string, mark: string, text: string) {
  const content = readFileSync(file, 'utf8');
  expect(content).toContain(mark);
  writeFileSync(file, content.replace(mark, mark + text));
}

function setCompilerOption(project: string, start: string) {
  const [option, section, file] = settingFor(start);
  insertAfter(join(project, file!), `"${section}": {`, `${option},`);
}

describe("Vite's React template", () => {
  function template(viteVersion: string) {
    const project = emptyFolder();
    run(project, tool('.bin/create-vite'), '.', '--template', 'react-ts', '--no-interactive');
    run(
      project,
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      inject('tarball'),
      `vite@${viteVersion}`,
    );
    writeFileSync(join(project, 'src/order.ts'), EXAMPLE);
    insertAfter(join(project, 'src/main.tsx'), "import './index.css'\n", "import './order.ts'\n");
    return project;
  }

  /** What Chromium makes of the dev server, and then of the build. */
  async function outcomes(project: string) {
    run(project, 'npm', 'run', 'build');
    const found: string[] = [];
    for (const command of ['dev', 'preview'] as const) {
      const { page, logged, thrown } = await newPage();
      const { url, stop } = await serve(project, command);
      await page.goto(url);
      const outcome = () => thrown[0] ?? logged.find((line) => line.endsWith('as shown'));
      await expect.poll(outcome, { timeout: 30_000 }).toBeDefined();
      found.push(outcome()!);
      await stop();
    }
    return found;
  }

  test.each([
    ['8.4.5', SYMPTOM],
    // The first that compiles standard decorators.
    ['8.4.6', SUCCESS],
  ])(
    'on Vite %s gives "%s" as it comes, and works with the setting',
    async (version, asItComes) => {
      const project = template(version);
      expect(await outcomes(project)).toEqual([asItComes, asItComes]);
      setCompilerOption(project, 'Vite');
      expect(await outcomes(project)).toEqual([SUCCESS, SUCCESS]);
    },
  );
});

test.each([5, 6, 7])('after tsc --init of version %i, the example needs the setting', (major) => {
  const project = projectWithAlso();
  const tsc = (...flags: string[]) =>
    run(project, process.execPath, tool(`tsc${major}/bin/tsc`), ...flags);
  const compileAndRun = () => {
    tsc();
    return run(project, process.execPath, 'order.js');
  };
  tsc('--init');
  writeFileSync(join(project, 'order.ts'), EXAMPLE);
  expect(compileAndRun).toThrow('TS1295');

  const [moduleType, manifest] = settingFor('tsc').slice(-2);
  insertAfter(join(project, manifest!), '{', `${moduleType},`);
  expect(compileAndRun).toThrow(SYMPTOM);

  setCompilerOption(project, 'tsc');
  expect(compileAndRun()).toContain(SUCCESS);
});

test.each(['7.29', '8.1'])('under Babel %s, the example needs the setting', (version) => {
  const [json, list, typescript] = settingFor('Babel');
  const entry = JSON.parse(json!);
  const packages = ['@babel/core', '@babel/cli', typescript, entry.plugins[0][0]];
  const project = projectWithAlso(...packages.map((name) => `${name}@${version}`));
  // Babel 8 does not run on Node 20.
  const node = (...parameters: string[]) => run(project, tool('node24/bin/node'), ...parameters);
  const runWith = (config: object) => {
    writeFileSync(join(project, 'babel.config.json'), JSON.stringify(config));
    node('node_modules/.bin/babel', 'order.ts', '--out-file=order.mjs');
    return node('order.mjs');
  };
  writeFileSync(join(project, 'order.ts'), EXAMPLE);

  expect(() => runWith({ presets: [typescript] })).toThrow("'decorators' isn't currently enabled");
  // Why the entry is a preset, and not among the plugins where Babel's own message sends it.
  expect(() => runWith({ presets: [typescript], ...entry })).toThrow('Definitely assigned fields');
  expect(runWith({ [list!]: [entry, typescript] })).toContain(SUCCESS);
});
