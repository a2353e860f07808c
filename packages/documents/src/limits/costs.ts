/** Making an object or an array takes much more time and memory than visiting a value. */
export const CONTAINER_STEPS = 10;

/** Reading this many characters counts as one step. */
export const CHARACTERS_PER_STEP = 32;

/** The steps that it takes to compare or scan a value. Only long text takes any. */
export function stepsToRead(value: unknown): number {
  return typeof value === 'string' ? Math.floor(value.length / CHARACTERS_PER_STEP) : 0;
}

/** At worst, the part is compared anew at each position. */
export function stepsToSearch(text: string, part: string): number {
  return (text.length / CHARACTERS_PER_STEP) * (part.length / CHARACTERS_PER_STEP);
}
