import { type OptionKind, optionMistakes } from '@mapwright/core/mistakes';
import type { Data } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';

/** Refuses an object of a template whose keys are unknown, ill-typed or missing. */
export function checkKeys(
  given: Data,
  kinds: Readonly<Record<string, OptionKind>>,
  required: readonly string[],
  place: Place,
): void {
  const [mistake] = optionMistakes(given, kinds);
  if (mistake) place.fail(mistake.slice(0, 300));
  for (const key of required) if (given[key] === undefined) place.fail(`${key} is missing`);
}
