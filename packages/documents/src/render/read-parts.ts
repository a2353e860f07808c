import { nearest, TEXT } from '@mapwright/core/mistakes';
import { type Data, isPlainObject, kindOf } from '@mapwright/core/values';
import { unknownName } from '@mapwright/specs/internal';
import { checkKeys } from '../checks/check-keys.ts';
import type { Place } from '../errors/place.ts';
import { quoted } from '../text/quoted.ts';
import { ifPart, strayCase, switchPart, withPart } from './choice-parts.ts';
import { forEachPart, forKeysPart } from './loop-parts.ts';
import { lengthPart, readCustomPart, valuePart, write } from './output-parts.ts';
import { type PartKind, selectorAt } from './part-kind.ts';
import type { Reading, Render } from './reading.ts';

const variablePart: PartKind = {
  keys: { select: TEXT },
  required: ['select'],
  read(part, reading, place) {
    const name = part.variable as string;
    if (!/^[\p{L}\d_][\p{L}\p{M}\d_]*$/u.test(name))
      place.fail(`${quoted(name)} cannot name a variable: use letters, digits and _, and no $`);
    const { value } = selectorAt(part, 'select', reading, place);
    const slot = reading.variables.declare(name);
    return (context) => void (context.rendering.slots[slot] = value(context));
  },
};

const KINDS = new Map([
  ['value', valuePart],
  ['length', lengthPart],
  ['variable', variablePart],
  ['with', withPart],
  ['if', ifPart],
  ['switch', switchPart],
  ['case', strayCase],
  ['forEach', forEachPart],
  ['forKeys', forKeysPart],
]);

function refuseUnknown(part: Data, place: Place): never {
  const known = [...KINDS.keys(), 'use'];
  const keys = Object.keys(part).filter((key) => key !== 'parts');
  const name = keys.find((key) => nearest(key, known)) ?? keys[0] ?? '';
  return place.fail(unknownName('part', name, known));
}

function readPart(part: unknown, reading: Reading, place: Place): Render {
  if (typeof part === 'string') return ({ rendering }) => write(part, undefined, rendering, place);
  if (typeof part === 'function') return readCustomPart({ use: part }, reading, place);
  if (Array.isArray(part)) return readParts(part, reading, place);
  if (!isPlainObject(part))
    return place.fail(`a part must be text, an object or a function, got ${kindOf(part)}`);
  if (Object.hasOwn(part, 'use')) return readCustomPart(part, reading, place);
  const name = Object.keys(part).find((key) => KINDS.has(key)) ?? refuseUnknown(part, place);
  const { keys, required = [], read } = KINDS.get(name)!;
  checkKeys(part, { [name]: TEXT, ...keys }, [name, ...required], place);
  return read(part, reading, place);
}

/** A variable is known from its part to the end of the list. */
export function readParts(parts: unknown, reading: Reading, place: Place): Render {
  if (!Array.isArray(parts)) return place.fail(`the parts must be an array, got ${kindOf(parts)}`);
  const renders = reading.variables.within(() =>
    parts.map((part, at) => readPart(part, reading, place.at(at))),
  );
  return (context) => {
    context.rendering.budget.spend(renders.length, place);
    for (const render of renders) render(context);
  };
}
