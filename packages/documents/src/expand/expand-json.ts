import { FLAG, oneOfTexts } from '@mapwright/core/mistakes';
import { type Data, isPlainObject } from '@mapwright/core/values';
import { checkCall } from '../checks/check-call.ts';
import { Includes } from '../files/includes.ts';
import { INCLUDE_OPTIONS, type IncludeOptions } from '../files/options.ts';
import { type CustomFunctions, FUNCTIONS } from '../functions/functions.ts';
import { Budget } from '../limits/budget.ts';
import { withinStack } from '../limits/within-stack.ts';
import { readTemplate } from '../values/read-template.ts';
import { DELIMITERS, type ExpandDelimiters, readDelimiters } from './delimiters.ts';
import { Expander } from './expander.ts';
import { allFilters } from './filters.ts';
import { Placeholders } from './placeholders.ts';

/** The options of `expandJson`. */
export interface ExpandOptions extends IncludeOptions {
  /** Merged over the document's `@xform:var`. They are data: nothing in them is expanded. */
  readonly variables?: object | undefined;
  /** Filters by name, beside the built-in ones or in their place. Each gets the values of its arguments. */
  readonly functions?: CustomFunctions | undefined;
  /** Makes an unknown reference an error. By default it stays as written. */
  readonly strict?: boolean | undefined;
  /**
   * The directive that hands variables down to a file: `'import'` by default, as json-xform's manual says.
   * `'extends'` is what json-xform does, and reaches only a file that has an `@xform:var`.
   */
  readonly handDown?: 'import' | 'extends' | undefined;
  /** Other signs for the syntax, such as `{ open: '<%', close: '%>' }`. */
  readonly delimiters?: Partial<ExpandDelimiters> | undefined;
}

/**
 * Expands a json-xform document, which is JSON text or parsed data: its variables, filters, loops,
 * merges, sorts, removals and imports.
 *
 * @example
 * expandJson({ '@xform:var': { port: 8080 }, url: 'http://localhost:${port}' });
 * // { url: 'http://localhost:8080' }
 */
export function expandJson(document: unknown, options: ExpandOptions = {}): unknown {
  checkCall('expandJson', options, {
    ...INCLUDE_OPTIONS,
    variables: ['a plain object', isPlainObject],
    functions: FUNCTIONS,
    strict: FLAG,
    handDown: oneOfTexts('import', 'extends'),
    delimiters: DELIMITERS,
  });
  const budget = new Budget(options, options.variables);
  const delimiters = readDelimiters(options.delimiters);
  const grammar = { delimiters, filters: allFilters(options.functions), budget };
  const includes = new Includes(options, ['document', 'includer', 'root'], budget);
  const { root } = includes;
  const placeholders = new Placeholders(grammar, options.strict ?? false);
  return withinStack(() =>
    new Expander(grammar, placeholders, includes, options.handDown ?? 'import').document(
      readTemplate(document, budget, root),
      (options.variables ?? {}) as Data,
      'replace',
      root,
    ),
  );
}
