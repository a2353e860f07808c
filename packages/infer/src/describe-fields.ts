import type { FieldType } from '@mapwright/csv';
import { type InputField, namesOf, Reading } from './inputs/field.ts';
import { type InferInput, readInput } from './inputs/read-input.ts';
import { type SampleOptions, sampleSizeIn } from './options.ts';
import type { Pattern } from './profile/patterns.ts';
import { type Profile, profileOf } from './profile/profile.ts';
import { rounded } from './rounded.ts';

/** One field of an input, and what its samples show. */
export interface FieldDescription {
  /** A column's name, a path such as `address.city`, or `lines[].sku` inside an array. */
  name: string;
  type: FieldType;
  /** A schema or a model demands it. */
  required: boolean;
  aliases: string[];
  /** How many samples were read, missing ones included. */
  count: number;
  /** The share of those that are null, absent or blank. */
  nullRate: number;
  distinct: number;
  /** `distinct` as a share of the samples that have a value. */
  uniqueness: number;
  pattern: Pattern | null;
  /** The first five distinct values, as text. */
  samples: string[];
}

export function describeField(name: string, field: InputField, profile: Profile): FieldDescription {
  return {
    name,
    type: profile.type,
    required: field.required ?? false,
    aliases: [...(field.aliases ?? [])],
    count: field.values.length,
    nullRate: rounded(profile.nullRate),
    distinct: profile.distinct,
    uniqueness: rounded(profile.uniqueness),
    pattern: profile.pattern ?? null,
    samples: [...profile.examples],
  };
}

function describeAll(fields: readonly InputField[], prefix: string): FieldDescription[] {
  return namesOf(fields).flatMap((name, at) => [
    describeField(prefix + name, fields[at]!, profileOf(fields[at]!)),
    ...describeAll(fields[at]!.items ?? [], `${prefix}${name}[].`),
  ]);
}

/**
 * The fields of an input as `inferMapping` sees them, nested ones included.
 *
 * @example
 * describeFields({ csvText: 'id,mail\n007,ida@example.com' })[1].pattern; // 'email'
 */
export function describeFields(input: InferInput, options?: SampleOptions): FieldDescription[] {
  const reading = new Reading('describeFields: the input', sampleSizeIn(options));
  return describeAll(readInput(input, 'described', reading), '');
}
