import { modelOfInstance } from '../model/class-models.ts';
import type { Call } from '../runtime/call.ts';
import { leaving, tooDeep } from '../runtime/failures.ts';
import { andThen } from '../runtime/halt.ts';
import { convertEach } from '../runtime/items.ts';
import { foreignClassOf } from '../types/foreign.ts';
import { isObject, isPlainObject, recordFrom } from '../values/records.ts';
import type { Converter, PlanNode } from './nodes.ts';
import type { Planner } from './planner.ts';

/** The keys and items of plain data. Any other object is a value in its own right. */
function contentOf(value: object): [keys: string[] | undefined, items: unknown[]] | undefined {
  if (isPlainObject(value)) return [Object.keys(value), Object.values(value)];
  if (Array.isArray(value)) return [undefined, value];
  if (value instanceof Set) return [undefined, [...(value as Set<unknown>)]];
  if (!(value instanceof Map)) return undefined;
  const keys = [...(value as Map<unknown, unknown>).keys()];
  const hasTextKeys = keys.every((key) => typeof key === 'string');
  return hasTextKeys ? [keys, [...(value.values() as Iterable<unknown>)]] : [undefined, [...value]];
}

/** Writes a value of no declared type: plain data is copied, and instances go by their own class. */
export function planUntypedOutput(planner: Planner): PlanNode {
  return {
    kind: 'composite',
    expected: 'a value',
    build(link): Converter {
      function writeObject(value: object, depth: number, call: Call): unknown {
        const model = modelOfInstance(value);
        if (model) return link(planner.rootModel(model))(value, depth, call);
        const [keys, items] = contentOf(value) ?? [];
        if (!items) {
          const foreignClass = foreignClassOf(value);
          return foreignClass ? link(planner.root(foreignClass))(value, depth, call) : value;
        }
        if (depth >= call.maxDepth) return tooDeep(call);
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
      function write(value: unknown, depth: number, call: Call): unknown {
        if (isObject(value)) return writeObject(value, depth, call);
        return typeof value === 'bigint' ? String(value) : value;
      }
      return write;
    },
  };
}
