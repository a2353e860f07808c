import { InvalidValue } from '@mapwright/core';
import { counted } from '@mapwright/core/mistakes';
import { isBlank, isDate, isObject, kindOf, readNumber } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';

type Operator = (left: unknown, right: unknown) => unknown;

export function boundedText(text: string): string {
  if (text.length <= LIMITS.textLength) return text;
  throw new InvalidValue(`gives a text of more than ${counted(LIMITS.textLength)} characters`, {
    code: 'too_large',
  });
}

function refuse(symbol: string, left: unknown, right: unknown): never {
  throw new InvalidValue(`cannot compute ${kindOf(left)} ${symbol} ${kindOf(right)}`);
}

/** JavaScript would call an object's own methods to convert it. Only a Date has a value to compare. */
function comparable(value: unknown): unknown {
  return isDate(value) ? value.getTime() : value;
}

/** Undefined for what cannot be computed with. Text is read as the type Number does, so `"0x1f"` is not 31. */
function operand(symbol: string, value: unknown): unknown {
  if (typeof value === 'string') return symbol === '+' ? value : readNumber(value, false);
  if (!isObject(value)) return value;
  return symbol === '-' && isDate(value) ? value.getTime() : undefined;
}

/** A missing operand gives a missing result, and not `NaN` or `"Ada undefined"`. An empty cell is not 0. */
function arithmetic(symbol: string, compute: (left: number, right: number) => unknown): Operator {
  return (left, right) => {
    if (left === undefined || right === undefined) return undefined;
    if (left === null || right === null) return null;
    if (symbol !== '+' && (isBlank(left) || isBlank(right))) return undefined;
    const [first, second] = [operand(symbol, left), operand(symbol, right)];
    if (first === undefined || second === undefined) refuse(symbol, left, right);
    const result = compute(first as number, second as number);
    if (typeof result === 'string') return boundedText(result);
    return typeof result === 'number' && !Number.isFinite(result)
      ? refuse(symbol, left, right)
      : result;
  };
}

function ordering(symbol: string, holds: (left: number, right: number) => boolean): Operator {
  return (left, right) => {
    if (left == null || right == null) return false;
    if (typeof left !== typeof right && (isBlank(left) || isBlank(right))) return false;
    if (!isObject(left) && !isObject(right)) return holds(left as number, right as number);
    const [first, second] = [comparable(left), comparable(right)];
    if (typeof first !== 'number' || typeof second !== 'number') refuse(symbol, left, right);
    return holds(first, second);
  };
}

function equals(left: unknown, right: unknown): boolean {
  if (isObject(left) || isObject(right)) return comparable(left) === comparable(right);
  // oxlint-disable-next-line eqeqeq -- Jexl's equality is the loose one
  return left == right && (typeof left === typeof right || !(isBlank(left) || isBlank(right)));
}

/** No literal is a bigint or a Date, so these are compared by value. */
function isAmong(part: unknown, items: readonly unknown[]): boolean {
  return typeof part === 'bigint' || isDate(part)
    ? items.some((item) => equals(part, item))
    : items.includes(part);
}

export const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': arithmetic('+', (left, right) => left + right),
  '-': arithmetic('-', (left, right) => left - right),
  '*': arithmetic('*', (left, right) => left * right),
  '/': arithmetic('/', (left, right) => left / right),
  '//': arithmetic('//', (left, right) => Math.floor(left / right)),
  '%': arithmetic('%', (left, right) => left % right),
  '^': arithmetic('^', (left, right) => left ** right),
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '>': ordering('>', (left, right) => left > right),
  '>=': ordering('>=', (left, right) => left >= right),
  '<': ordering('<', (left, right) => left < right),
  '<=': ordering('<=', (left, right) => left <= right),
  in(part, whole) {
    if (Array.isArray(whole)) return isAmong(part, whole);
    return (
      typeof whole === 'string' && part != null && !isObject(part) && whole.includes(part as string)
    );
  },
};
