import type { Converter } from '../contracts/nodes.ts';
import type { TypeDescription } from '../contracts/type-description.ts';
import { describeType } from '../describe/describe-type.ts';
import { andThen } from '../issues/halt.ts';
import { mappedBy } from '../model/origins.ts';
import { isMap, isSet } from '../values/built-ins.ts';
import { isPlainObject } from '../values/records.ts';

type Note = (result: unknown) => void;

function noterOf(type: TypeDescription): Note | undefined {
  if (type.kind === 'model') {
    const { model } = type;
    return (result) => {
      if (isPlainObject(result) && !mappedBy.has(result)) mappedBy.set(result, model);
    };
  }
  // A union notes its own members.
  if (type.kind === 'union' || type.kind === 'alternatives') return undefined;
  const parts = type.parts.map((part) => noterOf(describeType(part)));
  const last = parts.at(-1);
  if (type.form === 'jsonText' || !parts.some(Boolean)) return last;
  return (result) => {
    const isListed = Array.isArray(result) || isMap(result) || isSet(result);
    const items = isListed ? [...result.values()] : Object.values(result ?? {});
    items.forEach((item, at) => (type.kind === 'tuple' ? parts[at] : last)?.(item));
  };
}

/** A plain result has no class, so it is told which model gave it, by which it is written and patched. */
export function notingModels(convert: Converter, type: TypeDescription): Converter {
  const note = noterOf(type);
  if (!note || (type.kind === 'model' && type.model.target)) return convert;
  return (value, depth, call) =>
    andThen(convert(value, depth, call), (result) => {
      note(result);
      return result;
    });
}
