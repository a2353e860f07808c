import { kindOf, type Path } from '@mapwright/core/values';
import { OPERATORS } from '@mapwright/specs/internal';
import { checkArgumentCount } from '../checks/check-argument-count.ts';
import type { Place } from '../errors/place.ts';
import { stepsToRead } from '../limits/costs.ts';
import { readOwn } from '../paths/read-own.ts';
import { shownPath } from '../paths/shown.ts';
import { sortBy } from '../values/sort-by.ts';
import type { Machine } from './machine.ts';
import { readOperand, readPointer, unquoted } from './operands.ts';
import { type Action, spliceRange } from './program.ts';

/** Reads the fields of a statement once, however often it then runs. */
export type Operation = (fields: readonly string[], machine: Machine) => Action;

const MOVES_PER_STEP = 64;
const differs = OPERATORS['!=']!;

/** `form` is the statement as the error shows it. */
function taking(least: number, most: number, form: string, operation: Operation): Operation {
  return (fields, machine) => {
    checkArgumentCount(form, [least, most], fields.length, machine.place);
    return operation(fields, machine);
  };
}

/** The empty pointer is the state itself, which may be an array. */
function readArrayPointer(field: string, place: Place): Path {
  return field === '' ? [] : readPointer(field, place);
}

function arrayAt(path: Path, machine: Machine): unknown[] {
  const value = machine.load(path);
  if (Array.isArray(value)) return value;
  return machine.place.fail(`expected an array at ${shownPath(path)}, got ${kindOf(value)}`);
}

function addend(value: unknown, place: Place): number {
  if (typeof value === 'number') return value;
  if (value == null || typeof value === 'boolean') return value ? 1 : 0;
  return place.fail(`add takes numbers, got ${kindOf(value)}`);
}

function wholeNumber(value: unknown, role: string, place: Place): number {
  if (Number.isInteger(value)) return value as number;
  const found = typeof value === 'number' ? 'a fraction' : kindOf(value);
  return place.fail(`the ${role} must be a whole number, got ${found}`);
}

const store: Operation = (fields, machine) => {
  const target = readPointer(fields[0]!, machine.place);
  const operand = readOperand(fields[1]!, machine.place);
  return () => machine.store(target, machine.load(operand));
};

const load: Operation = (fields, machine) => {
  const operand = readOperand(fields[0]!, machine.place);
  return () => void machine.load(operand);
};

const add: Operation = (fields, machine) => {
  const { place } = machine;
  const target = readPointer(fields[0]!, place);
  const [left, right] = [readOperand(fields[1]!, place), readOperand(fields[2] ?? '0', place)];
  return () => {
    const sum = addend(machine.load(left), place) + addend(machine.load(right), place);
    machine.store(target, Number.isFinite(sum) ? sum : place.fail('the sum is not finite'));
  };
};

const sort: Operation = ([pointer, word = '', direction = '1'], machine) => {
  const { budget, place } = machine;
  const target = readArrayPointer(pointer!, place);
  const property = unquoted(word) ?? word;
  const keyOf = (item: unknown): unknown => (property === '' ? item : readOwn(item, property));
  const order = readOperand(direction, place);
  return () => {
    const [items, sign] = [arrayAt(target, machine), machine.load(order)];
    if (sign !== 1 && sign !== -1) place.fail('the order must be 1 or -1');
    sortBy(items, keyOf, sign === -1, budget, place).forEach((item, at) => (items[at] = item));
  };
};

const splice: Operation = ([pointer, ...fields], machine) => {
  const { budget, place, program } = machine;
  const target = readArrayPointer(pointer!, place);
  const [start, count, ...operands] = fields.map((field) => readOperand(field, place));
  return () => {
    const items = arrayAt(target, machine);
    const [from, removed] = spliceRange(
      items.length,
      wholeNumber(machine.load(start!), 'start', place),
      count === undefined ? Infinity : wholeNumber(machine.load(count), 'count', place),
    );
    const values = operands.map((operand) => machine.share(machine.load(operand)) ?? null);
    if (items === program.view) return void program.splice(from, removed, values);
    const moved = removed === values.length ? 0 : items.length - from;
    budget.spend(Math.ceil(moved / MOVES_PER_STEP), place);
    items.splice(from, removed, ...values);
  };
};

const ifNotEqual: Operation = (fields, machine) => {
  const { budget, place, program } = machine;
  const [first, second, statement] = fields.map((field) => readOperand(field, place));
  return () => {
    const [left, right] = [machine.load(first!), machine.load(second!)];
    budget.spend(stepsToRead(left) + stepsToRead(right), place);
    if (differs(left, right)) program.splice(machine.index + 1, 0, [machine.load(statement!)]);
  };
};

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ['store', taking(2, 2, 'store:pointer:value', store)],
  ['load', taking(1, 1, 'load:value', load)],
  ['add', taking(2, 3, 'add:pointer:a:b', add)],
  ['sort', taking(1, 3, 'sort:array:property:order', sort)],
  ['splice', taking(2, 10_003, 'splice:array:start:count:values', splice)],
  ['if_not_equal', taking(3, 3, 'if_not_equal:a:b:"statement"', ifNotEqual)],
]);
