import { FLAG } from '@mapwright/core/mistakes';
import { type Data, kindOf, writeKey } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import { FUNCTION_OR_NAME, functionFrom } from '../functions/function-or-name.ts';
import { type Escape, escapeText } from '../text/escape.ts';
import { textOf } from '../text/text-of.ts';
import type { Rendering } from './context.ts';
import { type PartKind, selectorAt } from './part-kind.ts';
import type { Reading, Render } from './reading.ts';

export function write(
  text: string,
  escape: Escape | undefined,
  rendering: Rendering,
  place: Place,
): void {
  rendering.budget.spend(escape ? 3 : 1, place);
  rendering.budget.spendText(text.length, place);
  const escaped = escapeText(text, escape, rendering.budget, place);
  try {
    rendering.text += escaped;
  } catch (cause) {
    place.fail('more text than the runtime can hold', { limit: 'maxTextLength', cause });
  }
}

function shownText(value: unknown, place: Place): string {
  return (
    textOf(value ?? '', place) ??
    place.fail(`cannot write ${kindOf(value)} as text; select a value inside it, or give a format`)
  );
}

export const valuePart: PartKind = {
  keys: { format: FUNCTION_OR_NAME, raw: FLAG },
  read(part, reading, place) {
    const { first } = selectorAt(part, 'value', reading, place);
    const format =
      part.format === undefined
        ? undefined
        : functionFrom(part.format, 'function', reading.functions, place.at('format'));
    const escape = part.raw ? undefined : reading.escape;
    return (context) => {
      const value = first(context);
      const shown = format ? callCustom('format', () => format(value), place) : value;
      write(shownText(shown, place), escape, context.rendering, place);
    };
  },
};

export const lengthPart: PartKind = {
  keys: {},
  read(part, reading, place) {
    const { items } = selectorAt(part, 'length', reading, place);
    return (context) => write(String(items(context).length), undefined, context.rendering, place);
  },
};

export function readCustomPart(
  { use, raw, ...args }: Data,
  reading: Reading,
  place: Place,
): Render {
  if (!FUNCTION_OR_NAME[1](use as never)) place.fail(`use must be ${FUNCTION_OR_NAME[0]}`);
  if (raw !== undefined && typeof raw !== 'boolean') place.fail(`raw must be ${FLAG[0]}`);
  const custom = functionFrom(use, 'part', reading.customParts, place);
  const name = typeof use === 'string' ? use : 'the part';
  const visible = reading.variables.entries();
  reading.budget.spend(visible.length, place);
  return ({ data, rendering }) => {
    rendering.budget.spend(visible.length, place);
    const variables: Data = {};
    for (const [key, slot] of visible) writeKey(variables, key, rendering.slots[slot]);
    const pieces = [callCustom(name, () => custom(data, variables, args), place)].flat();
    for (const piece of pieces)
      if (typeof piece !== 'string')
        place.fail(`${name} must give text or an array of texts, got ${kindOf(piece)}`);
    write((pieces as string[]).join(''), raw ? undefined : reading.escape, rendering, place);
  };
}
