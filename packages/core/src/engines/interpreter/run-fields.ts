import type { Call } from '../../contracts/call.ts';
import type {
  FieldPlan,
  Link,
  PureTest,
  RunsOn,
  Step,
  StepFunction,
} from '../../contracts/nodes.ts';
import { Halt, SKIPPED, whenSettled } from '../../issues/halt.ts';
import type { Path } from '../../paths/path.ts';
import { readPath } from '../../paths/read-path.ts';
import { writePath } from '../../paths/write-path.ts';
import { combine, isFinal, leaving } from '../../runtime/failures.ts';
import { type Data, isObject } from '../../values/records.ts';
import { isOfKinds, KINDS } from './primitives.ts';

interface LinkedStep {
  readonly onValue: boolean;
  readonly onEmpty: boolean;
  readonly run: StepFunction;
}

/** A row of the field table. All rows have one shape, and a lone key is used without a call. */
export interface LinkedField {
  readonly readKey: PropertyKey | undefined;
  readonly read: (source: Data) => unknown;
  readonly steps: readonly LinkedStep[];
  readonly writeKey: PropertyKey | undefined;
  readonly write: (target: Data, value: unknown, call: Call) => Halt | void;
  /** A value of this kind passes every step unchanged, if it passes `tests`. */
  readonly passing: number;
  readonly tests: readonly PureTest[] | undefined;
  readonly locate: FieldPlan['locate'];
  readonly onFailure: FieldPlan['onFailure'];
}

function linkStep(step: Step, link: Link): LinkedStep {
  const row = (on: RunsOn, run: StepFunction): LinkedStep => ({
    onValue: on !== 'empty',
    onEmpty: on !== 'value',
    run,
  });
  switch (step.kind) {
    case 'condition':
      return row('both', step.run);
    case 'convert':
      return row('value', link(step.type));
    case 'apply':
    case 'validate':
      return row(step.on, step.run);
  }
}

/** Like `readPath`, but faster where the value is there: the paths of a plan need no guards. */
function readPlainPath(source: Data, path: Path): unknown {
  let value: unknown = source;
  for (let at = 0; at < path.length; at++) value = isObject(value) ? value[path[at]!] : undefined;
  return value === undefined ? readPath(source, path) : value;
}

function loneKey(access: { readonly kind: string; readonly path?: Path }): PropertyKey | undefined {
  return access.path?.length === 1 ? access.path[0] : undefined;
}

function shortcutThrough([first, ...rest]: readonly Step[]): Pick<
  LinkedField,
  'passing' | 'tests'
> {
  const [next, ...others] = rest.filter((step) => step.kind !== 'apply' || step.on !== 'empty');
  const tests = next?.kind === 'validate' ? next.pureTests : undefined;
  const type = first?.kind === 'convert' && others.length === 0 && (!next || tests) && first.type;
  const primitive = type && type.kind === 'scalar' && type.primitive;
  return { passing: primitive ? KINDS[primitive] : 0, tests };
}

function passesAll(tests: readonly PureTest[], value: unknown): boolean {
  for (let at = 0; at < tests.length; at++) if (!tests[at]!.holds(value as never)) return false;
  return true;
}

export function linkField(plan: FieldPlan, link: Link): LinkedField {
  const { read, steps, write, locate, onFailure } = plan;
  const { passing, tests } = shortcutThrough(loneKey(write) === undefined ? [] : steps);
  return {
    readKey: loneKey(read),
    read: read.kind === 'custom' ? read.read : (source) => readPlainPath(source, read.path),
    steps: steps.map((step) => linkStep(step, link)),
    writeKey: loneKey(write),
    write:
      write.kind === 'custom'
        ? write.write
        : (target, value) => writePath(target, write.path, value),
    passing,
    tests,
    locate,
    onFailure,
  };
}

/** Continues after a wait, with the knowledge that `source` is being mapped. */
function afterWait(
  waiting: Halt,
  source: unknown,
  model: unknown,
  depth: number,
  call: Call,
  next: (settled: unknown, call: Call) => unknown,
): unknown {
  return whenSettled(waiting, (settled) => {
    const inside = call.async!.enter(call, source, model, depth);
    return inside instanceof Halt ? leaving(source, inside) : next(settled, inside);
  });
}

/** Runs a field from step `first` on, and writes its value. Gives a `Halt` if it did not finish. */
export function runSteps(
  field: LinkedField,
  first: number,
  input: unknown,
  source: Data,
  target: Data,
  depth: number,
  call: Call,
): Halt | void {
  const { steps } = field;
  let value = input;
  for (let at = first; at < steps.length; at++) {
    const step = steps[at]!;
    if (!(value == null ? step.onEmpty : step.onValue)) continue;
    value = step.run(value, depth, call, source, target);
    if (value instanceof Halt)
      return finishSteps(field, at + 1, value, source, target, depth, call);
  }
  if (value === undefined) return;
  if (field.writeKey === undefined) return field.write(target, value, call);
  target[field.writeKey] = value;
}

function finishSteps(
  field: LinkedField,
  next: number,
  halt: Halt,
  source: Data,
  target: Data,
  depth: number,
  call: Call,
): Halt {
  if (!halt.promise) return halt;
  return afterWait(halt, source, field, depth, call, (value, inside) =>
    value instanceof Halt ? value : runSteps(field, next, value, source, target, depth, inside),
  ) as Halt;
}

/** Runs the fields from `first` on, and gives the target or the issues of them all. `known` is the first one's value, if it was read. */
export function runFields(
  fields: readonly LinkedField[],
  first: number,
  earlier: Halt | undefined,
  source: Data,
  target: Data,
  depth: number,
  call: Call,
  known?: unknown,
): unknown {
  let failure = earlier;
  for (let at = first; at < fields.length; at++) {
    if (failure !== undefined && isFinal(failure, call)) break;
    const field = fields[at]!;
    const { readKey, tests } = field;
    let value = at === first ? known : undefined;
    if (value === undefined) value = readKey === undefined ? field.read(source) : source[readKey];
    if (isOfKinds(field.passing, value) && (tests === undefined || passesAll(tests, value))) {
      target[field.writeKey!] = value;
      continue;
    }
    const halt = runSteps(field, 0, value, source, target, depth, call);
    if (!halt) continue;
    if (halt.promise) return finishFields(fields, at, halt, failure, source, target, depth, call);
    failure = combine(failure, located(field, halt, source, target));
  }
  return failure ? leaving(source, failure) : target;
}

function located(field: LinkedField, failure: Halt, source: Data, target: Data): Halt {
  if (failure !== SKIPPED) field.onFailure?.(target);
  for (const issue of failure.issues) issue.path = field.locate(issue.path, source);
  return failure;
}

function finishFields(
  fields: readonly LinkedField[],
  at: number,
  halt: Halt,
  earlier: Halt | undefined,
  source: Data,
  target: Data,
  depth: number,
  call: Call,
): unknown {
  const proceed = (settled: unknown, inside: Call): unknown => {
    const failure =
      settled instanceof Halt
        ? combine(earlier, located(fields[at]!, settled, source, target))
        : earlier;
    return runFields(fields, at + 1, failure, source, target, depth, inside);
  };
  return halt.promise ? afterWait(halt, source, fields, depth, call, proceed) : proceed(halt, call);
}

/** A step of a field. */
export interface Place {
  readonly field: number;
  readonly step: number;
}

/**
 * Finishes a field for generated code, and gives the index of the next. After an issue or a promise
 * it runs all the remaining fields too, and gives their result.
 */
export function resumeField(
  fields: readonly LinkedField[],
  place: Place,
  value: unknown,
  source: Data,
  target: Data,
  depth: number,
  call: Call,
): unknown {
  const field = fields[place.field]!;
  const halt =
    value instanceof Halt
      ? finishSteps(field, place.step, value, source, target, depth, call)
      : runSteps(field, place.step, value, source, target, depth, call);
  if (!halt || halt === SKIPPED) return place.field + 1;
  return finishFields(fields, place.field, halt, undefined, source, target, depth, call);
}
