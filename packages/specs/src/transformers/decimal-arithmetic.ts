// A number stands for the decimal that it prints as. The result is exact in decimals, and then the nearest double:
// 19.99 times 100 is 1999, which in binary is 1998.9999999999998.

/** `digits` times ten to the `exponent`. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

function decimalOf(value: number): Decimal {
  const [significand, exponent] = value.toExponential().split('e') as [string, string];
  const [whole, fraction = ''] = significand.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

const numberOf = (digits: bigint, exponent: number): number => Number(`${digits}e${exponent}`);
const shifted = (digits: bigint, places: number): bigint => digits * 10n ** BigInt(places);

/** Far more than a double holds, so that cutting a quotient off does not change its rounding. */
const QUOTIENT_DIGITS = 60;

/** A number with more digits than this is the rounded result of a computation, and no decimal that anybody wrote. */
const WRITTEN_DIGITS = 15;
const ROUND_DIGITS = 10;

const hasAtMost = (count: number, value: number): boolean =>
  Number(value.toPrecision(count)) === value;

/** A third times 3 is 1 in binary, where the decimal that stands for it would give 0.9999999999999999. */
function undoingRounding(exact: number, binary: number, value: number, operand: number): number {
  if (exact === binary || (hasAtMost(WRITTEN_DIGITS, value) && hasAtMost(WRITTEN_DIGITS, operand)))
    return exact;
  return hasAtMost(ROUND_DIGITS, binary) ? binary : exact;
}

export function sum(value: number, amount: number): number {
  const [one, other] = [decimalOf(value), decimalOf(amount)];
  const exponent = Math.min(one.exponent, other.exponent);
  const aligned = (term: Decimal): bigint => shifted(term.digits, term.exponent - exponent);
  return numberOf(aligned(one) + aligned(other), exponent);
}

export function product(value: number, by: number): number {
  const [one, other] = [decimalOf(value), decimalOf(by)];
  const exact = numberOf(one.digits * other.digits, one.exponent + other.exponent);
  return undoingRounding(exact, value * by, value, by);
}

export function quotient(value: number, by: number): number {
  const [one, other] = [decimalOf(value), decimalOf(by)];
  const digits = shifted(one.digits, QUOTIENT_DIGITS) / other.digits;
  const exact = numberOf(digits, one.exponent - other.exponent - QUOTIENT_DIGITS);
  return undoingRounding(exact, value / by, value, by);
}

/** Halves go away from zero: 1.005 to two places is 1.01. */
export function rounded(value: number, places: number): number {
  const { digits, exponent } = decimalOf(Math.abs(value));
  if (exponent >= -places) return value;
  const unit = shifted(1n, -places - exponent);
  return Math.sign(value) * numberOf((digits + unit / 2n) / unit, -places) || 0;
}
