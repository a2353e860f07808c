import { clamp } from 'lodash-es';
import { type InputField, namesOf } from '../inputs/field.ts';
import { type Spelling, spellingsOf } from '../names/spellings.ts';
import { asListings } from '../profile/listings.ts';
import { type Profile, profileOf } from '../profile/profile.ts';
import { type Sketch, sketchOf } from '../profile/sketch.ts';

/** A field with all that the scorers read of it. */
export interface Column {
  /** Its position on its side. */
  readonly at: number;
  readonly name: string;
  readonly field: InputField;
  readonly spellings: readonly Spelling[];
  readonly profile: Profile;
  readonly sketch: Sketch;
  /** The values that its schema, or its table of lists, allows. */
  readonly choices: readonly unknown[] | undefined;
}

export interface Sides {
  readonly sources: readonly Column[];
  readonly targets: readonly Column[];
}

/** A scorer that is prepared for two sides. */
export interface Comparison {
  /** In log-odds. 0 abstains. */
  readonly evidence: (source: Column, target: Column) => number;
  /** Only asked for the pairs that are shown. */
  readonly reasoning: (source: Column, target: Column) => string;
}

export function columnsOf(fields: readonly InputField[], prefix: string): Column[] {
  const spellings = spellingsOf(fields);
  const compared = asListings(fields);
  return namesOf(fields).map((name, at) => {
    const field = fields[at]!;
    const profile = profileOf(compared[at]!);
    return {
      at,
      name: prefix + name,
      field,
      spellings: spellings[at]!,
      profile,
      sketch: sketchOf(compared[at]!, profile),
      choices: compared[at]!.choices,
    };
  });
}

/** A straight line from one point to another, level before and after them. */
export function ramp(x: number, fromX: number, fromY: number, toX: number, toY: number): number {
  return fromY + (toY - fromY) * clamp((x - fromX) / (toX - fromX), 0, 1);
}

/** From 0 to 1: how far figures from this many samples can be trusted. */
export function reliability(first: number, second: number): number {
  const fewer = Math.max(0, Math.min(first, second) - 1);
  return fewer / (fewer + 5);
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}
