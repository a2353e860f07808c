import { pathsOfModel } from '../access/model-paths.ts';
import { hookOf, MAPPING } from '../contracts/hooks.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import { describeModel } from '../describe/describe-model.ts';
import { describeType } from '../describe/describe-type.ts';
import { ownModelOf } from '../model/class-models.ts';
import { allFields, isOptionalByItself, isUnsent, propertyPathOf } from '../model/fields.ts';
import { commonModel, isSameModel, lineageOf } from '../model/relatives.ts';
import { ignoresCase, unknownKeysOf } from '../model/variant.ts';
import { branchOf, keyTreeOf } from '../paths/key-tree.ts';
import type { Path, PathKey } from '../paths/path.ts';
import { isPlainPath, readPath } from '../paths/read-path.ts';
import { isBlob } from '../values/forms.ts';
import { type Data, isBlank, isObject, isRecord } from '../values/records.ts';
import { isValueObject } from '../values/value-objects.ts';
import {
  AS_IT_IS,
  CONVERTED,
  DROPPED,
  type Fit,
  type Judging,
  MISS,
  OWN,
  type Sign,
  UNFIT,
} from './fit.ts';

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
    const fit = type
      ? judging.fitOf(type, { ...judging, strict: isStrict, isShallow: true })
      : undefined;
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

/** What a source of the model must show. */
export function signsOf(model: ModelDefinition, judging: Judging): Sign[] {
  if (hookOf(model, MAPPING)) return [];
  return fieldFits(model, judging).flatMap(({ field, key, isRequired, fit }) => {
    const isTag = describeType(field.options.type).form === 'enumOf' && !field.nullable;
    return isRequired && key !== undefined ? { key, fit: isTag ? fit : undefined } : [];
  });
}

export function modelFit(model: ModelDefinition, judging: Judging): Fit {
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
    return commonModel(model, own) ? CONVERTED : Math.max(ofRecord(value), CONVERTED);
  };
}
