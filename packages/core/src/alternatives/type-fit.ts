import type { UnionDescription } from '../contracts/type-description.ts';
import { describeType } from '../describe/describe-type.ts';
import { parsePath } from '../paths/path.ts';
import { readPath } from '../paths/read-path.ts';
import { followLazy } from '../types/resolve-type.ts';
import { isMap, isSet } from '../values/built-ins.ts';
import { isCollection, isObjectOfIndexes } from '../values/lists.ts';
import { isObject, isPlainObject, isRecord } from '../values/records.ts';
import { isValueObject } from '../values/value-objects.ts';
import {
  AS_IT_IS,
  CONVERTED,
  type Fit,
  isRuledOut,
  type Judging,
  MISS,
  OWN,
  UNFIT,
} from './fit.ts';
import { modelFit } from './model-fit.ts';

/** The worst of the items' fits. */
function worstOf(items: Iterable<unknown>, fit: Fit): number {
  let worst: number | undefined;
  for (const item of items) {
    if (item != null) worst = Math.max(worst ?? -Infinity, fit(item));
    if (worst === UNFIT) return MISS;
  }
  return worst ?? AS_IT_IS;
}

function listFit(item: Fit, isOwn: (value: unknown) => boolean, judging: Judging): Fit {
  const wraps = judging.isInput && !judging.strict;
  return (value) => {
    if (Array.isArray(value) || isSet(value))
      return Math.max(worstOf(value, item), isOwn(value) ? OWN : CONVERTED);
    // Another iterable may be used up by a look.
    if (isCollection(value) || isObjectOfIndexes(value)) return CONVERTED;
    if (!wraps) return UNFIT;
    const asItem = item(value);
    return isRuledOut(asItem) ? UNFIT : Math.max(asItem, CONVERTED);
  };
}

function unionFit({ tagPath, choices }: UnionDescription, judging: Judging): Fit {
  const path = parsePath(tagPath)!;
  const byTag = new Map(choices.map(([tag, member]) => [tag, fitOf(member, judging)]));
  return (value) => {
    if (!isRecord(value)) return UNFIT;
    if (!judging.isInput || !isPlainObject(value))
      return Math.min(...[...byTag.values()].map((fit) => fit(value)));
    // The tag says that the value is meant for the union, whose member then has the last word.
    return byTag.has(String(readPath(value, path, true))) || byTag.has(undefined) ? AS_IT_IS : MISS;
  };
}

export function fitOf(given: unknown, judging: Judging): Fit {
  const type = describeType(given);
  const { isInput, strict } = judging;
  const parts = type.kind === 'union' ? [] : type.parts.map((part) => fitOf(part, judging));
  const last = parts.at(-1)!;
  switch (type.kind) {
    case 'scalar': {
      const { isOwn, takes } = type;
      return (value) => {
        if (isOwn?.(value)) return AS_IT_IS;
        return (takes ? takes(value, strict) : !isObject(value)) ? CONVERTED : UNFIT;
      };
    }
    case 'model':
      return modelFit(type.model, judging);
    case 'union':
      return unionFit(type, judging);
    case 'alternatives':
      return (value) => Math.min(...parts.map((fit) => fit(value)));
    case 'list':
      return listFit(last, Array.isArray, judging);
    case 'collection': {
      const ofList = listFit(last, isSet, judging);
      const hasOwnClass = !isInput && type.form !== 'setOf';
      return (value) => (hasOwnClass && isObject(value) ? CONVERTED : ofList(value));
    }
    case 'tuple':
      return (value) => {
        if (!Array.isArray(value)) return UNFIT;
        const fits = parts.map((fit, at) => worstOf([value[at]], fit));
        return value.length === parts.length ? Math.max(AS_IT_IS, ...fits) : MISS;
      };
    case 'keyed':
      return (value) => {
        const isPairs = type.form === 'mapOf' && Array.isArray(value);
        if (isPairs) return value.every(Array.isArray) ? CONVERTED : UNFIT;
        if (!isMap(value) && (!isRecord(value) || isValueObject(value))) return UNFIT;
        const isOwn = type.form === 'mapOf' ? isMap(value) : isPlainObject(value);
        const items = isMap(value) ? value.values() : Object.values(value);
        return Math.max(worstOf(items, last), isOwn ? AS_IT_IS : CONVERTED);
      };
    case 'encoded': {
      const inner = type.form === 'jsonText' ? last : listFit(last, Array.isArray, judging);
      return (value) => (isInput && typeof value === 'string' ? CONVERTED : inner(value));
    }
    case 'foreign':
      return (value) => {
        if (value instanceof (followLazy(given) as new () => object)) return OWN;
        return isRecord(value) ? CONVERTED : UNFIT;
      };
    case 'codec':
    case 'invalid':
      return () => CONVERTED;
  }
}
