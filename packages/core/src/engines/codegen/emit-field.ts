import type { FieldPlan, PlanNode, Primitive, Step, StepFunction } from '../../contracts/nodes.ts';
import { type Path, pathsOverlap } from '../../paths/path.ts';
import { readPath } from '../../paths/read-path.ts';
import { type Code, code, member } from './code.ts';
import { emitTests } from './emit-tests.ts';
import { emitConversion, isHalt, type Unit } from './emit-value.ts';

/** The statement that leaves `value` to the interpreter, which finishes the field from a step on. */
type Exit = (nextStep: number) => Code;

function emitRead({ read, field }: FieldPlan, { scope }: Unit): Code[] {
  if (read.kind === 'custom')
    return [code`value = ${scope.refer(read.read, 'read', field.key)}(source);`];
  const [first, ...deeper] = read.path;
  return [
    first === undefined ? code`value = source;` : code`value = source${member(first)};`,
    ...deeper.map(
      (key) => code`value = typeof value === 'object' ? value${member(key, true)} : undefined;`,
    ),
    ...(deeper.length > 0
      ? [
          code`if (value === undefined) value = ${scope.refer((source: unknown) => readPath(source, read.path), 'search', field.key)}(source);`,
        ]
      : []),
  ];
}

/** Stores `value`. The objects on the way are literals, from where no other field goes the same way. */
function emitStore(plan: FieldPlan, path: Path, fields: readonly FieldPlan[]): Code {
  const isShared = (at: number): boolean =>
    fields.some(
      (other) =>
        other !== plan &&
        (other.write.kind === 'custom' || pathsOverlap(path.slice(0, at + 1), other.write.path)),
    );
  // Only the keys after the last index can be literals, since an index may leave holes.
  const lastIndex = path.reduce<number>(
    (last, key, at) => (typeof key === 'number' ? at : last),
    0,
  );
  let place = code`target${member(path[0]!)}`;
  let at = 1;
  for (; at < path.length && (at <= lastIndex || isShared(at - 1)); at++) {
    const empty = typeof path[at] === 'number' ? code`[]` : code`{}`;
    place = code`(${place} ??= ${empty})${member(path[at]!)}`;
  }
  return code`${place} = ${path.slice(at).reduceRight((inner, key) => code`{ ${key}: ${inner} }`, code`value`)};`;
}

function emitReadingText(node: PlanNode, { scope }: Unit): Code[] {
  if (node.kind !== 'scalar' || !node.readText) return [];
  const read = scope.refer(node.readText, 'read', node.expected);
  return [code`if (typeof value === 'string') value = ${read}(value);`];
}

function runsOnEmpty(step: Step): boolean {
  return step.kind === 'condition' || (step.kind !== 'convert' && step.on !== 'value');
}

/** The type that a value has when it reaches a step, if the steps before leave no doubt. */
function primitiveBefore(steps: readonly Step[], at: number): Primitive | undefined {
  const last = steps
    .slice(0, at)
    .filter((step) => step.kind !== 'apply' || step.on !== 'empty')
    .at(-1);
  return last?.kind === 'convert' && last.type.kind === 'scalar' ? last.type.primitive : undefined;
}

/**
 * The code for the usual cases: a value passes every step, or is absent and may be. It is kept this
 * short because V8 inlines only small functions, and optimises them sooner.
 */
export function emitField(
  plan: FieldPlan,
  siblings: readonly FieldPlan[],
  exit: Exit,
  unit: Unit,
): Code[] {
  const { steps, write, field } = plan;
  const { scope } = unit;
  const lines: Code[] = [];
  let hasValue = false;

  const exitIf = (condition: Code, nextStep: number): void => {
    lines.push(code`if (${condition}) ${exit(nextStep)}`);
  };
  const needValue = (at: number): void => {
    if (!hasValue) exitIf(code`value == null`, at);
    hasValue = true;
  };
  const assign = (expression: Code, at: number): void => {
    lines.push(code`value = ${expression};`);
    exitIf(code`value == null || ${isHalt(unit)}`, at + 1);
    hasValue = true;
  };
  const callOf = (run: StepFunction, role: string): Code =>
    code`${scope.refer(run, `${role}Of`, field.key)}(value, depth, call, source, target)`;

  steps.forEach((step, at): true => {
    switch (step.kind) {
      case 'condition':
        lines.push(code`value = ${callOf(step.run, 'condition')};`);
        exitIf(isHalt(unit), at + 1);
        hasValue = false;
        return true;
      case 'convert': {
        const conversion = emitConversion(step.type, field.key, unit);
        if (conversion.isWrong) {
          lines.push(...emitReadingText(step.type, unit));
          const keepsNull = !hasValue && at === steps.length - 1;
          const orNull = keepsNull ? code` && value !== null` : code``;
          exitIf(code`${conversion.isWrong}${orNull}`, at);
          return (hasValue = true);
        }
        needValue(at);
        assign(code`${conversion.convert}(value, depth, call)`, at);
        return true;
      }
      case 'apply':
        if (step.on !== 'both') needValue(at);
        if (step.on !== 'empty') assign(callOf(step.run, step.role), at);
        return true;
      case 'validate': {
        needValue(at);
        if (step.pureTests)
          exitIf(
            code`!(${emitTests(step.pureTests, primitiveBefore(steps, at), field.key, unit)})`,
            at,
          );
        else assign(callOf(step.run, 'rules'), at);
        return true;
      }
    }
  });

  const skipsAbsent = !steps.some(runsOnEmpty);
  const ifDefined = hasValue || skipsAbsent ? code`` : code`if (value !== undefined) `;
  if (write.kind === 'path') {
    lines.push(code`${ifDefined}${emitStore(plan, write.path, siblings)}`);
  } else {
    const store = code`(value = ${scope.refer(write.write, 'write', field.key)}(target, value, call))`;
    lines.push(code`${ifDefined}if (${store}) ${exit(steps.length)}`);
  }
  return [
    ...emitRead(plan, unit),
    ...(skipsAbsent ? [code`if (value !== undefined) {\n${lines}\n}`] : lines),
  ];
}
