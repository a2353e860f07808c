import { isRecord } from '@mapwright/core/values';
import { CONTAINER_STEPS } from './costs.ts';

/** What it takes to copy a part of an input once. */
export interface Size {
  readonly steps: number;
  readonly characters: number;
}

/** The size of each object and array of an input, as they are asked for. One that is shared counts once. */
export function* measure(input: unknown): Iterator<Size, void> {
  const seen = new Set<object>();
  const waiting: object[] = [[input]];
  for (const container of waiting) {
    if (seen.has(container)) continue;
    seen.add(container);
    const values: unknown[] = Object.values(container);
    let characters = values.length;
    for (const value of values)
      if (typeof value === 'string') characters += value.length;
      else if (Array.isArray(value) || isRecord(value)) waiting.push(value);
    yield { steps: CONTAINER_STEPS + values.length, characters };
  }
}
