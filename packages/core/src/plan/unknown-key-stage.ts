import { pathsOfModel } from '../access/model-paths.ts';
import { withoutPlaces } from '../access/places.ts';
import { shownPart, storesIn } from '../access/shown-part.ts';
import type { Variant } from '../contracts/call.ts';
import type { DeclaredNames } from '../contracts/mapping.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { ModelRole, ModelStages, StepFunction } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { andThen } from '../issues/halt.ts';
import { ownModelOf } from '../model/class-models.ts';
import { allFields } from '../model/fields.ts';
import { ignoresCase, unknownKeysOf } from '../model/variant.ts';
import { type KeyTree, keyTreeOf } from '../paths/key-tree.ts';
import type { Path } from '../paths/path.ts';
import { convertEach } from '../runtime/items.ts';
import { isFreeForData, rejectUnknownKeys, undeclaredKeys } from '../runtime/unknown-keys.ts';
import type { Data } from '../values/records.ts';
import { remember } from '../values/remember.ts';

/** The keys that the call may send. */
function settableKeys(model: ModelDefinition, variant: Variant, tagPath?: Path): KeyTree {
  const tag = tagPath ? [{ path: tagPath, ignoreCase: ignoresCase(model, variant) }] : [];
  return keyTreeOf([...pathsOfModel(model, 'in', variant), ...tag]);
}

const propertiesByModel = new WeakMap<ModelDefinition, Set<string>>();

/** With `_name` for an accessor, which is where its value usually is. */
function declaredProperties(model: ModelDefinition): Set<string> {
  return remember(
    propertiesByModel,
    model,
    () =>
      new Set(
        allFields(model).flatMap(({ property, key, place, hasGetter, hasSetter }) =>
          hasGetter || hasSetter ? [property, key, `_${key}`] : [String(place?.[0] ?? property)],
        ),
      ),
  );
}

/** A subclass's own fields are no unknown keys, and may well be secret. */
export function isWritable(instance: Data, key: string): boolean {
  const ownModel = ownModelOf(instance);
  return (
    typeof instance[key] !== 'function' && !(ownModel && declaredProperties(ownModel).has(key))
  );
}

function declaredNames(model: ModelDefinition, variant: Variant): DeclaredNames {
  const models = model.limitedBy ? [model, model.limitedBy.model] : [model];
  return {
    properties: new Set(models.flatMap((each) => [...declaredProperties(each)])),
    sourceKeys: keyTreeOf(models.flatMap((each) => pathsOfModel(each, 'declared', variant))),
  };
}

function keep(target: Data, key: string, value: unknown): void {
  if (isFreeForData(target, key)) target[key] = value;
}

export function planUnknownKeys(
  model: ModelDefinition,
  { isFlattened, tagPath }: ModelRole,
  planner: Planner,
): ModelStages['unknownKeys'] {
  const { variant, direction } = planner;
  const policy = isFlattened ? 'drop' : unknownKeysOf(model, variant);
  // An instance has properties, and no keys that were sent.
  if (policy === 'reject' && direction === 'in' && !model.readsFrom?.common) {
    const tree = settableKeys(model, variant, tagPath);
    return (): StepFunction => (source, _depth, call) =>
      rejectUnknownKeys(tree, source as Data, call);
  }
  if (policy !== 'keep' || direction === 'check') return undefined;
  const names = declaredNames(model, variant);
  if (model.mapping?.planOtherKeys && direction !== 'copy')
    return model.mapping.planOtherKeys(model, names, planner);
  if (direction !== 'out') {
    return (): StepFunction => (_value, _depth, _call, source, target) => {
      const stores = direction === 'in' ? storesIn(source!, model, 'in', variant) : [];
      const shown = withoutPlaces(shownPart(source!, variant), stores) as Data;
      for (const key of undeclaredKeys(names, shown)) {
        // With `create`, the target is not the instance yet.
        if (!(model.target && key in model.target.prototype)) keep(target!, key, shown[key]);
      }
    };
  }
  return (link): StepFunction => {
    const write = link(planner.untypedOutput);
    return (_value, depth, call, instance, output) => {
      const keys = undeclaredKeys(names, shownPart(instance!, variant)).filter(
        (key) => isWritable(instance!, key) && !(variant.omitsNull && instance![key] === null),
      );
      const writeAt = (at: number): unknown => write(instance![keys[at]!], depth, call);
      return andThen(convertEach(keys.length, writeAt, call, keys), (values: unknown[]) =>
        keys.forEach((key, at) => keep(output!, key, values[at])),
      );
    };
  };
}
