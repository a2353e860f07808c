import { remember } from '@mapwright/core/values';
import type { Automaton, State } from './automaton.ts';

/** The states that the text so far has led to. All ways through the pattern advance together. */
export interface Frontier {
  readonly states: readonly State[];
  /** By which of the conditions hold at the position. */
  readonly closures: Map<number | bigint, Closure>;
}

/** A frontier with its forks and conditions followed. */
export interface Closure {
  readonly readers: readonly State[];
  readonly isFound: boolean;
  readonly byCharacter: Map<number, Frontier>;
}

/** Texts may come from strangers, so what is remembered of them is bounded. */
const MAX_REMEMBERED = 20_000;

/** Works out each step once, so that a usual character costs two lookups. */
export class Frontiers {
  readonly #automaton: Automaton;
  readonly #known = new Map<string, Frontier>();
  #remembered = 0;
  first: Frontier;

  constructor(automaton: Automaton) {
    this.#automaton = automaton;
    this.first = this.#frontierOf([]);
  }

  #frontierOf(states: readonly State[]): Frontier {
    const key = states.map(({ id }) => id).join();
    return remember(this.#known, key, () => ({ states, closures: new Map() }));
  }

  #noteWork(amount: number): void {
    if ((this.#remembered += 1 + amount) < MAX_REMEMBERED) return;
    this.#known.clear();
    this.#remembered = 0;
    this.first = this.#frontierOf([]);
  }

  /** `holding` has a bit for each condition. A match may begin at any position. */
  close(frontier: Frontier, holding: number | bigint): Closure {
    const reached = new Set([this.#automaton.start, ...frontier.states]);
    for (const { takes, needs, next } of reached) {
      const isBarred = needs !== undefined && !((BigInt(holding) >> BigInt(needs)) & 1n);
      if (!takes && !isBarred) for (const each of next) reached.add(each);
    }
    const readers = [...reached].filter(({ takes }) => takes);
    const closure = {
      readers,
      isFound: reached.has(this.#automaton.found),
      byCharacter: new Map(),
    };
    frontier.closures.set(holding, closure);
    this.#noteWork(readers.length);
    return closure;
  }

  advance(closure: Closure, code: number): Frontier {
    const character = String.fromCodePoint(code);
    const verdicts = new Map<RegExp, boolean>();
    const after = closure.readers
      .filter(({ takes }) => remember(verdicts, takes!, () => takes!.test(character)))
      .map(({ next }) => next[0]!);
    const frontier = this.#frontierOf([...new Set(after)].sort((one, other) => one.id - other.id));
    closure.byCharacter.set(code, frontier);
    this.#noteWork(after.length);
    return frontier;
  }
}
