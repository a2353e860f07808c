import { withinStack } from '../limits/within-stack.ts';
import { readTemplate } from '../values/read-template.ts';
import type { Context } from './compile/call-site.ts';
import { compileValue } from './compile/template.ts';
import { readSettings, type TransformOptions } from './options.ts';
import { rootContext } from './root-context.ts';
import { runOn } from './run.ts';
import { asStrictJson } from './syntax/lenient-json.ts';

function parsed(template: unknown, { budget, place }: Context): unknown {
  if (typeof template !== 'string') return readTemplate(template, budget, place);
  // No JSON text begins with a hash.
  const isCall = template.trimStart().startsWith('#');
  return isCall ? template : readTemplate(asStrictJson(template), budget, place);
}

function compile(
  caller: string,
  template: unknown,
  options: TransformOptions,
): (input: unknown) => unknown {
  const settings = readSettings(caller, options);
  const context = rootContext(settings, options);
  const evaluate = withinStack(() => compileValue(parsed(template, context), context));
  return (input) => runOn(input, evaluate, settings.limits);
}

/**
 * Checks a JUST template, given as parsed JSON or as JSON text, and gives a function of the input.
 * That can also be a field's `transformer` or a `MAPPING` hook.
 *
 * @example
 * const toCard = compileTemplate({ title: '#valueof($.name)' });
 * toCard({ name: 'Fern' }); // { title: 'Fern' }
 */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller may state what the template gives
export function compileTemplate<Result = unknown>(
  template: unknown,
  options: TransformOptions = {},
): (input: unknown) => Result {
  return compile('compileTemplate', template, options) as (input: unknown) => Result;
}

/**
 * Builds a new document from `input` by a JUST template, given as parsed JSON or as JSON text.
 *
 * @example
 * transformJson({ total: '#sum($.prices)' }, { prices: [0.1, 0.2] }); // { total: 0.3 }
 */
export function transformJson(
  template: unknown,
  input: unknown,
  options: TransformOptions = {},
): unknown {
  return compile('transformJson', template, options)(input);
}
