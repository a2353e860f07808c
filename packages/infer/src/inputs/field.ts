import type { TypeLike } from '@mapwright/core';
import { counted } from '@mapwright/core/mistakes';
import { formatPath, type Path } from '@mapwright/core/values';
import type { FieldType } from '@mapwright/csv';
import { LIMITS } from '../limits.ts';

/** What one of our models says about a field, beside its type. */
export interface ModelField {
  /** Where `map` reads it. Undefined for a field that it gathers from several places. */
  readonly inputPath: Path | undefined;
  readonly type: TypeLike | undefined;
  readonly rules: readonly unknown[];
  readonly default: unknown;
  readonly isTransformed: boolean;
}

/** One leaf of an input, whatever its form. */
export interface InputField {
  readonly path: Path;
  /** One for each record, in their order, so that rows can be compared. */
  readonly values: readonly unknown[];
  readonly declaredType?: FieldType | undefined;
  readonly required?: boolean | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly description?: string | undefined;
  /** The name of its table, schema or model. */
  readonly owner?: string | undefined;
  /** The only values that it may have. */
  readonly choices?: readonly unknown[] | undefined;
  /** Its format has only text, which stands for numbers and dates too. */
  readonly isCell?: boolean | undefined;
  /** For an array of objects, their fields. */
  readonly items?: readonly InputField[] | undefined;
  /** For an array of other values, these. */
  readonly item?: InputField | undefined;
  readonly model?: ModelField | undefined;
}

/** The reading of one input. */
export class Reading {
  #count = 0;
  /** Begins each message, as in `inferMapping: the source`. */
  readonly place: string;
  readonly sampleSize: number;

  constructor(place: string, sampleSize: number) {
    this.place = place;
    this.sampleSize = sampleSize;
  }

  refuse(reason: string): never {
    throw new TypeError(`${this.place}: ${reason}.`);
  }

  /** Called for each field as it is found, so that an endless input is refused early. */
  count(): void {
    if (++this.#count <= LIMITS.fields) return;
    throw new RangeError(
      `${this.place} has more than ${counted(LIMITS.fields)} fields, which is the limit.`,
    );
  }
}

/** A top-level key as it is spelled, unless that is another field's path. A nested field by its path. */
export function namesOf(fields: readonly { readonly path: Path }[]): string[] {
  const paths = fields.map(({ path }) => formatPath(path));
  const taken = new Set(paths);
  return fields.map(({ path }, at) =>
    path.length === 1 && !taken.has(String(path[0])) ? String(path[0]) : paths[at]!,
  );
}
