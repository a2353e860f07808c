import { isRecord, kindOf } from '@mapwright/core/values';
import { functionFinder } from '@mapwright/specs/internal';
import { checkCall } from '../checks/check-call.ts';
import { Place } from '../errors/place.ts';
import { type CustomFunctions, FUNCTIONS, tableOf } from '../functions/functions.ts';
import { Budget } from '../limits/budget.ts';
import type { DocumentLimits } from '../limits/limits.ts';
import { withinStack } from '../limits/within-stack.ts';
import { type Escape, ESCAPE } from '../text/escape.ts';
import { readTemplate } from '../values/read-template.ts';
import { contextOf, type Rendering } from './context.ts';
import type { CustomPart, TextPart } from './parts.ts';
import { readParts } from './read-parts.ts';
import type { Reading } from './reading.ts';
import { Variables } from './variables.ts';

/** The options of `renderText`. */
export interface RenderOptions extends DocumentLimits {
  /** Applied to what `value` parts and custom parts write, unless they are `raw`. */
  readonly escape?: Escape | undefined;
  /** For selectors, as `name(value)` or `value|name`, and for `format`. */
  readonly functions?: CustomFunctions | undefined;
  /** For `{ use: name }`. */
  readonly parts?: Readonly<Record<string, CustomPart>> | undefined;
}

/**
 * Writes data as text by a list of jxf's parts, or the JSON text of such a list.
 *
 * @throws {TemplateError} with the position of the part that failed.
 * @example
 * renderText({ name: 'R&D' }, ['<b>', { value: '.name' }, '</b>'], {}, { escape: 'html' });
 * // '<b>R&amp;D</b>'
 */
export function renderText(
  data: unknown,
  parts: readonly TextPart[] | string,
  variables: object = {},
  options: RenderOptions = {},
): string {
  checkCall('renderText', options, { escape: ESCAPE, functions: FUNCTIONS, parts: FUNCTIONS });
  if (!isRecord(variables))
    throw new TypeError(`renderText: the variables must be an object, got ${kindOf(variables)}.`);
  const budget = new Budget(options, [data, variables]);
  const rendering: Rendering = { budget, slots: [], text: '' };
  const reading: Reading = {
    budget,
    variables: new Variables(),
    escape: options.escape,
    functions: tableOf(options.functions),
    customParts: tableOf(options.parts),
    findFunction: functionFinder(options.functions),
    readParts: (inner, place) => readParts(inner, reading, place),
  };
  // Options in the place of the variables would leave the text unescaped without a word.
  if (options.escape === undefined && ESCAPE[1](variables.escape as never))
    throw new TypeError('renderText: escape is an option, and options come after the variables.');
  // jxf calls the whole data `$`, which a selector writes as `$$`.
  for (const name of ['$root', '$']) rendering.slots[reading.variables.declare(name)] = data;
  for (const [name, value] of Object.entries(variables)) {
    if (name.startsWith('$'))
      throw new TypeError(`renderText: the variable ${name} must be given without its $.`);
    rendering.slots[reading.variables.declare(name)] = value;
  }
  return withinStack(() => {
    const place = Place.root();
    readParts(readTemplate(parts, budget, place), reading, place)(contextOf(data, rendering));
    return rendering.text;
  });
}
