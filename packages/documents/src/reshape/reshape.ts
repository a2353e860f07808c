import { checkCall } from '../checks/check-call.ts';
import { Place } from '../errors/place.ts';
import { FUNCTIONS, tableOf } from '../functions/functions.ts';
import { Budget } from '../limits/budget.ts';
import type { DocumentLimits } from '../limits/limits.ts';
import { withinStack } from '../limits/within-stack.ts';
import { copyValue } from '../values/copy.ts';
import { readTemplate } from '../values/read-template.ts';
import { readRules, type ReshapeFunction, type ReshapeRule } from './rules.ts';

/** The options of `reshape` and `compileReshape`. */
export interface ReshapeOptions extends DocumentLimits {
  /** The functions that a `map` rule may name as its `fn`. */
  readonly functions?: Readonly<Record<string, ReshapeFunction>> | undefined;
}

/** Rules, or their JSON text. An imported JSON file has wider types than `ReshapeRule`. */
type Rules =
  | readonly (
      | ReshapeRule
      | { readonly type: string; readonly path: string; readonly toPath?: string | undefined }
    )[]
  | string;

function compile(
  caller: string,
  rules: Rules,
  options: ReshapeOptions,
): (input: unknown) => unknown {
  checkCall(caller, options, { functions: FUNCTIONS });
  const { functions, ...limits } = options;
  const changes = withinStack(() =>
    readRules(readTemplate(rules, new Budget(limits), Place.root()), tableOf(functions)),
  );
  return (input) =>
    withinStack(() => {
      const budget = new Budget(limits, input);
      const draft = { root: copyValue(input, budget, Place.root()), budget };
      for (const change of changes) change(draft);
      // A move can push what it carries past `maxDepth`, and objects that lost a key are slow to read.
      return copyValue(draft.root, budget, Place.root());
    });
}

/**
 * Renames, excludes and maps parts of a document by object-transform's rules, one rule after another.
 *
 * @throws {TemplateError} with the position of the rule that failed.
 * @example
 * reshape({ rows: [{ qty: 2 }] }, [{ type: 'rename', path: 'rows.[].qty', toPath: 'rows.$1.count' }]);
 * // { rows: [{ count: 2 }] }
 */
export function reshape(input: unknown, rules: Rules, options: ReshapeOptions = {}): unknown {
  return compile('reshape', rules, options)(input);
}

/**
 * Checks the rules once, and gives a function that serves as a field's `transformer` or a `MAPPING` hook.
 *
 * @example
 * const Post = defineMapping({
 *   [MAPPING]: compileReshape([{ type: 'rename', path: 'meta.*', toPath: '$1' }]),
 *   fields: { title: String },
 * });
 */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller may state what the rules give
export function compileReshape<Result = unknown>(
  rules: Rules,
  options: ReshapeOptions = {},
): (input: unknown) => Result {
  return compile('compileReshape', rules, options) as (input: unknown) => Result;
}
