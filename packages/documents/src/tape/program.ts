import { kindOf } from '@mapwright/core/values';
import { clamp } from 'lodash-es';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { indexFrom, type Key } from '../paths/read-own.ts';
import { GapList } from './gap-list.ts';
import { statementsView } from './statements-view.ts';

/** What a custom instruction asks for: milliseconds until it is run again, or 0 to go on. */
export type Wait = number | Promise<number>;

/** Runs a statement. */
export type Action = () => Wait | void;

export interface Statement {
  readonly text: string;
  /** For an inserted statement, the line that it goes back to. */
  readonly line: number;
  readonly isInserted: boolean;
  hasRun: boolean;
  action: Action | undefined;
}

const MOVES_PER_STEP = 8;
const STEPS_PER_INSERTION = 5;

export function statementOf(text: string, line: number, isInserted: boolean): Statement {
  return { text, line, isInserted, hasRun: false, action: undefined };
}

/** The start and count that an array's `splice` makes of its arguments. */
export function spliceRange(length: number, start: number, count: number): [number, number] {
  const from = clamp(Math.trunc(start < 0 ? length + start : start) || 0, 0, length);
  return [from, clamp(Math.trunc(count) || 0, 0, length - from)];
}

/** The statements of a tape, which it may change while it plays. */
export class Program {
  readonly statements: GapList<Statement>;
  /** The statement that is playing. */
  current: Statement = statementOf('', 0, false);
  readonly view: unknown[] = statementsView(this);

  constructor(
    statements: Statement[],
    private readonly budget: Budget,
    private readonly place: Place,
  ) {
    this.statements = new GapList(statements);
  }

  read(key: Key): string | number | undefined {
    if (key === 'length') return this.statements.length;
    return this.statements.at(indexFrom(key) ?? -1)?.text;
  }

  splice(start: number, count: number, texts: readonly unknown[]): string[] {
    const [from, removed] = spliceRange(this.statements.length, start, count);
    const moves = Math.floor(this.statements.distanceTo(from) / MOVES_PER_STEP);
    this.budget.spend(moves + removed + texts.length * STEPS_PER_INSERTION, this.place);
    const inserted = texts.map((text) =>
      // A statement that was deleted keeps its index, as an item of any array does.
      typeof text === 'string' || text === null
        ? statementOf(text ?? '', this.current.line, true)
        : this.place.fail(`a statement must be text, got ${kindOf(text)}`),
    );
    return this.statements.splice(from, removed, inserted).map(({ text }) => text);
  }
}
