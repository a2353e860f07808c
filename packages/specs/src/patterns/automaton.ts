import { remember } from '@mapwright/core/values';
import type { Condition, Piece } from './read-pattern.ts';

/** With `takes` it reads a character, and with `needs` it asks about the position. Otherwise it is a fork. */
export interface State {
  readonly id: number;
  readonly takes?: RegExp;
  /** An index into the automaton's conditions. */
  readonly needs?: number;
  readonly next: State[];
}

export interface Automaton {
  readonly start: State;
  readonly found: State;
  readonly conditions: readonly Condition[];
}

/** The built-in engine tests single characters, so classes and letter case mean just what they do there. */
export function buildAutomaton(whole: Piece, flags: string, isBackward: boolean): Automaton {
  let count = 0;
  const state = (parts: Omit<State, 'id'>): State => ({ id: count++, ...parts });
  const tests = new Map<string, RegExp>();
  const indexes = new Map<unknown, number>();
  const conditions: Condition[] = [];

  function repeated({ piece, min, max }: Piece & { kind: 'repeat' }, next: State): State {
    let start = next;
    if (max === Infinity) {
      start = state({ next: [next] });
      start.next.push(before(piece, start));
    } else {
      for (let times = min; times < max; times++)
        start = state({ next: [before(piece, start), next] });
    }
    for (let times = 0; times < min; times++) start = before(piece, start);
    return start;
  }

  function before(piece: Piece, next: State): State {
    switch (piece.kind) {
      case 'character': {
        const takes = remember(
          tests,
          piece.source,
          () => new RegExp(`^${piece.source}$`, flags.replace('m', '')),
        );
        return state({ takes, next: [next] });
      }
      case 'anchor':
      case 'around': {
        const identity = piece.kind === 'anchor' ? piece.source : piece;
        return state({
          needs: remember(indexes, identity, () => conditions.push(piece) - 1),
          next: [next],
        });
      }
      case 'choice':
        return state({
          next: piece.branches.map((branch) =>
            (isBackward ? branch : [...branch].reverse()).reduce(
              (rest, each) => before(each, rest),
              next,
            ),
          ),
        });
      case 'repeat':
        return repeated(piece, next);
    }
  }

  const found = state({ next: [] });
  return { start: before(whole, found), found, conditions };
}
