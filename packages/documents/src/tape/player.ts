import { isObject, kindOf } from '@mapwright/core/values';
import { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import { findNamed } from '../functions/functions.ts';
import { Budget } from '../limits/budget.ts';
import { stepsToRead } from '../limits/costs.ts';
import type { Container } from '../paths/read-own.ts';
import { quoted } from '../text/quoted.ts';
import { copyValue } from '../values/copy.ts';
import { textWeight } from '../values/text-weight.ts';
import { checkSharing } from './check-sharing.ts';
import { customOperation } from './custom-instructions.ts';
import { Machine } from './machine.ts';
import { type Operation, OPERATIONS } from './operations.ts';
import type { TapeOptions } from './options.ts';
import { type Action, Program, type Statement, statementOf, type Wait } from './program.ts';
import { type TapeCommand, type TapeTokenizer, tapeTokenizer } from './tokenizer.ts';

const STEPS_PER_STATEMENT = 4;
const FIELDS_PER_STEP = 2;

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function statementsIn(log: string, tokenizer: TapeTokenizer): Statement[] {
  const place = Place.root();
  const text = log.replace(/^\uFEFF/, '');
  const lines: unknown = callCustom(
    'the tokenizer',
    () => tokenizer.split?.(text) ?? tapeTokenizer.split(text),
    place,
  );
  if (!isTexts(lines)) return place.fail(`split must give an array of texts, got ${kindOf(lines)}`);
  const statements: Statement[] = [];
  lines.forEach((line, at) => {
    if (line.trim() !== '') statements.push(statementOf(line, at + 1, false));
  });
  return statements;
}

/** One playing of a tape. It stops where an instruction waits, so that both calls can drive it. */
export class Player {
  readonly place = Place.moving(() => {
    const { line, isInserted, text } = this.machine.program.current;
    return { line, note: isInserted ? `in the inserted statement ${quoted(text)}: ` : '' };
  });
  private readonly machine: Machine;
  private readonly tokenizer: TapeTokenizer;
  private readonly givenText: number;
  private readonly operations = new Map<string, Operation>(OPERATIONS);
  /** A loop inserts the same text again and again. */
  private readonly insertedActions = new Map<string, Action>();
  /** The state's own keys, where the registers hide them from custom instructions. */
  private readonly hidden: PropertyDescriptorMap = {};

  constructor(log: string, given: Container, options: TapeOptions) {
    this.tokenizer = options.tokenizer ?? tapeTokenizer;
    const statements = statementsIn(log, this.tokenizer);
    // A long log is data too, and builds a large state.
    const budget = new Budget(options, [given, statements.map(({ text }) => text)]);
    const state = copyValue(given, budget, Place.root()) as Container;
    this.givenText = textWeight(state) + log.length;
    const program = new Program(statements, budget, this.place);
    this.machine = new Machine(state, program, budget, this.place);
    for (const [name, instruction] of Object.entries(options.instructions ?? {}))
      this.operations.set(name, customOperation(name, instruction));
    const registers = Object.getOwnPropertyDescriptors(this.machine.registers);
    for (const [name, register] of Object.entries(registers)) {
      const own = Object.getOwnPropertyDescriptor(state, name);
      if (own) this.hidden[name] = own;
      Object.defineProperty(state, name, { ...register, enumerable: false });
    }
  }

  /** Plays to the end, or to a statement that waits. That one is next, until `advance` is called. */
  play(): Wait | undefined {
    const { machine } = this;
    const { program } = machine;
    for (; ; machine.index++) {
      const statement = program.statements.at(machine.index);
      if (machine.index >= program.statements.length) return undefined;
      if (!statement) continue;
      program.current = statement;
      // Running each line once is no more work than reading the log, so a straight tape always plays.
      if (statement.hasRun || statement.isInserted)
        machine.budget.spend(STEPS_PER_STATEMENT + stepsToRead(statement.text), this.place);
      const wait = (statement.action ?? this.actionOf(statement))();
      if (wait) return wait;
    }
  }

  advance(): void {
    this.machine.index++;
  }

  /** The state as a tree, in which nothing is shared. */
  result(): unknown {
    const { state, shared, budget } = this.machine;
    Object.defineProperties(state, this.hidden);
    checkSharing(state, shared, budget);
    const result = copyValue(state, budget, Place.root());
    // A long text costs nothing to repeat here, but the caller will write each copy out.
    budget.spendText(Math.max(textWeight(result) - this.givenText, 0), Place.root());
    return result;
  }

  private actionOf(statement: Statement): Action {
    const { text } = statement;
    if (statement.isInserted) {
      let action = this.insertedActions.get(text);
      if (!action) {
        this.machine.budget.spend(text.length, this.place);
        this.insertedActions.set(text, (action = this.compile(text)));
      }
      return (statement.action = action);
    }
    // Most statements of a long tape run once, and keeping them all would take much memory.
    const action = this.compile(text);
    if (statement.hasRun) statement.action = action;
    statement.hasRun = true;
    return action;
  }

  private compile(text: string): Action {
    const command = text === '' ? undefined : this.parse(text);
    if (!command) return () => {};
    const operation = findNamed('operation', command.op, this.operations, this.place);
    const action = operation(command.args, this.machine);
    const extraSteps = Math.floor(command.args.length / FIELDS_PER_STEP) - 1;
    if (extraSteps <= 0) return action;
    return () => {
      this.machine.budget.spend(extraSteps, this.place);
      return action();
    };
  }

  private parse(text: string): TapeCommand | undefined {
    const command: unknown = callCustom(
      'the tokenizer',
      () => this.tokenizer.parse(text),
      this.place,
    );
    if (command == null) return undefined;
    if (isObject(command) && typeof command.op === 'string' && isTexts(command.args))
      return { op: command.op, args: command.args };
    return this.place.fail('the tokenizer must give { op, args }, with texts in both');
  }
}
