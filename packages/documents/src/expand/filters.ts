import { isDate, isObject, kindOf } from '@mapwright/core/values';
import type { Arity } from '../checks/check-argument-count.ts';
import type { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import type { Callable, CustomFunctions } from '../functions/functions.ts';
import type { Budget } from '../limits/budget.ts';
import { copyValue } from '../values/copy.ts';
import { compareValues } from '../values/order.ts';
import { isSameValue } from '../values/same.ts';
import { readDotted } from './dotted.ts';
import { infer } from './infer.ts';

interface FilterCall {
  /** Evaluates an argument. Undefined for an unknown reference. */
  readonly argument: (index: number) => unknown;
  readonly count: number;
  readonly separator: string;
  readonly budget: Budget;
  readonly place: Place;
}

export interface Filter {
  readonly takes: Arity;
  readonly run: (call: FilterCall) => unknown;
}

const MAX_PLACES = 100;

/** Number-like text compares as a number, and so do booleans and Dates. */
function operands({ argument }: FilterCall): [unknown, unknown] {
  const [left, right] = [0, 1].map((index) => {
    const value = infer(argument(index));
    return typeof value === 'boolean' || isDate(value) ? Number(value) : value;
  });
  return [left, right];
}

/** False unless both sides are numbers or both are text. */
function ordering(holds: (order: number) => boolean): Filter {
  const run = (call: FilterCall): boolean => {
    const [left, right] = operands(call);
    const isOrdered = typeof left === 'number' || typeof left === 'string';
    return isOrdered && typeof left === typeof right && holds(compareValues(left, right));
  };
  return { takes: [2, 2], run };
}

function toNumber({ argument, count, place }: FilterCall): number | undefined {
  const given = argument(0);
  if (given === undefined) return undefined;
  const places = count > 1 ? infer(argument(1)) : 0;
  if (typeof places !== 'number' || !Number.isInteger(places) || places < 0 || places > MAX_PLACES)
    return place.fail(`the places of number must be a whole number from 0 to ${MAX_PLACES}`);
  const number = typeof given === 'string' ? Number.parseFloat(given) : given;
  if (typeof number !== 'number' || !Number.isFinite(number))
    return place.fail(`number needs a number, or text that starts with one, got ${kindOf(given)}`);
  return Number(number.toFixed(places));
}

function deref({ argument, separator, budget, place }: FilterCall): unknown {
  const [container, key] = [argument(0), argument(1)];
  if (key === undefined) return undefined;
  if (typeof key !== 'string' && typeof key !== 'number')
    return place.fail(`the key of deref must be text or a number, got ${kindOf(key)}`);
  return readDotted(container, String(key), separator, budget, place);
}

function collection({ argument }: FilterCall): unknown {
  const given = argument(0);
  return isObject(given) ? given : [];
}

const BUILT_IN: Readonly<Record<string, Filter>> = {
  compare: { takes: [2, 2], run: (call) => compareValues(...operands(call)) },
  eq: { takes: [2, 2], run: (call) => isSameValue(...operands(call), call.budget, call.place) },
  lt: ordering((order) => order < 0),
  lte: ordering((order) => order <= 0),
  gt: ordering((order) => order > 0),
  gte: ordering((order) => order >= 0),
  not: { takes: [1, 1], run: ({ argument }) => !infer(argument(0)) },
  if: { takes: [2, 3], run: ({ argument }) => argument(infer(argument(0)) ? 1 : 2) },
  number: { takes: [1, 2], run: toNumber },
  deref: { takes: [2, 2], run: deref },
  foreach: { takes: [1, 1], run: collection },
};

function customFilter(name: string, filter: Callable): Filter {
  const run = ({ argument, count, budget, place }: FilterCall): unknown => {
    // Copies, so that a filter that sorts its argument in place changes no variable.
    const values = Array.from({ length: count }, (_, at) => copyValue(argument(at), budget, place));
    return callCustom(name, () => filter(...values), place);
  };
  return { takes: [0, Infinity], run };
}

export function allFilters(custom: CustomFunctions = {}): ReadonlyMap<string, Filter> {
  const filters = new Map(Object.entries(BUILT_IN));
  for (const [name, filter] of Object.entries(custom))
    filters.set(name, customFilter(name, filter));
  return filters;
}
