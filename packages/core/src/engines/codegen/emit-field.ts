import type { Path } from '../../paths/path.ts';
import type { FieldPlan, RunsOn, Step, StepFunction } from '../../plan/nodes.ts';
import { SKIPPED } from '../../runtime/halt.ts';
import { type Code, code, joined, member } from './code.ts';
import { emitConversion, isHalt, type Unit } from './emit-value.ts';

/** The statement that hands `value`, a `Halt`, to the interpreter, to go on before a step. */
type HandOver = (nextStep: number) => Code;

const APPLIES: Record<RunsOn, Code[]> = {
  value: [code`value != null`],
  empty: [code`value == null`],
  both: [],
};

function emitRead({ read, field }: FieldPlan, { scope }: Unit): Code[] {
  if (read.kind === 'custom') {
    return [code`value = ${scope.refer(read.read, 'read', field.key)}(source);`];
  }
  const [first, ...deeper] = read.path;
  return [
    first === undefined ? code`value = source;` : code`value = source${member(first)};`,
    ...deeper.map(
      (key) =>
        code`value = typeof value === 'object' && value !== null ? value${member(key)} : undefined;`,
    ),
  ];
}

function placeOf(path: Path): Code {
  return path.reduce(
    (container, key, at) => {
      const place = code`${container}${member(key)}`;
      if (at === path.length - 1) return place;
      return typeof path[at + 1] === 'number' ? code`(${place} ??= [])` : code`(${place} ??= {})`;
    },
    code`target`,
  );
}

function emitWrite({ write, field, steps }: FieldPlan, handOver: HandOver, { scope }: Unit): Code {
  if (write.kind === 'path') return code`if (value !== undefined) ${placeOf(write.path)} = value;`;
  const store = scope.refer(write.write, 'write', field.key);
  return code`if (value !== undefined && (value = ${store}(target, value))) ${handOver(steps.length)}`;
}

function callOf(run: StepFunction, role: string, hint: string, { scope }: Unit): Code {
  return code`${scope.refer(run, `${role}Of`, hint)}(value, depth, call, source, target)`;
}

/** The conditions under which a step runs, and its call. */
function emitStep(
  step: Exclude<Step, { kind: 'condition' }>,
  hint: string,
  unit: Unit,
): [Code[], Code] {
  switch (step.kind) {
    case 'convert': {
      const { isFine, convert } = emitConversion(step.type, hint, unit);
      return [
        [...(isFine ? [code`!(${isFine})`] : []), ...APPLIES.value],
        code`${convert}(value, depth, call)`,
      ];
    }
    case 'apply':
      return [APPLIES[step.on], callOf(step.run, step.role, hint, unit)];
    case 'validate': {
      const tests = step.shortcut?.map(
        (test) => code`${unit.scope.refer(test, 'holdsFor', hint)}(value)`,
      );
      const passes =
        tests && joined(step.on === 'both' ? [...APPLIES.value, ...tests] : tests, code` && `);
      return [
        [...APPLIES[step.on], ...(passes ? [code`!(${passes})`] : [])],
        callOf(step.run, 'rules', hint, unit),
      ];
    }
  }
}

function emitSteps(plan: FieldPlan, at: number, handOver: HandOver, unit: Unit): Code[] {
  const step = plan.steps[at];
  const hint = plan.field.key;
  if (!step) return [emitWrite(plan, handOver, unit)];
  if (step.kind === 'condition') {
    return [
      code`value = ${callOf(step.run, 'condition', hint, unit)};`,
      code`if (value !== ${unit.scope.refer(SKIPPED, 'SKIPPED')}) {`,
      code`if (${isHalt(code`value`, unit)}) ${handOver(at + 1)}`,
      ...emitSteps(plan, at + 1, handOver, unit),
      code`}`,
    ];
  }
  const [conditions, call] = emitStep(step, hint, unit);
  const halts = joined([...conditions, isHalt(code`(value = ${call})`, unit)], code` && `);
  return [code`if (${halts}) ${handOver(at + 1)}`, ...emitSteps(plan, at + 1, handOver, unit)];
}

export function emitField(plan: FieldPlan, handOver: HandOver, unit: Unit): Code {
  return code`${[...emitRead(plan, unit), ...emitSteps(plan, 0, handOver, unit)]}\n`;
}
