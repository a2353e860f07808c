import type { Converter, PlanNode } from '../contracts/nodes.ts';
import type { TypeContext } from '../contracts/type-definition.ts';
import { andThen } from '../issues/halt.ts';
import type { Path } from '../paths/path.ts';
import { invalidType } from '../runtime/failures.ts';
import { convertEach } from '../runtime/items.ts';

/** Gathered values count as absent if all of them are, and as null if none has a value. */
export function asOneValue(values: unknown[]): unknown[] | null | undefined {
  if (values.some((value) => value != null)) return values;
  return values.includes(null) ? null : undefined;
}

/** Converts gathered values. Unlike the items of a list, any of them may be absent or null. */
export function planGathered(
  nodes: readonly PlanNode[],
  paths: readonly Path[],
  context: TypeContext,
): PlanNode {
  if (nodes.length !== paths.length) {
    return context.mistake(
      `gather has ${paths.length} paths, but its tuple has ${nodes.length} types`,
    );
  }
  const expected = `array of ${paths.length}`;
  return {
    kind: 'composite',
    expected,
    build(link): Converter {
      const converters = nodes.map((node) => link(node));
      return (values, depth, call) => {
        if (!Array.isArray(values) || values.length > paths.length) {
          return invalidType(expected, values);
        }
        const convertAt = (at: number): unknown =>
          values[at] == null ? values[at] : converters[at]!(values[at], depth, call);
        return andThen(convertEach(paths.length, convertAt, call), asOneValue);
      };
    },
  };
}
