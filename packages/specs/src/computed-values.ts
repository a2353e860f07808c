import { isPlainObject, type Path } from '@mapwright/core/values';
import { createParser } from './expressions/parser.ts';
import { nodesIn, type Syntax } from './expressions/syntax.ts';
import { origins } from './origins.ts';

/** A value that a spec computes with, so that a file's spelling of it has to be read first. */
export interface Operand {
  /** `'value'` is what the field's transformer is given. */
  readonly within: 'source' | 'value';
  readonly path: Path;
  readonly type: NumberConstructor | DateConstructor;
}

const ARITHMETIC = new Set(['-', '*', '/', '//', '%', '^']);
const COMPARISONS = new Set(['<', '<=', '>', '>=', '==', '!=']);
const NUMBER_TRANSFORMERS = new Set(['add', 'multiply', 'divide', 'round']);
const KEEPING_TRANSFORMERS = new Set(['trim', 'dropNull', 'passThrough']);
const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/** A callback as its spec writes it. Undefined for users' code. */
function writtenForm(callback: unknown): unknown {
  // The types and steps inside it do not matter here.
  return origins.get(callback as object)?.({ type() {}, steps() {} } as never);
}

function nameOfStep(step: unknown): string {
  const form = writtenForm(step);
  return String(isPlainObject(form) ? form.use : form);
}

function pathOf(node: Syntax | undefined): Path | undefined {
  if (node?.type === 'Identifier' && !node.relative) {
    const outer = node.from ? pathOf(node.from) : [];
    return outer && [...outer, node.value];
  }
  if (node?.type !== 'FilterExpression' || node.expr.type !== 'Literal') return undefined;
  const outer = pathOf(node.subject);
  return outer && [...outer, node.expr.value as string | number];
}

function operandAt(node: Syntax | undefined, type: Operand['type'] | undefined): Operand[] {
  const [first, ...path] = pathOf(node) ?? [];
  if (first === undefined || !type) return [];
  if (first === '$value') return [{ within: 'value', path, type }];
  if (first === '$source') return path.length > 0 ? [{ within: 'source', path, type }] : [];
  const isKey = !String(first).startsWith('$') && first !== 'null';
  return isKey ? [{ within: 'source', path: [first, ...path], type }] : [];
}

/** What the other side of a comparison must be. */
function typeShownBy(node: Syntax): Operand['type'] | undefined {
  if (node.type === 'BinaryExpression') return ARITHMETIC.has(node.operator) ? Number : undefined;
  if (node.type !== 'Literal') return undefined;
  if (typeof node.value === 'number') return Number;
  return ISO_DAY.test(String(node.value)) ? Date : undefined;
}

function operandsOfNode(node: Syntax): Operand[] {
  if (node.type === 'FunctionCall')
    return NUMBER_TRANSFORMERS.has(node.name) ? operandAt(node.args[0], Number) : [];
  if (node.type !== 'BinaryExpression') return [];
  const { operator, left, right } = node;
  if (ARITHMETIC.has(operator)) return [...operandAt(left, Number), ...operandAt(right, Number)];
  if (!COMPARISONS.has(operator)) return [];
  return [...operandAt(left, typeShownBy(right)), ...operandAt(right, typeShownBy(left))];
}

function operandsIn(expression: unknown): Operand[] {
  if (typeof expression !== 'string') return [];
  try {
    return nodesIn(createParser({})(expression)).flatMap(operandsOfNode);
  } catch {
    // It has an operator from the registry, which may take anything.
    return [];
  }
}

/** What a field's expressions and built-in transformers take for numbers and dates. */
export function operandsOf({
  compute,
  when,
  transformer,
}: Partial<Record<'compute' | 'when' | 'transformer', unknown>>): Operand[] {
  const steps = [transformer ?? []]
    .flat()
    .filter((step) => !KEEPING_TRANSFORMERS.has(nameOfStep(step)));
  const ofSteps = steps.flatMap((step, at) => {
    const form = writtenForm(step);
    const operands: Operand[] = NUMBER_TRANSFORMERS.has(nameOfStep(step))
      ? [{ within: 'value', path: [], type: Number }]
      : operandsIn(isPlainObject(form) && form.expr);
    // A later step is given what the one before it made.
    return operands.filter(({ within }) => at === 0 || within === 'source');
  });
  return [...[compute, when].map(writtenForm).flatMap(operandsIn), ...ofSteps];
}
