import {
  asCallback,
  type Enclosing,
  guard,
  noteEnclosing,
  type StepFunction,
} from '@mapwright/core/running';
import { deepCopy, isObject } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import { after } from '../promises.ts';
import { unknownName } from '../unknown-name.ts';
import {
  compileSyntax,
  type Evaluate,
  type Scope,
  tooMuchWork,
  type Vocabulary,
} from './compile.ts';
import { type NamedKeys, namedKeysIn, noteNamedKeys } from './named-keys.ts';
import type { Syntax } from './syntax.ts';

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
  // The result may be an instance, which `deepCopy` would not copy.
  ['$result', ({ target }) => ({ ...(target as object) })],
  ['$parent', ({ enclosing }) => enclosing?.outer?.source],
  ['$root', outermost],
  ['$field', ({ field }) => field],
]);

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

/** Later fields write into the objects of the result, which could so come to contain itself. */
function detached(result: unknown): unknown {
  return isObject(result) ? deepCopy(bounded(result), (instance) => instance) : result;
}

export interface FieldExpression {
  /** Stands in for a transformer, a reverser, a condition, a computation or a rule's test. */
  readonly callback: () => never;
  /** For a hook, which has no call. */
  readonly evaluate: (value: unknown, source: unknown, target: unknown) => unknown;
  readonly keys: NamedKeys;
  readonly readsEnclosing: boolean;
}

/** Names with a `$` are reserved, so that a misspelt one is noticed and a new one changes no stored spec. */
export function variableMistakes({ variables }: NamedKeys): string[] {
  return variables
    .filter((name) => !VARIABLES.has(name))
    .map(
      (name) =>
        `${unknownName('variable', name, VARIABLES.keys())} (the source's key is $source.${name})`,
    );
}

export function compileFieldExpression(
  syntax: Syntax,
  functions: Omit<Vocabulary<Scope>, 'variable'>,
): FieldExpression {
  const keys = namedKeysIn(syntax);
  const used = new Set(keys.variables);
  const plain = compileSyntax(syntax, { ...functions, variable: (name) => VARIABLES.get(name) });
  const finish = used.has('$result') ? detached : used.has('$value') && bounded;
  const run: Evaluate<FieldScope> = finish ? (scope) => after(plain(scope), finish) : plain;
  const reads = [...keys.plain, ...keys.ofSource];
  const readsEnclosing = used.has('$parent') || used.has('$root');
  const needsSource = reads.length > 0 || readsEnclosing || used.has('$source');
  const callback = asCallback({
    reads,
    make(name, field): StepFunction {
      // An instance that is checked or copied has no source left to ask.
      if (name.role === 'rule' && name.direction !== 'in' && needsSource) return () => true;
      // A `convert` stands for a model, but has no hooks to note its record.
      const isRecord = name.role === 'converter' && readsEnclosing;
      return guard(name, (value, source, target, call) => {
        const { enclosing } = isRecord ? noteEnclosing(source, call) : call;
        return run({ source, value, target, field, enclosing, filter: undefined });
      });
    },
  });
  noteNamedKeys(callback, keys);
  return {
    keys,
    readsEnclosing,
    evaluate: (value, source, target) =>
      run({ source, value, target, field: '', enclosing: undefined, filter: undefined }),
    callback,
  };
}
