import { isObject } from '@mapwright/core/values';
import {
  compileSyntax,
  createParser,
  nodesIn,
  type Scope,
  type Syntax,
} from '@mapwright/specs/internal';
import type { Place } from '../../errors/place.ts';
import { callCustom } from '../../functions/call-custom.ts';
import type { Callable } from '../../functions/functions.ts';
import type { Budget } from '../../limits/budget.ts';
import { stepsToRead } from '../../limits/costs.ts';
import { quoted } from '../../text/quoted.ts';
import type { Context } from '../context.ts';
import type { Reading } from '../reading.ts';
import { ADDED_COMPARISONS, isComparison, operatorOf } from './operators.ts';
import { type Evaluate, type Matches, matchesIn, valueOf } from './path.ts';

interface SelectorScope extends Scope {
  readonly context: Context;
}

interface ExpressionSource {
  /** As the template has it, for messages. */
  readonly text: string;
  readonly expression: string;
  /** By placeholder. */
  readonly paths: ReadonlyMap<
    string,
    { readonly find: Evaluate<Matches>; readonly isVariable: boolean }
  >;
  /** Between braces, JSPath's rules hold where ours differ. */
  readonly isInBraces: boolean;
}

type Parse = (text: string) => Syntax;

const STEPS_PER_CHARACTER = 20;
const STEPS_PER_CALL = 10;
const parsers = new Map<boolean, Parse>();

function parse({ text, expression, isInBraces }: ExpressionSource, place: Place): Syntax {
  if (!parsers.has(isInBraces)) {
    const added = Array.from(
      ADDED_COMPARISONS.keys(),
      (symbol) => [symbol, { precedence: 20 }] as const,
    );
    const tighterAnd = isInBraces && { '&&': { precedence: 11 } };
    parsers.set(isInBraces, createParser({ ...Object.fromEntries(added), ...tighterAnd }));
  }
  try {
    return parsers.get(isInBraces)!(expression);
  } catch (cause) {
    // The rest of Jexl's message repeats the text, with our placeholders in it.
    const reason = (cause as Error).message
      .replace(/(?: in expression|(?<=end of expression)):.*/s, '')
      .replace(/\$\d+ *\(identifier\)/, 'a path');
    return place.fail(`${quoted(text)} is not a selector: ${reason.slice(0, 200)}`);
  }
}

/** The names whose truth is asked, and not their value. */
function testedNames(node: Syntax): string[] {
  if (node.type === 'Identifier') return [node.value];
  if (node.type === 'UnaryExpression') return testedNames(node.right);
  const isLogical = node.type === 'BinaryExpression' && ['&&', '||'].includes(node.operator);
  return isLogical ? [...testedNames(node.left), ...testedNames(node.right)] : [];
}

function sizeOf(value: unknown): number {
  return Array.isArray(value) ? value.length : stepsToRead(value);
}

/** One call can search or build a great deal, so it is paid for by size. */
function paid(run: Callable, budget: Budget, place: Place): Callable {
  return (...parameters) => {
    for (const parameter of parameters) budget.spend(1 + sizeOf(parameter), place);
    const result = run(...parameters);
    if (typeof result === 'string') budget.spendText(result.length, place);
    else if (isObject(result)) budget.spend(sizeOf(result), place);
    return result;
  };
}

/** As in JSPath, a comparison with several matches holds if it does for any. */
function forAny(compare: Callable, isInBraces: boolean): Callable {
  const itemsOf = (value: unknown): readonly unknown[] =>
    value === undefined && !isInBraces ? [value] : matchesIn(value).items;
  return (left, right) =>
    itemsOf(left).some((first) => itemsOf(right).some((second) => compare(first, second)));
}

export function compileExpression(
  source: ExpressionSource,
  reading: Reading,
  place: Place,
): Evaluate {
  const { budget } = reading;
  const { paths, isInBraces } = source;
  budget.spend(source.expression.length * STEPS_PER_CHARACTER, place);
  const syntax = parse(source, place);
  const tested = new Set(isInBraces ? testedNames(syntax) : []);
  const run = compileSyntax<SelectorScope>(syntax, {
    variable(name) {
      const { find, isVariable } = paths.get(name) ?? {};
      if (!find) return undefined;
      if (tested.has(name) && !isVariable) return ({ context }) => find(context).items.length > 0;
      return ({ context }) => valueOf(find(context));
    },
    callable(call) {
      const found = reading.findFunction(call, (mistake) => place.fail(mistake));
      const guarded: Callable = (...parameters) => {
        budget.spend(STEPS_PER_CALL, place);
        return callCustom(call.name, () => found(...parameters), place);
      };
      return paid(guarded, budget, place);
    },
    operator(symbol) {
      const operator = operatorOf(symbol, isInBraces);
      if (!operator) return undefined;
      const run = paid(operator, budget, place);
      return paths.size > 0 && isComparison(symbol) ? forAny(run, isInBraces) : run;
    },
  });
  const steps = nodesIn(syntax).length;
  const name = quoted(source.text);
  return (context) => {
    const work = { steps };
    const scope = { source: context.data, filter: { item: context.data, work }, context };
    const result = callCustom(name, () => run(scope), place);
    budget.spend(work.steps, place);
    return result;
  };
}
