import { type Data, isRecord } from '@mapwright/core/values';
import { clamp } from 'lodash-es';
import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { stepsToRead } from '../../limits/costs.ts';
import { childOf } from '../read-own.ts';
import type { Choice, Comparison, Operand, Segment, Slice, Test } from './json-path-syntax.ts';

/** A descent finds the same values again and again, and each match is kept with the way to it. */
const STEPS_PER_DEEP_MATCH = 6;

/** A value, and the way to it. */
export interface Match {
  readonly value: unknown;
  readonly parent?: Match;
  readonly key?: string | number;
}

function indexesOf({ start, end, step }: Slice, length: number): number[] {
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const bounded = (index: number): number =>
    clamp(index < 0 ? index + length : index, lowest, highest);
  const first = start === undefined ? (step > 0 ? lowest : highest) : bounded(start);
  const stop = end === undefined ? (step > 0 ? highest : lowest) : bounded(end);
  const indexes: number[] = [];
  for (let index = first; step > 0 ? index < stop : index > stop; index += step)
    indexes.push(index);
  return indexes;
}

function compare(left: unknown, comparison: Comparison, right: unknown): boolean {
  if (comparison === '==') return left === right && (typeof left !== 'object' || left === null);
  if (comparison === '!=') return !compare(left, '==', right);
  const isOrdered = (value: unknown): value is number =>
    typeof value === 'number' || (typeof value === 'string' && value.trim() !== '');
  // As in Newtonsoft, text is ordered against a number by its value.
  const areTexts = typeof left === 'string' && typeof right === 'string';
  if (!areTexts && !(isOrdered(left) && isOrdered(right))) return false;
  const [first, second] = [left, right] as [number, number];
  if (comparison === '<') return first < second;
  if (comparison === '>') return first > second;
  return comparison === '<=' ? first <= second : first >= second;
}

/** One run of a path over a value. Every value that it looks at is paid for. */
export class Search {
  constructor(
    private readonly root: unknown,
    private readonly budget: Budget,
    private readonly place: Place,
  ) {}

  find(segments: readonly Segment[], start: unknown = this.root): Match[] {
    let matches: Match[] = [{ value: start }];
    for (const segment of segments) {
      const found: Match[] = [];
      for (const match of matches) this.apply(segment, match, found, 0);
      if (found.length === 0) return found;
      matches = found;
    }
    return matches;
  }

  private apply(segment: Segment, match: Match, found: Match[], depth: number): void {
    this.budget.spend(segment.choices.length, this.place);
    const before = found.length;
    for (const choice of segment.choices) this.choose(choice, match, found);
    if (!segment.isDeep) return;
    this.budget.spend((found.length - before) * STEPS_PER_DEEP_MATCH, this.place);
    this.budget.checkDepth(depth + 1, this.place);
    for (const child of this.childrenOf(match))
      if (typeof child.value === 'object' && child.value !== null)
        this.apply(segment, child, found, depth + 1);
  }

  private childrenOf(parent: Match, slice?: Slice): Match[] {
    const { value } = parent;
    let keys: (string | number)[] = [];
    if (Array.isArray(value)) keys = slice ? indexesOf(slice, value.length) : [...value.keys()];
    else if (!slice && isRecord(value)) keys = Object.keys(value);
    this.budget.spend(keys.length, this.place);
    return keys.map((key) => ({ value: (value as Data)[key] ?? null, parent, key }));
  }

  private choose(choice: Choice, parent: Match, found: Match[]): void {
    if (choice.kind === 'name' || choice.kind === 'index') {
      const value = childOf(parent.value, choice.key);
      if (value === undefined) return;
      const isFromEnd = choice.kind === 'index' && choice.key < 0;
      const key = isFromEnd ? (parent.value as unknown[]).length + choice.key : choice.key;
      found.push({ value, parent, key });
    } else
      for (const child of this.childrenOf(parent, choice.kind === 'slice' ? choice : undefined))
        if (choice.kind !== 'filter' || this.passes(choice.test, child.value)) found.push(child);
  }

  private valuesOf(operand: Operand, item: unknown): unknown[] {
    if (operand.kind === 'literal') return [operand.value];
    const start = operand.kind === '@' ? item : this.root;
    return this.find(operand.segments, start).map(({ value }) => value);
  }

  private passes(test: Test, item: unknown): boolean {
    const { budget, place } = this;
    budget.spend(1, place);
    switch (test.kind) {
      case 'some':
      case 'every':
        return test.tests[test.kind]((each) => this.passes(each, item));
      case 'not':
        return !this.passes(test.test, item);
      case 'exists':
        return this.valuesOf(test.left, item).length > 0;
      case 'matches':
        return this.valuesOf(test.left, item).some(
          (value) => typeof value === 'string' && test.pattern(value, budget, place),
        );
      case 'compare': {
        const others = this.valuesOf(test.right, item);
        return this.valuesOf(test.left, item).some((left) =>
          others.some((right) => {
            budget.spend(1 + stepsToRead(left) + stepsToRead(right), place);
            return compare(left, test.comparison, right);
          }),
        );
      }
    }
  }
}
