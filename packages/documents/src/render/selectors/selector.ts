import { counted } from '@mapwright/core/mistakes';
import { LIMITS } from '@mapwright/specs/internal';
import type { Place } from '../../errors/place.ts';
import type { Reading } from '../reading.ts';
import { compileExpression } from './expression.ts';
import {
  compilePath,
  endsWithFilter,
  type Evaluate,
  type Matches,
  matchesIn,
  valueOf,
} from './path.ts';
import { type PathSyntax, scan } from './scan.ts';

/** The ways in which parts use a selector. */
export interface Selector {
  /** An array, for a path that leads through one. */
  readonly value: Evaluate;
  /** A path's first match, or the value of any other expression. */
  readonly first: Evaluate;
  readonly items: Evaluate<readonly unknown[]>;
  readonly holds: Evaluate<boolean>;
}

const STEPS_PER_SELECTOR = 80;
const STEPS_PER_CHARACTER = 4;

function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : !!value;
}

function pathOf(
  path: PathSyntax,
  reading: Reading,
  place: Place,
  depth: number,
): Evaluate<Matches> {
  const inner = (text: string, isInBraces: boolean): Evaluate =>
    expressionOf(text, isInBraces, reading, place, depth + 1);
  return compilePath(path, inner, reading, place);
}

function expressionOf(
  text: string,
  isInBraces: boolean,
  reading: Reading,
  place: Place,
  depth: number,
): Evaluate {
  reading.budget.checkDepth(depth, place);
  reading.budget.spend(STEPS_PER_SELECTOR + STEPS_PER_CHARACTER * text.length, place);
  const { expression, paths } = scan(text, place);
  const compiled = Array.from(paths, ([name, path]) => {
    const isVariable = path.start.startsWith('$') && path.steps.length === 0;
    return [name, { find: pathOf(path, reading, place, depth), isVariable }] as const;
  });
  return compileExpression(
    { text, expression, paths: new Map(compiled), isInBraces },
    reading,
    place,
  );
}

export function readSelector(text: string, reading: Reading, place: Place): Selector {
  if (text.length > LIMITS.expressionLength)
    place.fail(`a selector may have at most ${counted(LIMITS.expressionLength)} characters`);
  reading.budget.spend(STEPS_PER_SELECTOR + STEPS_PER_CHARACTER * text.length, place);
  const { expression, paths } = scan(text, place);
  const path = paths.get(expression.trim());
  if (!path) {
    const value = expressionOf(text, false, reading, place, 1);
    return {
      value,
      first: value,
      items: (context) => matchesIn(value(context) ?? undefined).items,
      holds: (context) => isTruthy(value(context)),
    };
  }
  const find = pathOf(path, reading, place, 1);
  return {
    value: (context) => valueOf(find(context)),
    first: (context) => find(context).items[0],
    items: (context) => matchesIn(valueOf(find(context)) ?? undefined).items,
    // `.{. === 0}` asks whether there is a match, and not whether 0 is true.
    holds: endsWithFilter(path, place)
      ? (context) => find(context).items.length > 0
      : (context) => isTruthy(valueOf(find(context))),
  };
}
