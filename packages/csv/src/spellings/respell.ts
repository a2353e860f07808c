import { DATES } from './date-spelling.ts';
import { NUMBERS } from './number-spelling.ts';

/** One reading of a cell as `mapFile` would hand it to a field of that kind. Which convention holds is left to the file. */
export function respell(value: unknown, kind: 'number' | 'date'): unknown {
  if (typeof value !== 'string') return value;
  const spelling = kind === 'number' ? NUMBERS : DATES;
  if (spelling.isPlain(value, kind === 'number' ? '.' : undefined)) return value;
  const meanings = spelling.meaningsOf(value, 'any') ?? value;
  return typeof meanings === 'string' ? meanings : (Object.values(meanings)[0] ?? value);
}
