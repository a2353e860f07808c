import { pathsOfModel } from '../access/model-paths.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { ModelRole } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { fieldsFor } from '../model/fields.ts';
import { ignoresCase, unknownKeysOf } from '../model/variant.ts';
import { flattenedModel } from '../types/field-type.ts';
import type { RecordShape } from '../values/record-shape.ts';

/** The keys by which a model's sources, or its instances, are told from objects that are no records. */
export function shapeOf(
  model: ModelDefinition,
  { isFlattened, tagPath }: ModelRole,
  { direction, variant }: Planner,
): RecordShape | undefined {
  const keepsOthers = unknownKeysOf(model, variant) === 'keep';
  const fields = fieldsFor(model, variant.source);
  if (direction !== 'in' || model.readsFrom)
    return {
      keys: fields.map(({ place, key }) => place?.[0] ?? key),
      isOpen: keepsOthers || direction === 'in',
    };
  // The parent has judged the source.
  if (isFlattened) return undefined;
  const readsAll = (field: Field): boolean =>
    field.src.length === 0 &&
    !field.gather &&
    field.options.value === undefined &&
    !flattenedModel(field, model, variant);
  const paths = pathsOfModel(model, 'declared', variant);
  const keys = [...(tagPath ?? []).slice(0, 1), ...paths.map(({ path }) => path[0]!)];
  const isReadWhole = fields.some(readsAll);
  if (isReadWhole && fields.every(({ src }) => src.length === 0)) return undefined;
  const isOpen = isReadWhole || keepsOthers || ignoresCase(model, variant) || !!model.relations;
  return { keys: [...new Set(keys)], isOpen };
}
