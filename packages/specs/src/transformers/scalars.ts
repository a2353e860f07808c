import { InvalidValue } from '@mapwright/core';
import { count, number, simple } from '../load/shapes.ts';
import type { BuiltIn, BuiltIns } from './built-in.ts';
import { product, quotient, rounded, sum } from './decimal-arithmetic.ts';
import { asType } from './operands.ts';

type Operation = (value: number, operand: number) => number;

const factor = simple<number>(
  ['a number other than 0', (value) => Number.isFinite(value) && value !== 0],
  {
    type: 'number',
    not: { const: 0 },
  },
);

/** Whole operands are exact, so the result is the best that a double can be. */
function isWhole(value: number, operand: number): boolean {
  return Number.isSafeInteger(value) && Number.isSafeInteger(operand);
}

/** Refuses a result that has overflowed, or has lost digits although its operands are exact. */
function held(result: number, value: number, operand: number): number {
  if (isWhole(value, operand) ? Number.isSafeInteger(result) : Number.isFinite(result))
    return result;
  throw new InvalidValue('gives a number that is too large');
}

const add: Operation = (value, amount) =>
  held(isWhole(value, amount) ? value + amount : sum(value, amount), value, amount);
const multiply: Operation = (value, by) =>
  held(isWhole(value, by) ? value * by : product(value, by), value, by);
const divide: Operation = (value, by) =>
  isWhole(value, by) ? value / by : held(quotient(value, by), value, by);

function arithmetic(
  about: string,
  argument: string,
  forward: Operation,
  backward: Operation,
): BuiltIn {
  const applying =
    (operation: Operation): BuiltIn['transform'] =>
    (value, args: Record<string, number>) =>
      Number.isFinite(value)
        ? operation(value as number, args[argument]!)
        : asType(Number, value, (converted) => operation(converted, args[argument]!));
  return {
    about,
    args: { [argument]: argument === 'by' ? factor : number },
    required: [argument],
    transform: applying(forward),
    reverse: applying(backward),
  };
}

const toggle = (value: unknown): unknown => asType(Boolean, value, (converted) => !converted);
const isoDateTime = (value: unknown): unknown => asType(Date, value, (date) => date.toISOString());

export const SCALAR_TRANSFORMERS: BuiltIns = {
  add: arithmetic('Adds to a number.', 'amount', add, (value, amount) => add(value, -amount)),
  multiply: arithmetic('Multiplies a number.', 'by', multiply, divide),
  divide: arithmetic('Divides a number.', 'by', divide, multiply),
  round: {
    about: 'Rounds a number, with halves away from zero.',
    args: { places: count },
    transform: (value, { places = 0 }: { places?: number }) =>
      asType(Number, value, (converted) => rounded(converted, places)),
  },
  toggle: { about: 'Negates a boolean.', transform: toggle, reverse: toggle },
  isFalsy: {
    about: 'True for an absent value, null, false, 0 and empty text, and false for any other.',
    always: true,
    transform: (value) => !value,
    reverse: toggle,
  },
  date: {
    about: 'A Date from ISO 8601.',
    transform: (value) => asType(Date, value, (date) => date),
    reverse: isoDateTime,
  },
  isoDateTimeString: {
    about: 'A date as ISO 8601 text in UTC.',
    transform: isoDateTime,
    reverse: isoDateTime,
  },
};
