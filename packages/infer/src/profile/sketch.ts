import { readDate } from '@mapwright/core/values';
import { respell } from '@mapwright/csv';
import type { InputField } from '../inputs/field.ts';
import { isMissing } from '../inputs/record-fields.ts';
import { type Profile, spreadSample } from './profile.ts';
import { hashOf, numberIn, type ValueSet, valueSetOf } from './value-set.ts';

const SAMPLES = 128;
const BUCKETS = 256;
const MOST = 0.8;

/** The values of a field in a form that is quick to compare, and that a few bad ones do not change. */
export interface Sketch {
  readonly kind: 'number' | 'date' | 'boolean' | 'text' | 'array' | 'object' | 'unknown';
  /** The choices of an enum and the keys of an array's objects count as values. */
  readonly values: ValueSet;
  /** Sorted: numbers, times, or the lengths of texts. */
  readonly points: Float64Array;
  /** The share of the numbers that have a fraction. */
  readonly fractions: number;
  /** Of pairs of letters, and of forms such as `Aa 9`. See `likeness`. */
  readonly letters: Float32Array;
  readonly forms: Float32Array;
}

const KINDS = { integer: 'number', datetime: 'date', string: 'text' } as const;
const FLAGS = /^(true|false|yes|no|[tfyn])$/;

/** A number with a currency or a unit, as pages show them: `$12.99`, `98 min`, `76.2平米`. */
const WITH_UNIT = /^\p{Sc}? ?(-?\d[\d,]*(?:\.\d+)?)(?: [\p{L}/²³]{1,8}|[^\d\sa-z.:_-]{0,6})$/iu;

function quantityIn(text: string): number {
  return numberIn(WITH_UNIT.exec(text)?.[1] ?? text);
}

function timeIn(text: string): number {
  return readDate(respell(text, 'date'), false)?.getTime() ?? NaN;
}

function histogram(
  texts: readonly string[],
  add: (text: string, count: (hash: number) => void) => void,
): Float32Array {
  const buckets = new Float32Array(texts.length > 0 ? BUCKETS : 0);
  let total = 0;
  const count = (hash: number): void => {
    buckets[Math.imul(hash, 0x9e3779b1) >>> 24]!++;
    total++;
  };
  for (const text of texts) add(text, count);
  return total > 0 ? buckets.map((each) => Math.sqrt(each / total)) : buckets;
}

function addLetters(text: string, count: (hash: number) => void): void {
  const lower = text.slice(0, 40).toLowerCase();
  for (let at = 0; at < lower.length; at++)
    count(lower.charCodeAt(at) * 131 + (lower.charCodeAt(at + 1) || 0));
}

function addForm(text: string, count: (hash: number) => void): void {
  const form = text
    .slice(0, 24)
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[\p{Ll}\p{Lo}]+/gu, 'a')
    .replace(/\d+/g, '9');
  count(hashOf(form.slice(0, 6)));
}

function kindOf({ type, pattern }: Profile, sample: readonly string[]): Sketch['kind'] {
  const isMostly = (test: (text: string) => boolean): boolean =>
    sample.length > 0 && sample.filter(test).length >= MOST * sample.length;
  if (type !== 'string')
    return (KINDS as Record<string, Sketch['kind']>)[type] ?? (type as Sketch['kind']);
  if (pattern === 'date') return 'date';
  if (isMostly((text) => !Number.isNaN(quantityIn(text)))) return 'number';
  const isFlag = new Set(sample).size > 1 && sample.every((text) => FLAGS.test(text.toLowerCase()));
  return isFlag ? 'boolean' : 'text';
}

export function sketchOf(field: InputField, profile: Profile): Sketch {
  const sample = spreadSample(
    profile.texts.filter((text) => text !== undefined),
    SAMPLES,
  );
  const kind = kindOf(profile, sample);

  const listed =
    field.items?.map(({ path }) => path.join('.')) ??
    field.choices?.filter((each) => !isMissing(each)).map(String);
  const values = listed
    ? { ...valueSetOf(listed), byRow: new Int32Array(), coverage: field.choices ? 1 : 0 }
    : valueSetOf(profile.texts);
  const measure =
    kind === 'number' ? quantityIn : kind === 'date' ? timeIn : (text: string) => text.length;
  const points = Float64Array.from(sample.map(measure).filter(Number.isFinite)).sort();
  const texts = kind === 'number' || (kind === 'date' && profile.type !== 'string') ? [] : sample;
  return {
    kind,
    values,
    points: points,
    fractions: points.filter((point) => !Number.isInteger(point)).length / (points.length || 1),
    letters: histogram(texts, addLetters),
    forms: histogram(texts, addForm),
  };
}

/** From 0 to 1, for the `letters` or the `forms` of two sketches. */
export function likeness(first: Float32Array, second: Float32Array): number {
  if (first.length === 0 || second.length === 0) return 0;
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at]! * second[at]!;
  return sum;
}
