import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import type { Scanner } from '../../text/scanner.ts';
import { parsePattern, type Piece } from './pattern-parser.ts';

/** Whether a regular expression occurs in the text. */
export type Pattern = (text: string, budget: Budget, place: Place) => boolean;

/** Without `test` it is a fork. With it, it reads `width` characters. */
interface State {
  readonly test?: RegExp;
  readonly width?: 0 | 1;
  readonly next: State[];
}

const MAX_STATES = 10_000;
const FOUND: State = { next: [] };

function build(whole: Piece, scanner: Scanner): State {
  let count = 0;
  const before = (piece: Piece, next: State): State => {
    scanner.budget.spend(1, scanner.place);
    if (++count > MAX_STATES) scanner.fail('the regular expression repeats too much');
    if (piece.kind === 'atom') return { test: piece.test, width: piece.width, next: [next] };
    if (piece.kind === 'choice')
      return {
        next: piece.branches.map((branch) =>
          branch.reduceRight((rest, each) => before(each, rest), next),
        ),
      };
    let start = next;
    if (piece.max === Infinity) {
      start = { next: [next] };
      start.next.push(before(piece.piece, start));
    } else
      for (let times = piece.min; times < piece.max; times++)
        start = { next: [before(piece.piece, start), next] };
    for (let times = 0; times < piece.min; times++) start = before(piece.piece, start);
    return start;
  };
  return before(whole, FOUND);
}

/**
 * Reads `/pattern/flags`. The built-in engine can backtrack for years and cannot be interrupted, so
 * it only tests single characters here, and all ways through the pattern advance together.
 */
export function readPattern(scanner: Scanner): Pattern {
  const start = build(parsePattern(scanner), scanner);
  return (text, budget, place) => {
    const seenAt = new Map<State, number>();
    let waiting: State[] = [];
    for (let position = 0; position <= text.length; position++) {
      const active = waiting;
      active.push(start);
      waiting = [];
      for (const state of active) {
        if (state === FOUND) return true;
        if (seenAt.get(state) === position) continue;
        seenAt.set(state, position);
        if (state.test) state.test.lastIndex = position;
        if (state.test && !state.test.test(text)) continue;
        for (const next of state.next) (state.width ? waiting : active).push(next);
      }
      budget.spend(active.length, place);
    }
    return false;
  };
}
