import { withinStack } from '../limits/budget.ts';
import { readTemplate } from '../values/read-template.ts';
import { compileValue } from './compile/template.ts';
import { readSettings, type TransformOptions } from './options.ts';
import { rootContext } from './root-context.ts';
import { runOn } from './run.ts';

function compile(
  caller: string,
  template: unknown,
  options: TransformOptions,
): (input: unknown) => unknown {
  const settings = readSettings(caller, options);
  const context = rootContext(settings, options);
  const evaluate = withinStack(() => {
    // No JSON text begins with a hash.
    const isCall = typeof template === 'string' && template.trimStart().startsWith('#');
    return compileValue(
      isCall ? template : readTemplate(template, context.budget, context.place),
      context,
    );
  });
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
export function compileTemplate(
  template: unknown,
  options: TransformOptions = {},
): (input: unknown) => unknown {
  return compile('compileTemplate', template, options);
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
