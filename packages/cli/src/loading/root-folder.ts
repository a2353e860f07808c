import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { IncludeOptions } from '@mapwright/documents';
import { decodeText } from '@mapwright/node/internal';
import type { Command } from 'commander';
import { wholeNumber } from '../flags/values.ts';
import { warnAbout } from '../output/failure.ts';
import { UsageError } from '../output/usage-error.ts';

export interface RootFlags {
  readonly root?: string;
  readonly maxIncludes?: number;
}

/** The name of a path within a folder, or undefined if it lies outside. */
function nameWithin(folder: string, path: string): string | undefined {
  const name = relative(folder, path);
  return name.split(sep)[0] === '..' || isAbsolute(name) ? undefined : name.replaceAll(sep, '/');
}

/** Lets a document include the files of a root folder, which is its own by default, and no others. */
export function includeOptionsFor(
  document: string,
  { root, maxIncludes }: RootFlags,
): IncludeOptions {
  const folder = root ?? dirname(document);
  const realFolder = realpathSync(folder);
  const file = document === '-' ? undefined : nameWithin(resolve(folder), resolve(document));
  if (document !== '-' && file === undefined)
    throw new UsageError(`${document} is not inside --root ${folder}.`);
  const load = (name: string): string | undefined => {
    const path = join(realFolder, name);
    if (!isFile(path)) return undefined;
    if (nameWithin(realFolder, realpathSync(path)) === undefined)
      throw new Error('it is a link to a file outside the root folder');
    return decodeText(readFileSync(path), warnAbout(path));
  };
  return { load, file, maxIncludes };
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return false;
    throw error;
  }
}

export function addRootFlags(command: Command): Command {
  return command
    .option('--root <folder>', "includes cannot leave it (default: the document's folder)")
    .option('--max-includes <count>', 'how many times files may be included', wholeNumber);
}
