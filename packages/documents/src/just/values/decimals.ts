import { isDecimalText } from '@mapwright/core/values';
import { Decimal } from 'decimal.js';

/** As many digits as .NET's decimal, so that no operation grows, over the range of a double. */
export const Exact = Decimal.clone({
  defaults: true,
  precision: 28,
  rounding: Decimal.ROUND_HALF_UP,
  maxE: 308,
  minE: -324,
  toExpNeg: -29,
  toExpPos: 29,
});

/** A number stands for the decimal that it prints as. A Decimal holds what no number can. */
export type Numeric = number | Decimal;

/** An operation, and a shortcut through whole numbers that gives undefined where it would be inexact. */
export interface Operation {
  readonly quick: (left: number, right: number) => number | undefined;
  readonly exact: (left: Decimal, right: Numeric) => Decimal;
}

/** Whole numbers below this have at most 15 digits, all of which a double keeps at any scale. */
const SMALL = 1e15;

/** The power of ten that makes a number whole, or NaN. */
function scaleOf(value: number): number {
  for (let scale = 1; scale <= 1e8; scale *= 10)
    if (Math.round(value * scale) / scale === value) return scale;
  return NaN;
}

function whole(value: number, scale: number): number {
  const scaled = Math.round(value * scale);
  return Math.abs(scaled) < SMALL ? scaled : NaN;
}

function unscaled(value: number, scale: number): number | undefined {
  return Math.abs(value) < SMALL ? value / scale + 0 : undefined;
}

export const ADD: Operation = {
  quick(left, right) {
    const scale = Math.max(scaleOf(left), scaleOf(right));
    return unscaled(whole(left, scale) + whole(right, scale), scale);
  },
  exact: (left, right) => left.plus(right),
};

export const SUBTRACT: Operation = {
  quick: (left, right) => ADD.quick(left, -right),
  exact: (left, right) => left.minus(right),
};

export const MULTIPLY: Operation = {
  quick(left, right) {
    const leftScale = scaleOf(left);
    const rightScale = scaleOf(right);
    return unscaled(whole(left, leftScale) * whole(right, rightScale), leftScale * rightScale);
  },
  exact: (left, right) => left.times(right),
};

export const DIVIDE: Operation = {
  quick(left, right) {
    const quotient = left / right + 0;
    return MULTIPLY.quick(quotient, right) === left ? quotient : undefined;
  },
  exact: (left, right) => left.dividedBy(right),
};

/** Halves go away from zero. The right side is the number of places. */
export const ROUND: Operation = {
  quick(value, places) {
    const scale = scaleOf(value);
    const kept = 10 ** Math.min(places, 8);
    if (scale <= kept) return value + 0;
    const unit = scale / kept;
    const size = whole(Math.abs(value), scale) + unit / 2;
    return unscaled((Math.sign(value) * (size - (size % unit))) / unit, kept);
  },
  exact: (value, places) => value.toDecimalPlaces(places as number),
};

/** Cuts off the fraction. The right side is not used. */
export const TRUNCATE: Operation = {
  quick: (value) => Math.trunc(value) + 0,
  exact: (value) => value.trunc(),
};

export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  return new Exact(left).comparedTo(right);
}

export function isDecimal(value: unknown): value is Decimal {
  return value instanceof Exact;
}

const MAX_DIGITS = 100;

/** A number, a bigint or decimal text as a number. Anything else gives undefined. */
export function toNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (isDecimal(value)) return value;
  if (typeof value === 'bigint') return toNumeric(String(value));
  if (typeof value !== 'string' || value.length > MAX_DIGITS) return undefined;
  const text = value.trim();
  if (!isDecimalText(text)) return undefined;
  const number = Number(text);
  if (!Number.isFinite(number)) return undefined;
  return text.length <= 15 || String(number) === text ? number : new Exact(text);
}
