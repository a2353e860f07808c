import { placeable } from '../../values/placeable.ts';
import type { Evaluate } from '../run.ts';
import type { Surroundings } from './context.ts';

/** For a value that goes into the result. */
export function placed(evaluate: Evaluate, { place }: Surroundings): Evaluate {
  return (run) => placeable(evaluate(run), run.budget, place);
}
