import { asPlainData, findModels } from '../access/find-models.ts';
import { shownPart } from '../access/shown-part.ts';
import type { Call } from '../contracts/call.ts';
import type { Converter, Link, PlanNode } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { andThen, Halt, whenSettled } from '../issues/halt.ts';
import { modelOfInstance } from '../model/class-models.ts';
import { at, leaving, tooDeep } from '../runtime/failures.ts';
import { convertEach } from '../runtime/items.ts';
import { foreignClassOf } from '../types/foreign.ts';
import { isDate, isMap, isSet } from '../values/built-ins.ts';
import { type Data, defineKey, isObject, isPlainObject, recordFrom } from '../values/records.ts';

/** An option of a call whose output goes on to a serializer that goes by classes. */
export const KEEPS_CLASSES = Symbol.for('mapwright.keepsClasses');

/** The plan for an instance of a model, or of a class that another library has annotated. */
function nodeOfClass(value: object, planner: Planner): PlanNode | undefined {
  const model = modelOfInstance(value);
  if (model) return planner.rootModel(model);
  const foreignClass = !isPlainObject(value) && foreignClassOf(value);
  return foreignClass ? planner.root(foreignClass) : undefined;
}

function modelWriter(planner: Planner, link: Link): Converter {
  const { variant } = planner;
  const isModel = (value: Data): boolean =>
    !!(modelOfInstance(value) ?? (!isPlainObject(value) && foreignClassOf(value)));
  return (value, depth, call) => {
    const found = findModels(value, {
      variant,
      isModel,
      keepsClasses: KEEPS_CLASSES in call.options,
    });
    if (found instanceof Halt) return found;
    const { root, slots } = found;
    const writeAt = (index: number): unknown => {
      const { holder, key, path } = slots[index]!;
      const instance = holder[key] as Data;
      const written = link(nodeOfClass(instance, planner)!)(instance, depth, call);
      return andThen(at(path, written), (output) => defineKey(holder, key, output));
    };
    return whenSettled(convertEach(slots.length, writeAt, call), (result) => {
      if (!(result instanceof Halt)) return root.value;
      for (const issue of result.issues) issue.path = issue.path.slice(1);
      return result;
    });
  };
}

/** Writes the models in a value by their own classes, wherever they are, and leaves the rest as it is. */
export function planModelsWithin(planner: Planner): PlanNode {
  return { kind: 'composite', expected: 'a value', build: (link) => modelWriter(planner, link) };
}

/** Writes a value of no declared type: plain data is copied, and instances go by their own class. */
export function planUntypedOutput(planner: Planner): PlanNode {
  return {
    kind: 'composite',
    expected: 'a value',
    build(link): Converter {
      const writeModelsIn = link(planner.modelsWithin);
      function writeData(value: object, data: Data, depth: number, call: Call): unknown {
        if (depth >= call.maxDepth) return tooDeep(call);
        const keys = Array.isArray(data) ? undefined : Object.keys(data);
        const items = keys ? Object.values(data) : (data as unknown as unknown[]);
        const written = convertEach(
          items.length,
          (at) => write(items[at], depth + 1, call),
          call,
          keys,
        );
        return leaving(
          value,
          andThen(written, (values: unknown[]) => (keys ? recordFrom(keys, values) : values)),
        );
      }
      function writeObject(value: Data, depth: number, call: Call): unknown {
        if (Array.isArray(value)) return writeData(value, value, depth, call);
        if (isPlainObject(value)) {
          // Its `toJSON` would be copied along, and may give models that no property shows.
          const ofJson =
            typeof value.toJSON === 'function' ? writeModelsIn(value, depth, call) : value;
          return ofJson === value
            ? writeData(value, shownPart(value, planner.variant), depth, call)
            : ofJson;
        }
        if (isDate(value)) return value;
        const node = nodeOfClass(value, planner);
        if (node) return link(node)(value, depth, call);
        if (isMap(value) || isSet(value)) return writeData(value, asPlainData(value), depth, call);
        return writeModelsIn(value, depth, call);
      }
      function write(value: unknown, depth: number, call: Call): unknown {
        if (isObject(value)) return writeObject(value, depth, call);
        return typeof value === 'bigint' ? String(value) : value;
      }
      return write;
    },
  };
}
