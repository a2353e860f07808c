import { isObject, kindOf } from '@mapwright/core/values';
import { ownValue } from '@mapwright/specs/internal';
import type { Place } from '../../errors/place.ts';
import type { Context } from '../context.ts';
import type { Reading } from '../reading.ts';
import { type PathSyntax, scan, type Step } from './scan.ts';

export interface Matches {
  readonly items: readonly unknown[];
  /** The path led through an array, so it stands for an array however many items it found. */
  readonly isList: boolean;
}

export type Evaluate<Result = unknown> = (context: Context) => Result;
type CompileInner = (text: string, isInBraces: boolean) => Evaluate;
type Move = (matches: Matches, context: Context) => Matches;

const SLICE = /^(-?\d+)?\s*:\s*(-?\d+)?$/;

/** An array stands for its items. */
export function matchesIn(value: unknown): Matches {
  if (Array.isArray(value)) return { items: value, isList: true };
  return { items: value === undefined ? [] : [value], isList: false };
}

export function valueOf({ items, isList }: Matches): unknown {
  return isList ? items : items[0];
}

/** The matches that several values stand for together. */
function gather(values: readonly unknown[], { rendering }: Context, place: Place): Matches {
  const items: unknown[] = [];
  for (const value of values) {
    const found = matchesIn(value).items;
    rendering.budget.spend(found.length || 1, place);
    for (const item of found) items.push(item);
  }
  return { items, isList: true };
}

function child(key: string, place: Place): Move {
  return ({ items, isList }, context) =>
    isList
      ? gather(
          items.map((item) => ownValue(item, key)),
          context,
          place,
        )
      : matchesIn(ownValue(items[0], key));
}

function children(place: Place): Move {
  return ({ items }, context) => {
    const values = items.flatMap((item) => {
      const keys = isObject(item) ? Object.keys(item) : [];
      context.rendering.budget.spend(1 + keys.length, place);
      return keys.map((key) => ownValue(item, key));
    });
    return gather(values, context, place);
  };
}

function filter(holds: Evaluate): Move {
  return ({ items, isList }, { top, rendering }) => ({
    items: items.filter((data) => holds({ data, top, rendering })),
    isList,
  });
}

function position(positionOf: Evaluate, place: Place): Move {
  return ({ items }, context) => {
    const at = positionOf(context);
    if (typeof at === 'string') return matchesIn(ownValue(items[0], at));
    if (at !== undefined && !Number.isInteger(at))
      place.fail(`expected a whole number or a key in square brackets, got ${kindOf(at)}`);
    // As in JSPath, an item that is an array is one match.
    const item = at === undefined ? undefined : items.at(at as number);
    return { items: item === undefined ? [] : [item], isList: false };
  };
}

/** `[.count > 0]`, as our expressions write a filter. */
function isFilter(step: Step, place: Place): boolean {
  if (step.kind !== '[') return step.kind === '{';
  return [...scan(step.text, place).paths.values()].some(({ start }) => start === '.');
}

function moveOf(step: Step, compileInner: CompileInner, place: Place): Move {
  if (step.kind === 'key') return child(step.key, place);
  if (step.kind === 'all') return children(place);
  const slice = step.kind === '[' && SLICE.exec(step.text);
  if (slice) {
    const [from, to] = [Number(slice[1] ?? 0), Number(slice[2] ?? Infinity)];
    return ({ items }, { rendering }) => {
      rendering.budget.spend(items.length >> 5, place);
      return { items: items.slice(from, to), isList: true };
    };
  }
  const inner = compileInner(step.text, step.kind === '{');
  return isFilter(step, place) ? filter(inner) : position(inner, place);
}

export function endsWithFilter({ steps }: PathSyntax, place: Place): boolean {
  return steps.length > 0 && isFilter(steps.at(-1)!, place);
}

export function compilePath(
  { start, steps }: PathSyntax,
  compileInner: CompileInner,
  reading: Reading,
  place: Place,
): Evaluate<Matches> {
  const slot = start.startsWith('$') ? reading.variables.slotOf(start, place) : undefined;
  const moves = steps.map((step) => moveOf(step, compileInner, place));
  return (context) => {
    const { data, top, rendering } = context;
    rendering.budget.spend(1 + moves.length, place);
    let matches = matchesIn(
      slot === undefined ? (start === '^' ? top : data) : rendering.slots[slot],
    );
    for (const move of moves) matches = move(matches, context);
    return matches;
  };
}
