import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import type { Selector } from '../../paths/selectors/selector.ts';
import type { Evaluate, Frame } from '../run.ts';
import type { Surroundings } from './context.ts';

export type ParsePath<Parsed> = (path: string, budget: Budget, place: Place) => Parsed;

export interface Reading {
  /** For a loop. */
  readonly asList?: boolean;
  /** Whatever `lookInTransformed` says. */
  readonly inputOnly?: boolean;
}

export function parsedPath<Parsed>(
  path: string | Evaluate<string>,
  parse: ParsePath<Parsed>,
  { budget, place }: Surroundings,
): Evaluate<Parsed> {
  if (typeof path === 'string') {
    const parsed = parse(path, budget, place);
    return () => parsed;
  }
  return (run) => {
    const text = path(run);
    run.budget.spend(text.length, place);
    return parse(text, run.budget, place);
  };
}

export function readAt(
  selector: Evaluate<Selector>,
  from: Evaluate<Frame>,
  { settings, place }: Surroundings,
  { asList = false, inputOnly = false }: Reading,
): Evaluate {
  const readsOutput = settings.lookInTransformed && !inputOnly;
  return (run) => {
    const { select, selectList = select } = selector(run);
    const read = asList ? selectList : select;
    let found = read(from(run).value, run.budget, place);
    if (readsOutput)
      for (let at = 0; found === undefined && at < run.unfinished.length; at++) {
        run.budget.spend(1, place);
        found = read(run.unfinished[at], run.budget, place);
      }
    return found;
  };
}
