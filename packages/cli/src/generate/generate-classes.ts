import type { Data } from '@mapwright/core/values';
import { findRecords } from './find-records.ts';
import { findLocalColumns } from './local-columns.ts';
import { nameClasses } from './name-classes.ts';
import { observe } from './observe.ts';
import { NAMES_IN_USE } from './reserved-names.ts';
import { current } from './shape.ts';
import { findRecursion, shareEqualClasses, shareNearClasses } from './share-classes.ts';
import { keepTextColumns } from './text-columns.ts';
import { writeModule } from './write-module.ts';

/** What to call the root class, and how to read the samples. */
export interface GenerateOptions {
  readonly name: string;
  /** The samples are rows of a CSV file, in which numbers and booleans are text. */
  readonly isText?: boolean | undefined;
}

/** No keyword begins with a capital, or with a letter of a script that has none. */
export const CLASS_NAME = /^(?=\p{ID_Start})[\p{Lu}\p{Lo}]\p{ID_Continue}*$/u;

export function checkName(name: string, inUse = NAMES_IN_USE): void {
  const shown = JSON.stringify(name);
  if (!name || !CLASS_NAME.test(name)) {
    throw new TypeError(
      `The name ${shown} must begin with a capital and have only letters, digits and _, like OrderLine.`,
    );
  }
  if (inUse.includes(name))
    throw new TypeError(`The name ${shown} is one that the generated code needs; choose another.`);
}

/**
 * The source of a TypeScript module, with annotated classes that map the samples and write them
 * back. Throws a `TypeError` for a wrong name, and a `RangeError` for samples that cannot be used.
 */
export function generateClasses(samples: readonly unknown[], options: GenerateOptions): string {
  checkName(options.name);
  const isText = options.isText ?? false;
  const observed = observe(samples, isText);
  if (isText) {
    findLocalColumns(observed, samples as Data[]);
    keepTextColumns(observed);
  }
  findRecords(observed);
  findRecursion(observed);
  shareEqualClasses(observed);
  shareNearClasses(observed);
  const root = current(observed);
  return writeModule(root, nameClasses(root, options.name));
}
