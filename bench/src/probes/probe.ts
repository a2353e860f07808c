/** One line of the table of everything that is not a time per record. */
export interface Reading {
  readonly title: string;
  readonly value: string;
  readonly target: string;
  readonly isMet: boolean;
  /** For a reading that the README repeats: how many times the baseline's it is. */
  readonly gain?: number;
}

export function report(...readings: Reading[]): void {
  console.log(JSON.stringify(readings));
}

/** Needs `--expose-gc`. */
export function liveBytes(): number {
  for (let round = 0; round < 3; round++) gc!();
  return process.memoryUsage().heapUsed;
}

export function millisecondsOf(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}
