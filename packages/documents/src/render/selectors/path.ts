import { isRecord, kindOf } from '@mapwright/core/internal';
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
export type CompileInner = (text: string, isInBraces: boolean) => Evaluate;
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

function descend(
  childrenOf: (item: unknown) => unknown[],
  isAlwaysList: boolean,
  place: Place,
): Move {
  return (matches, { rendering: { budget } }) => {
    const items: unknown[] = [];
    let isList = matches.isList || isAlwaysList;
    for (const item of matches.items) {
      for (const child of childrenOf(item)) {
        const found = matchesIn(child);
        budget.spend(1 + (found.items.length >> 3), place);
        isList ||= found.isList;
        for (const each of found.items) items.push(each);
      }
    }
    return { items, isList };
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
  if (step.kind === 'key') return descend((item) => [ownValue(item, step.key)], false, place);
  if (step.kind === 'all')
    return descend(
      (item) =>
        isRecord(item) ? Object.keys(item).map((key) => ownValue(item, key)) : [undefined],
      true,
      place,
    );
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
