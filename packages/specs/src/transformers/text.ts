import { InvalidValue } from '@mapwright/core';
import { isBlank } from '@mapwright/core/values';
import { boundedText } from '../expressions/operators.ts';
import { roundedIntegersIn } from '../json/long-integers.ts';
import { flag, text } from '../load/shapes.ts';
import type { BuiltIn, BuiltIns } from './built-in.ts';
import { asArray, asType } from './operands.ts';

function onText<Arguments>(
  change: (value: string, args: Arguments) => unknown,
): (value: unknown, args: Arguments) => unknown {
  return (value, args) =>
    typeof value === 'string'
      ? change(value, args)
      : asType(String, value, (converted) => change(converted, args));
}

function concatenate(
  value: unknown,
  { separator = ' ', keepEmpty = false }: { separator?: string; keepEmpty?: boolean },
): string {
  const parts = asArray(value).map((part) =>
    part == null ? '' : asType(String, part, (converted) => converted),
  );
  return boundedText((keepEmpty ? parts : parts.filter(Boolean)).join(separator));
}

function affix(side: 'begin' | 'end'): BuiltIn {
  return {
    about: `Puts text at the ${side === 'begin' ? 'start' : 'end'}.`,
    args: { text },
    required: ['text'],
    transform: onText((value, args: { text: string }) =>
      boundedText(side === 'begin' ? args.text + value : value + args.text),
    ),
    reverse: onText((value, args: { text: string }) => {
      if (side === 'begin' && value.startsWith(args.text)) return value.slice(args.text.length);
      if (side === 'end' && value.endsWith(args.text))
        return value.slice(0, value.length - args.text.length);
      throw new InvalidValue(`must ${side} with ${JSON.stringify(args.text)}`);
    }),
  };
}

function guessType(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const word = value.toLowerCase();
  if (word === 'true' || word === 'false') return word === 'true';
  if (word === 'null') return null;
  return Number.isFinite(Number(value)) ? Number(value) : value;
}

function parseJson(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (isBlank(value)) return undefined;
  let parsed: unknown;
  try {
    parsed = JSON.parse(value);
  } catch (cause) {
    throw new InvalidValue('expected JSON text', { code: 'invalid_type', cause });
  }
  if (roundedIntegersIn(value).length === 0) return parsed;
  throw new InvalidValue('has an integer that a number cannot hold exactly', {
    code: 'invalid_type',
  });
}

export const TEXT_TRANSFORMERS: BuiltIns = {
  uppercase: { about: 'Text in capitals.', transform: onText((value) => value.toUpperCase()) },
  lowercase: { about: 'Text in small letters.', transform: onText((value) => value.toLowerCase()) },
  trim: {
    about: 'Removes blanks around text, and leaves other values alone.',
    transform: (value) => (typeof value === 'string' ? value.trim() : value),
    reverse: 'identity',
  },
  prefix: affix('begin'),
  suffix: affix('end'),
  concatenate: {
    about: 'Joins the items of an array, with a blank by default.',
    args: { separator: text, keepEmpty: flag },
    transform: concatenate,
  },
  split: {
    about: 'Cuts text into an array, at blanks by default.',
    args: { separator: text },
    transform: onText((value, { separator = ' ' }: { separator?: string }) =>
      value === '' || separator === '' ? Array.from(value) : value.split(separator),
    ),
    reverse(value, { separator = ' ' }: { separator?: string }) {
      if (
        separator &&
        asArray(value).some((part) => typeof part === 'string' && part.includes(separator))
      )
        throw new InvalidValue(`has an item with the separator ${JSON.stringify(separator)} in it`);
      return concatenate(value, { separator, keepEmpty: true });
    },
  },
  parseJson: {
    about: 'Reads JSON text.',
    transform: parseJson,
    reverse: (value) => JSON.stringify(value),
  },
  guessType: {
    about: 'Turns text that looks like a number, a boolean or null into that. "007" becomes 7.',
    transform: guessType,
  },
};
