import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { installOnce } from '../../package/install-once.ts';
import { givenOrPacked, projectWith, temporaryFolder } from '../../package/install.ts';
import { findOrInstallChromium } from './find-chromium.ts';
import { TOOLS } from './tools.ts';

declare module 'vitest' {
  interface ProvidedContext {
    chromium: string;
    projectWithPeers: string;
    projectWithoutPeers: string;
    tarball: string;
  }
}

const ORIGINALS = ['class-transformer@0.5.1', 'class-validator@0.15.1'];

export default function setup(tests: TestProject): () => void {
  tests.provide('chromium', findOrInstallChromium());
  installOnce(TOOLS);

  const folder = temporaryFolder();
  const remove = () => rmSync(folder, { recursive: true });
  try {
    const tarball = givenOrPacked(folder);
    const project = (name: string, ...packages: string[]) => {
      mkdirSync(join(folder, name));
      return projectWith(join(folder, name), tarball, ...packages);
    };
    tests.provide('projectWithoutPeers', project('bare'));
    tests.provide('projectWithPeers', project('peers', ...ORIGINALS, 'reflect-metadata@0.2.2'));
    tests.provide('tarball', tarball);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
