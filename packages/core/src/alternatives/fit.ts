// How well a value suits a type, judged without running users' code and without entering nested models.
import { pathsOfModel } from '../access/model-paths.ts';
import type { Variant } from '../contracts/call.ts';
import { hookOf, MAPPING } from '../contracts/hooks.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { UnionDescription } from '../contracts/type-description.ts';
import { describeModel } from '../describe/describe-model.ts';
import { describeType } from '../describe/describe-type.ts';
import { ownModelOf } from '../model/class-models.ts';
import { allFields, isOptionalByItself, isUnsent, propertyPathOf } from '../model/fields.ts';
import { commonModel, isSameModel, lineageOf } from '../model/relatives.ts';
import { ignoresCase, unknownKeysOf } from '../model/variant.ts';
import { branchOf, keyTreeOf } from '../paths/key-tree.ts';
import { parsePath, type Path, type PathKey } from '../paths/path.ts';
import { isPlainPath, readPath } from '../paths/read-path.ts';
import { followLazy } from '../types/resolve-type.ts';
import { isMap, isSet } from '../values/built-ins.ts';
import { isBlob } from '../values/forms.ts';
import { isCollection, isObjectOfIndexes } from '../values/lists.ts';
import { type Data, isBlank, isObject, isPlainObject, isRecord } from '../values/records.ts';
import { isValueObject } from '../values/value-objects.ts';

/** A fit is a cost: less is better. Each part outweighs all that the smaller ones can add up to. */
export const AS_IT_IS = 0;
export const CONVERTED = 1;
/** For each key that a model does not read. */
const DROPPED = 2;
/** For each required key that is missing, and each value that is of the wrong kind. */
const MISS = 2 ** 24;
/** The value is of another kind altogether. */
export const UNFIT = Infinity;
/** The value is an instance of the model, or of a descendant that is a few steps away. */
const OWN = -1000;

export type Fit = (value: unknown) => number;

export function isRuledOut(fit: number): boolean {
  return fit >= MISS;
}

export function droppedKeys(fit: number): number {
  return fit < 0 ? 0 : Math.floor((fit % MISS) / DROPPED);
}

/** How many things keep a value from being of the type. */
export function distanceOf(fit: number): number {
  return fit === UNFIT ? UNFIT : Math.floor(Math.max(fit, 0) / MISS) + droppedKeys(fit);
}

export interface Judging {
  readonly variant: Variant;
  /** The values come from a source, and are no properties. */
  readonly isInput: boolean;
  readonly strict: boolean;
  /** A source need not have the required keys. */
  readonly isPatch?: boolean;
  /** Models are judged only by their kind, which keeps the work linear. */
  readonly isShallow?: boolean;
}

interface FieldFit {
  readonly field: Field;
  readonly paths: readonly Path[];
  /** The one key, where it can be read as it stands. */
  readonly key: PathKey | undefined;
  readonly isRequired: boolean;
  readonly fit: Fit | undefined;
}

function fieldFits(model: ModelDefinition, judging: Judging): FieldFit[] {
  const { variant, isInput } = judging;
  return describeModel(model, variant).fields.flatMap((described): FieldFit[] => {
    const { field, isStrict, hasConverter } = described;
    const layout = described.in?.layout;
    if (isInput && layout?.kind === 'flattened')
      return isOptionalByItself(field) ? [] : fieldFits(layout.inner, judging);
    if (isInput ? layout?.kind !== 'placed' || field.options.when : field.hasGetter) return [];
    const { paths, type } =
      isInput && layout?.kind === 'placed'
        ? layout
        : { paths: [field.place ?? [field.key]], type: described.propertyType };
    const [path] = paths as [Path];
    const isFilled = hasConverter || field.options.always || field.options.default !== undefined;
    const isDirect =
      paths.length === 1 && path.length === 1 && isPlainPath(path) && !ignoresCase(model, variant);
    const fit = type ? fitOf(type, { ...judging, strict: isStrict, isShallow: true }) : undefined;
    const isRequired = isInput && field.required && !isFilled && !judging.isPatch;
    return [{ field, paths, key: isDirect ? path[0] : undefined, isRequired, fit }];
  });
}

/** The keys at the top that a model reads, or the properties that it has. */
function keyTest(model: ModelDefinition, { variant, isInput }: Judging): (key: string) => boolean {
  if (unknownKeysOf(model, variant) === 'keep') return () => true;
  const tree = keyTreeOf(
    isInput
      ? pathsOfModel(model, 'declared', variant)
      : allFields(model).map((field) => ({ path: propertyPathOf(field), ignoreCase: false })),
  );
  return (key) => tree.exact.has(key) || !!branchOf(tree, key);
}

function recordFit(model: ModelDefinition, judging: Judging): (record: Data) => number {
  // The hook may make anything of the source.
  if (judging.isInput && hookOf(model, MAPPING)) return () => CONVERTED;
  const fields = fieldFits(model, judging);
  const reads = keyTest(model, judging);
  const ignoreCase = ignoresCase(model, judging.variant);
  const direct = fields.flatMap(({ key }) => key ?? []);
  const sharesKeys = new Set(direct).size < direct.length;
  const search = (record: Data, { field, paths }: FieldFit): unknown =>
    paths.map((path) => readPath(record, path, ignoreCase)).find((each) => !isUnsent(field, each));
  return (record) => {
    let [cost, converted, found] = [0, AS_IT_IS, 0];
    for (const each of fields) {
      const value = each.key === undefined ? search(record, each) : record[each.key];
      if (value !== undefined && each.key !== undefined) found++;
      if (value == null || (judging.isInput && each.field.absent.includes(value))) {
        if (each.isRequired && !(value === null && each.field.nullable)) cost += MISS;
        continue;
      }
      const fit = each.fit ? each.fit(value) : AS_IT_IS;
      if (fit === UNFIT && !(isBlank(value) && !each.isRequired)) cost += MISS;
      else if (fit !== AS_IT_IS) converted = CONVERTED;
    }
    const keys = Object.keys(record);
    // Most records have only keys that have just been read.
    if (keys.length !== found || sharesKeys)
      for (const key of keys) if (!reads(key) && record[key] !== undefined) cost += DROPPED;
    return cost + converted;
  };
}

function modelFit(model: ModelDefinition, judging: Judging): Fit {
  const { variant, isInput } = judging;
  const paths = pathsOfModel(model, 'declared', variant).map(({ path }) => path[0]!);
  const readsArrays = isInput && paths.length > 0 && paths.every((key) => typeof key === 'number');
  if (readsArrays) return (value) => (Array.isArray(value) ? CONVERTED : UNFIT);
  const ofRecord = judging.isShallow ? () => AS_IT_IS : recordFit(model, judging);
  return (value) => {
    if (!isObject(value)) return UNFIT;
    const isPlain = value.constructor === Object;
    if (isPlain && isInput) return ofRecord(value);
    if (!isRecord(value)) return UNFIT;
    const own = ownModelOf(value);
    if (!own) return isValueObject(value) || isBlob(value) ? UNFIT : ofRecord(value);
    const steps = lineageOf(own).findIndex((each) => isSameModel(each, model));
    if (steps >= 0 || (model.target && value instanceof model.target)) return OWN + Math.abs(steps);
    return commonModel(model, own) ? CONVERTED : ofRecord(value);
  };
}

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
    return wraps && !isRuledOut(item(value)) ? Math.max(item(value), CONVERTED) : UNFIT;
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
