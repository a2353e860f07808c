import { isObject } from '@mapwright/core/values';
import { OPERATORS } from '@mapwright/specs/internal';
import type { Callable } from '../../functions/functions.ts';

const equals = OPERATORS['==']!;
const isIdentical: Callable = (left, right) =>
  isObject(left) ? equals(left, right) : left === right;

function onText(holds: (whole: string, part: string) => boolean, fold: boolean): Callable {
  const textOf = (value: unknown): string => (fold ? String(value).toLowerCase() : String(value));
  return (left, right) =>
    [left, right].every((value) => value != null && !isObject(value)) &&
    holds(textOf(left), textOf(right));
}

const TEXT_TESTS: Record<string, (whole: string, part: string) => boolean> = {
  '^': (whole, part) => whole.startsWith(part),
  $: (whole, part) => whole.endsWith(part),
  '*': (whole, part) => whole.includes(part),
};

/** The comparisons that JSPath has beside ours. */
export const ADDED_COMPARISONS: ReadonlyMap<string, Callable> = new Map<string, Callable>([
  ['===', isIdentical],
  ['!==', (left, right) => !isIdentical(left, right)],
  ...Object.entries(TEXT_TESTS).flatMap(([sign, holds]): [string, Callable][] => [
    [`${sign}==`, onText(holds, false)],
    [`${sign}=`, onText(holds, true)],
  ]),
]);

const equalsInAnyCase: Callable = (left, right) =>
  typeof left === 'string' && typeof right === 'string'
    ? left.toLowerCase() === right.toLowerCase()
    : equals(left, right);

export function isComparison(symbol: string): boolean {
  return /[=<>]/.test(symbol);
}

/** Undefined for `&&` and `||`, which do not evaluate both sides. */
export function operatorOf(symbol: string, isInBraces: boolean): Callable | undefined {
  if (isInBraces && symbol === '==') return equalsInAnyCase;
  return ADDED_COMPARISONS.get(symbol) ?? OPERATORS[symbol];
}
