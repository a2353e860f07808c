import { kindOf } from '@mapwright/core/values';
import { withinStack } from '../limits/within-stack.ts';
import { ESCAPE, type Escape } from '../text/escape.ts';
import { TextCompiler } from './compile/text-template.ts';
import { readSettings, type TransformOptions } from './options.ts';
import { rootContext } from './root-context.ts';
import { runOn } from './run.ts';

/** How text with JUST calls in it is read and run. */
export interface TransformTextOptions extends TransformOptions {
  /** Applied to what each call gives, so that data stays text. `'html'` also serves XML. */
  readonly escape?: Escape | undefined;
}

/**
 * Replaces the JUST calls in a text, such as XML or CSV.
 *
 * @example
 * transformText('<b>#valueof($.name)</b>', { name: 'R&D' }, { escape: 'html' }); // '<b>R&amp;D</b>'
 */
export function transformText(
  text: string,
  input: unknown,
  options: TransformTextOptions = {},
): string {
  const settings = readSettings('transformText', options, { escape: ESCAPE });
  const context = rootContext(settings, options);
  if (typeof text !== 'string') context.place.fail(`must be text, got ${kindOf(text)}`);
  const evaluate = withinStack(() =>
    new TextCompiler(text, context, options.escape).compile(context),
  );
  return runOn(input, evaluate, settings.limits);
}
