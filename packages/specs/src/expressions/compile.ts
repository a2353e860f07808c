import { InvalidValue } from '@mapwright/core';
import { counted } from '@mapwright/core/mistakes';
import { recordFrom } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import { after, inTurn } from '../promises.ts';
import { OPERATORS } from './operators.ts';
import { ownValue } from './own-value.ts';
import { nodesIn, readsItem, type Syntax } from './syntax.ts';

/** What one evaluation reads. */
export interface Scope {
  /** What plain names are looked up in. */
  readonly source: unknown;
  /** Set inside a filter: what `.key` is looked up in, and the steps that all filters have taken. */
  filter: { readonly item: unknown; readonly work: { steps: number } } | undefined;
}

/** Gives a promise only if a custom function did. */
export type Evaluate<Reads extends Scope = Scope> = (scope: Reads) => unknown;

export type Callable = (...parameters: unknown[]) => unknown;

/** The names that an expression may use beside the keys of its source. */
export interface Vocabulary<Reads extends Scope> {
  variable(name: string): Evaluate<Reads> | undefined;
  /** Throws if the function is unknown. */
  callable(call: Extract<Syntax, { type: 'FunctionCall' }>): Callable;
  operator(symbol: string): Callable | undefined;
}

interface Compiled<Reads extends Scope> {
  readonly run: Evaluate<Reads>;
  readonly mayWait: boolean;
}

const KEYWORDS = new Map([
  ['null', null],
  ['undefined', undefined],
]);

export function isKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

export function tooMuchWork(): InvalidValue {
  return new InvalidValue(
    `the expression takes more than ${counted(LIMITS.expressionSteps)} steps`,
    { code: 'too_large' },
  );
}

/** As in Jexl, a key of an array is that of its first item. Its length is its own. */
function member(container: unknown, key: string): unknown {
  return ownValue(Array.isArray(container) && key !== 'length' ? container[0] : container, key);
}

function indexed(container: unknown, key: unknown): unknown {
  if (typeof key !== 'boolean') return ownValue(container, key);
  return key ? container : undefined;
}

/** Turns a tree into closures, so that no text is ever run as code. */
export function compileSyntax<Reads extends Scope>(
  root: Syntax,
  vocabulary: Vocabulary<Reads>,
): Evaluate<Reads> {
  type Part = Compiled<Reads>;
  const immediate = (run: Evaluate<Reads>): Part => ({ run, mayWait: false });

  /** Evaluates all operands, and then `combine`. */
  function eager(operands: readonly Syntax[], combine: Callable, isCustom = false): Part {
    const parts = operands.map(compile);
    const runs = parts.map(({ run }) => run);
    if (parts.some(({ mayWait }) => mayWait)) {
      return {
        mayWait: true,
        run: (scope) =>
          after(
            inTurn(runs, (run) => run(scope)),
            (values) => combine(...values),
          ),
      };
    }
    const [first, second] = runs as [Evaluate<Reads>, Evaluate<Reads>];
    const run: Evaluate<Reads> =
      runs.length === 1
        ? (scope) => combine(first(scope))
        : runs.length === 2
          ? (scope) => combine(first(scope), second(scope))
          : (scope) => combine(...runs.map((each) => each(scope)));
    return { run, mayWait: isCustom };
  }

  /** Evaluates one branch. A branch that is left out stands for the test's own value. */
  function branching(test: Syntax, ifTrue: Syntax | null, ifFalse: Syntax | null): Part {
    const [condition, yes, no] = [
      compile(test),
      ifTrue && compile(ifTrue),
      ifFalse && compile(ifFalse),
    ];
    const choose = (value: unknown, scope: Reads): unknown => {
      const branch = value ? yes : no;
      return branch ? branch.run(scope) : value;
    };
    return {
      mayWait: [condition, yes, no].some((part) => part?.mayWait),
      run: condition.mayWait
        ? (scope) => after(condition.run(scope), (value) => choose(value, scope))
        : (scope) => choose(condition.run(scope), scope),
    };
  }

  function filtering(subjectSyntax: Syntax, testSyntax: Syntax): Part {
    const [subject, test] = [compile(subjectSyntax), compile(testSyntax)];
    const stepsPerItem = nodesIn(testSyntax).length;
    const keep = (value: unknown, scope: Reads): unknown => {
      const items: unknown[] = Array.isArray(value) ? value : value == null ? [] : [value];
      const work = scope.filter?.work ?? { steps: 0 };
      if ((work.steps += items.length * stepsPerItem) > LIMITS.expressionSteps) throw tooMuchWork();
      if (test.mayWait) {
        const verdicts = inTurn(items, (item) => test.run({ ...scope, filter: { item, work } }));
        return after(verdicts, (holds) => items.filter((_item, at) => holds[at]));
      }
      // Nothing else runs meanwhile, so the scope can be borrowed.
      const outer = scope.filter;
      const filter = { item: items[0], work };
      scope.filter = filter;
      const kept = items.filter((item) => {
        filter.item = item;
        return test.run(scope);
      });
      scope.filter = outer;
      return kept;
    };
    return {
      mayWait: subject.mayWait || test.mayWait,
      run: subject.mayWait
        ? (scope) => after(subject.run(scope), (value) => keep(value, scope))
        : (scope) => keep(subject.run(scope), scope),
    };
  }

  function identifier({
    value: name,
    from,
    relative,
  }: Extract<Syntax, { type: 'Identifier' }>): Part {
    if (from) return eager([from], (container) => member(container, name));
    if (relative)
      return immediate(({ filter, source }) => ownValue(filter ? filter.item : source, name));
    if (KEYWORDS.has(name)) return immediate(() => KEYWORDS.get(name));
    return immediate(vocabulary.variable(name) ?? (({ source }) => ownValue(source, name)));
  }

  function binary({ operator, left, right }: Extract<Syntax, { type: 'BinaryExpression' }>): Part {
    const custom = vocabulary.operator(operator);
    if (custom) return eager([left, right], custom, true);
    if (operator === '&&') return branching(left, right, null);
    return operator === '||'
      ? branching(left, null, right)
      : eager([left, right], OPERATORS[operator]!);
  }

  function compile(node: Syntax): Part {
    switch (node.type) {
      case 'Literal':
        return immediate(() => node.value);
      case 'Identifier':
        return identifier(node);
      case 'ArrayLiteral':
        return eager(node.value, (...items) => items);
      case 'ObjectLiteral': {
        const keys = Object.keys(node.value);
        return eager(Object.values(node.value), (...values) => recordFrom(keys, values));
      }
      case 'UnaryExpression':
        return eager([node.right], (value) => !value);
      case 'BinaryExpression':
        return binary(node);
      case 'ConditionalExpression':
        return branching(node.test, node.consequent, node.alternate);
      case 'FilterExpression':
        return readsItem(node.expr)
          ? filtering(node.subject, node.expr)
          : eager([node.subject, node.expr], indexed);
      case 'FunctionCall':
        return eager(node.args, vocabulary.callable(node), true);
    }
  }

  return compile(root).run;
}
