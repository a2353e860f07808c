function refuse(expected: string): never {
  throw new TypeError(`expected ${expected}`);
}

export const text = (value: unknown): string =>
  typeof value === 'string' ? value : refuse('a string');
export const number = (value: unknown): number =>
  typeof value === 'number' ? value : refuse('a number');
export const flag = (value: unknown): boolean =>
  typeof value === 'boolean' ? value : refuse('a boolean');
export const list = <Item>(value: Item[]): Item[] =>
  Array.isArray(value) ? value : refuse('an array');

export function date(value: unknown): Date {
  const parsed = new Date(text(value));
  return Number.isNaN(parsed.getTime()) ? refuse('a date') : parsed;
}

export function demand(holds: boolean): void {
  if (!holds) refuse('a valid value');
}

export function parsedNumber(value: unknown): number {
  const parsed = Number(text(value));
  return value === '' || Number.isNaN(parsed) ? refuse('a number') : parsed;
}

export const parsedFlag = (value: unknown): boolean =>
  value === 'true' || (value === 'false' ? false : refuse('a boolean'));
