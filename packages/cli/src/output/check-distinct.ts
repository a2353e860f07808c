import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from './usage-error.ts';

function identityOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return resolve(file);
  }
}

/** Refuses to let an output replace a file that the command also needs. */
export function checkDistinct(
  flag: string,
  file: string | undefined,
  others: (string | undefined)[],
): void {
  if (file === undefined) return;
  // A module is named with its export.
  const paths = others.flatMap((other) =>
    other === undefined || other === '-' ? [] : [other, other.replace(/#[^#]*$/, '')],
  );
  if (paths.some((path) => identityOf(path) === identityOf(file)))
    throw new UsageError(`${flag} would replace ${file}, which the command also uses.`);
}
