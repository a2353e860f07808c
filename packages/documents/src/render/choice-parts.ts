import { FLAG, TEXT } from '@mapwright/core/mistakes';
import { type Data, isPlainObject } from '@mapwright/core/values';
import { checkKeys } from '../checks/check-keys.ts';
import type { Place } from '../errors/place.ts';
import { contextOf } from './context.ts';
import { type PartKind, PARTS, selectorAt } from './part-kind.ts';
import type { Reading, Render } from './reading.ts';
import type { Selector } from './selectors/selector.ts';

const LITERAL = /^\s*(?:"[^"]*"|'[^']*'|-?\d+(?:\.\d+)?)\s*$/;

export const withPart: PartKind = {
  keys: { parts: PARTS },
  required: ['parts'],
  read(part, reading, place) {
    const { items } = selectorAt(part, 'with', reading, place);
    const render = reading.readParts(part.parts, place.at('parts'));
    return (context) => {
      const found = items(context);
      if (found.length > 0)
        render(contextOf(found.length === 1 ? found[0] : found, context.rendering));
    };
  },
};

export const ifPart: PartKind = {
  keys: { parts: PARTS, else: PARTS },
  required: ['parts'],
  read(part, reading, place) {
    const { holds } = selectorAt(part, 'if', reading, place);
    const ifTrue = reading.readParts(part.parts, place.at('parts'));
    const ifFalse = reading.readParts(part.else ?? [], place.at('else'));
    return (context) => (holds(context) ? ifTrue : ifFalse)(context);
  },
};

function isCase(part: unknown): part is Data {
  return isPlainObject(part) && Object.hasOwn(part, 'case') && !Object.hasOwn(part, 'use');
}

function readCase(part: Data, reading: Reading, place: Place): [Selector, Render] {
  checkKeys(part, { case: TEXT, parts: PARTS }, ['case', 'parts'], place);
  const test = selectorAt(part, 'case', reading, place);
  if (LITERAL.test(part.case as string))
    place.at('case').fail('a case is a test, and this one never varies; put ". === " before it');
  return [test, reading.readParts(part.parts, place.at('parts'))];
}

export const switchPart: PartKind = {
  keys: { parts: PARTS, keepData: FLAG },
  required: ['parts'],
  read(part, reading, place) {
    const { first } = selectorAt(part, 'switch', reading, place);
    const [parts, inner] = [part.parts as unknown[], place.at('parts')];
    const others = parts.findIndex((each) => !isCase(each));
    const count = others < 0 ? parts.length : others;
    const cases = parts
      .slice(0, count)
      .map((each, at) => readCase(each as Data, reading, inner.at(at)));
    // Blanks stand in for the cases, so that the rest keep their positions.
    const otherwise = reading.readParts(
      parts.map((each, at) => (at < count ? '' : each)),
      inner,
    );
    return (context) => {
      const switched = contextOf(first(context), context.rendering);
      const render = cases.find(([{ holds }]) => holds(switched))?.[1] ?? otherwise;
      render(part.keepData ? context : switched);
    };
  },
};

export const strayCase: PartKind = {
  keys: { parts: PARTS },
  read: (_part, _reading, place) =>
    place.fail('a case must stand in a switch, before its other parts'),
};
