import { isRecord, parsePath, recordFrom } from '@mapwright/core/values';
import { ownValue } from '../expressions/own-value.ts';
import { anything, path, texts } from '../load/shapes.ts';
import type { BuiltIns } from './built-in.ts';
import { asArray, wrongKind } from './operands.ts';

function pick(value: unknown, { properties }: { properties: string[] }): unknown {
  if (!isRecord(value)) throw wrongKind('object', value);
  return recordFrom(
    properties,
    properties.map((key) => ownValue(value, key)),
  );
}

function select(value: unknown, args: { path: string; default?: unknown }): unknown {
  const found = parsePath(args.path)!.reduce(ownValue, value);
  return found === undefined ? structuredClone(args.default) : found;
}

/** The transformers that choose a value, or a part of one. */
export const CHOOSING_TRANSFORMERS: BuiltIns = {
  passThrough: { about: 'Changes nothing.', transform: (value) => value, reverse: 'identity' },
  literal: {
    about: 'Gives its value, whatever was read.',
    args: { value: anything },
    required: ['value'],
    always: true,
    transform: (_value, args: { value: unknown }) => structuredClone(args.value),
  },
  dropNull: {
    about: 'Counts null as absent, so that a default applies.',
    always: true,
    transform: (value) => value ?? undefined,
    reverse: 'identity',
  },
  mutualExclusion: {
    about: 'The first item that is truthy, or else the last.',
    transform: (value) => asArray(value).find(Boolean) ?? asArray(value).at(-1),
  },
  conditional: {
    about: 'The second item, if the first is truthy.',
    transform: (value) => (asArray(value)[0] ? asArray(value)[1] : undefined),
  },
  guard: {
    about: 'The second item, if the first is falsy.',
    transform: (value) => (asArray(value)[0] ? undefined : asArray(value)[1]),
  },
  pick: {
    about: 'Some keys of an object.',
    args: { properties: texts },
    required: ['properties'],
    transform: pick,
  },
  select: {
    about: 'The value at a path inside the value.',
    args: { path, default: anything },
    required: ['path'],
    transform: select,
  },
};
