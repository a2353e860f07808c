import { type Data, isObject, isPlainObject, kindOf, type Path } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { type Container, indexFrom } from '../paths/read-own.ts';
import { shownPath } from '../paths/shown.ts';
import { readToChange, writeOwnPath } from '../paths/write-own.ts';
import type { Operand } from './operands.ts';
import type { Program } from './program.ts';

const KEYS_PER_STEP = 3;

/** The state of a tape that is playing, as its pointers see it. */
export class Machine {
  index = 0;
  /** The objects that a statement put in a second place, with its line. */
  readonly shared = new Map<object, number>();
  /** Kept apart from the state, whose own keys of these names stay data. */
  readonly registers: Data;

  constructor(
    readonly state: Container,
    readonly program: Program,
    readonly budget: Budget,
    readonly place: Place,
  ) {
    this.registers = Object.defineProperties<Data>(
      {},
      {
        __index__: {
          configurable: true,
          get: () => this.index,
          set: (index: unknown) => {
            this.jump(index);
          },
        },
        __statements__: {
          configurable: true,
          get: () => program.view,
          set: (texts: unknown) => {
            this.replaceProgram(texts);
          },
        },
      },
    );
  }

  load(operand: Operand): unknown {
    if (typeof operand !== 'object') return operand;
    // The view would give the same, several times slower.
    if (operand[0] === '__statements__' && operand.length === 2)
      return this.program.read(operand[1]!);
    return readToChange(this.rootOf(operand), operand, this.place);
  }

  store(path: Path, value: unknown): void {
    const root = this.rootOf(path);
    if (root === this.registers && path.length === 1) root[path[0]!] = value;
    else if (
      path[0] === '__statements__' &&
      path[1] === '-' &&
      path.length === 2 &&
      value !== undefined
    )
      this.program.splice(Infinity, 0, [value]);
    else if (value === undefined) this.remove(path);
    else if (path.at(-1) !== 'length' || !this.truncate(path, value))
      writeOwnPath(root, path, this.share(value), this.budget, this.place);
  }

  share(value: unknown): unknown {
    if (isObject(value)) this.shared.set(value, this.program.current.line);
    return value;
  }

  private rootOf(path: Path): Container {
    if (path.length > KEYS_PER_STEP)
      this.budget.spend(Math.floor(path.length / KEYS_PER_STEP), this.place);
    return path[0] === '__index__' || path[0] === '__statements__' ? this.registers : this.state;
  }

  /** The other items of an array keep their indexes. */
  private remove(path: Path): void {
    const parent = this.load(path.slice(0, -1));
    const key = path.at(-1)!;
    if (isPlainObject(parent)) delete parent[key];
    else if (Array.isArray(parent) && (indexFrom(key) ?? Infinity) < parent.length)
      parent[key as number] = null;
  }

  private truncate(path: Path, length: unknown): boolean {
    const parent = this.load(path.slice(0, -1));
    if (!Array.isArray(parent)) return false;
    if (!Number.isInteger(length) || (length as number) < 0 || (length as number) > parent.length)
      this.place.fail(`${shownPath(path)} must be a whole number from 0 to ${parent.length}`);
    parent.length = length as number;
    return true;
  }

  private jump(index: unknown): void {
    if (!Number.isInteger(index) || (index as number) < -1)
      this.place.fail('/__index__ must be a whole number of at least -1');
    this.index = index as number;
  }

  private replaceProgram(texts: unknown): void {
    if (!Array.isArray(texts))
      this.place.fail(`/__statements__ must be an array, got ${kindOf(texts)}`);
    this.program.splice(0, Infinity, texts);
  }
}
