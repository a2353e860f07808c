import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

/** A user's shell has none of the variables that `npm run` sets for this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH|VITEST)/.test(name),
  ),
);

export function run(cwd: string, command: string, ...parameters: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, parameters, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${command} ${parameters.join(' ')}\n${stdout}${stderr}`, { cause: error });
  return stdout.trim();
}

export function temporaryFolder(): string {
  return mkdtempSync(join(tmpdir(), 'mapwright-'));
}

export function pack(folder: string): string {
  return join(
    folder,
    run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).split('\n').at(-1)!,
  );
}

/** The tarball that MAPWRIGHT_TARBALL names, or else a new one of the working tree. */
export function givenOrPacked(folder: string): string {
  const given = process.env.MAPWRIGHT_TARBALL;
  return given ? resolve(given) : pack(folder);
}

/** A repository of the working tree, so that changes are tested before they are committed. */
export function gitUrl(folder: string): string {
  const repository = join(folder, 'repository');
  for (const file of run(
    ROOT,
    'git',
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\n')) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, 'git', 'init', '--quiet');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'Snapshot',
  );
  return `git+file://${repository}`;
}

export function projectWith(folder: string, ...packages: string[]): string {
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  return project;
}
