import {
  asCallback,
  type Call,
  type Data,
  deriveCall,
  type Enclosing,
  guard,
  isObject,
  type StepFunction,
} from '@mapwright/core/internal';
import { LIMITS } from '../limits.ts';
import { after } from '../promises.ts';
import {
  compileSyntax,
  type Evaluate,
  isKeyword,
  type Scope,
  tooMuchWork,
  type Vocabulary,
} from './compile.ts';
import { nodesIn, type Syntax } from './syntax.ts';

interface FieldScope extends Scope {
  readonly value: unknown;
  readonly target: unknown;
  readonly field: string;
  readonly enclosing: Enclosing | undefined;
}

function outermost({ enclosing, source }: FieldScope): unknown {
  let record = enclosing;
  while (record?.outer) record = record.outer;
  return record ? record.source : source;
}

const VARIABLES = new Map<string, Evaluate<FieldScope>>([
  ['$value', ({ value }) => value],
  ['$source', ({ source }) => source],
  // A copy, or a result could come to contain itself.
  ['$result', ({ target }) => ({ ...(target as object) })],
  ['$parent', ({ enclosing }) => enclosing?.outer?.source],
  ['$root', outermost],
  ['$field', ({ field }) => field],
]);

/** The hook that lets the models inside a record read it. A flattened model has its parent's record. */
export function noteEnclosing(source: Data, call: Call): Call {
  const outer = call.enclosing;
  return outer?.source === source ? call : deriveCall(call, { enclosing: { source, outer } });
}

/** `[$value, $value]`, forty times over, is small in memory and endless once it is written. */
function bounded(result: unknown): unknown {
  if (!isObject(result)) return result;
  const waiting = [result];
  for (let steps = 0; waiting.length > 0;) {
    const next = waiting.pop()!;
    const items = ArrayBuffer.isView(next) ? [] : Array.isArray(next) ? next : Object.values(next);
    if ((steps += items.length) > LIMITS.expressionSteps) throw tooMuchWork();
    for (const item of items) if (isObject(item)) waiting.push(item);
  }
  return result;
}

export interface FieldExpression {
  /** Stands in for a transformer, a reverser, a condition, a computation or a rule's test. */
  readonly callback: () => never;
  /** For a hook, which has no call. */
  readonly evaluate: (value: unknown, source: unknown, target: unknown) => unknown;
  readonly readsEnclosing: boolean;
}

/** The keys of the source that an expression names. */
function keysIn(nodes: readonly Syntax[]): string[] {
  const isSource = (node: Syntax | undefined): boolean =>
    node?.type === 'Identifier' && node.value === '$source' && !node.from;
  return nodes.flatMap((node) => {
    if (node.type === 'FilterExpression')
      return isSource(node.subject) && node.expr.type === 'Literal' ? String(node.expr.value) : [];
    if (node.type !== 'Identifier' || node.relative) return [];
    const isKey = node.from
      ? isSource(node.from)
      : !VARIABLES.has(node.value) && !isKeyword(node.value);
    return isKey ? node.value : [];
  });
}

export function compileFieldExpression(
  syntax: Syntax,
  functions: Omit<Vocabulary<Scope>, 'variable'>,
): FieldExpression {
  const used = new Set<string>();
  const variable = (name: string): Evaluate<FieldScope> | undefined => {
    if (VARIABLES.has(name)) used.add(name);
    return VARIABLES.get(name);
  };
  const plain = compileSyntax(syntax, { ...functions, variable });
  const canGrow = used.has('$value') || used.has('$result');
  const run: Evaluate<FieldScope> = canGrow ? (scope) => after(plain(scope), bounded) : plain;
  const reads = keysIn(nodesIn(syntax));
  const readsEnclosing = used.has('$parent') || used.has('$root');
  const needsSource = reads.length > 0 || readsEnclosing || used.has('$source');
  return {
    readsEnclosing,
    evaluate: (value, source, target) =>
      run({ source, value, target, field: '', enclosing: undefined, filter: undefined }),
    callback: asCallback({
      reads,
      make(name, field): StepFunction {
        // An instance that is checked or copied has no source left to ask.
        if (name.role === 'rule' && name.direction !== 'in' && needsSource) return () => true;
        return guard(name, (value, source, target, { enclosing }) =>
          run({ source, value, target, field, enclosing, filter: undefined }),
        );
      },
    }),
  };
}
