import { likeness, type Sketch } from '../profile/sketch.ts';
import { type Column, type Comparison, percent, ramp, reliability } from './comparison.ts';

const FEW_VALUES = 30;

/** The Kolmogorov-Smirnov distance of two sorted samples. */
function distance(first: Float64Array, second: Float64Array): number {
  let [at, to, largest] = [0, 0, 0];
  while (at < first.length && to < second.length) {
    const point = Math.min(first[at]!, second[to]!);
    while (at < first.length && first[at] === point) at++;
    while (to < second.length && second[to] === point) to++;
    largest = Math.max(largest, Math.abs(at / first.length - to / second.length));
  }
  return largest;
}

/** What is left of the distance after what chance explains. */
function excess({ points: first }: Sketch, { points: second }: Sketch): number {
  return distance(first, second) - 0.7 * Math.sqrt(1 / first.length + 1 / second.length);
}

function magnitude({ points }: Sketch): number {
  return Math.asinh(points[Math.floor(points.length * 0.75)]!);
}

function numberEvidence(first: Sketch, second: Sketch): number {
  const apart = excess(first, second);
  // Ids and dates of other rows lie in another range, but are of the same size.
  const scale = Math.abs(magnitude(first) - magnitude(second));
  return (
    ramp(apart, 0, 3, 0.2, 0.5) +
    ramp(apart, 0.2, 0, 0.6, -1) +
    ramp(scale, 0.7, 0, 3, -2) +
    ramp(Math.abs(first.fractions - second.fractions), 0.3, 0, 0.8, -1.5)
  );
}

/** The share of their values that two fields of few values have in common. */
function commonShare({ values: first }: Sketch, { values: second }: Sketch): number {
  return first.hashes.reduce(
    (common, hash, at) =>
      common + Math.min(first.shares[at]!, second.shares[second.hashes.indexOf(hash)] ?? 0),
    0,
  );
}

function hasFewValues(first: Sketch, second: Sketch): boolean {
  return (
    Math.max(first.values.size, second.values.size) <= FEW_VALUES &&
    Math.min(first.values.coverage, second.values.coverage) > 0.8
  );
}

function textEvidence(first: Sketch, second: Sketch): number {
  const alike =
    ramp(likeness(first.letters, second.letters), 0.4, -0.7, 0.95, 1.3) +
    ramp(likeness(first.forms, second.forms), 0.3, -1, 0.95, 0.7) +
    (first.kind === 'date' ? 0 : ramp(excess(first, second), 0.02, 1, 0.5, -0.8));
  if (!hasFewValues(first, second)) return alike;
  const chance =
    0.35 * Math.sqrt(first.values.size / Math.min(first.points.length, second.points.length));
  return (
    alike - Math.max(0, alike) * ramp(1 - commonShare(first, second) - chance, 0.02, 0, 0.35, 0.8)
  );
}

function evidence(
  { sketch: first, profile: one }: Column,
  { sketch: second, profile: other }: Column,
): number {
  const trust = reliability(one.present, other.present);
  if (trust === 0 || first.kind !== second.kind) return 0;
  if (isMeasured(first) && isMeasured(second)) return trust * numberEvidence(first, second);
  return first.letters.length > 0 && second.letters.length > 0
    ? trust * textEvidence(first, second)
    : 0;
}

function isMeasured({ kind, points }: Sketch): boolean {
  return (kind === 'number' || kind === 'date') && points.length > 0;
}

/** Whether the values could be drawn from one population, even if no row is shared. */
export function similarDistribution(): Comparison {
  return {
    evidence,
    reasoning({ sketch: first }, { sketch: second }) {
      if (isMeasured(first) && isMeasured(second))
        return `the distributions are ${percent(1 - distance(first.points, second.points))} alike`;
      return `the texts are ${percent(likeness(first.forms, second.forms))} alike in form and ${percent(likeness(first.letters, second.letters))} in letters`;
    },
  };
}
