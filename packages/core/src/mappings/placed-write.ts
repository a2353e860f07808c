import type { Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Write } from '../contracts/nodes.ts';
import { fieldsFor } from '../model/fields.ts';
import { pathsOverlap } from '../paths/path.ts';
import { writePathCopying } from '../paths/write-path.ts';
import { isInheritedName } from '../values/records.ts';

/** How a field with `to` is written. Another field's value on the way may be the source's own object. */
export function planPlacedWrite(field: Field, model: ModelDefinition, variant: Variant): Write {
  const path = field.place!;
  const isShared = fieldsFor(model, variant.source).some(
    (other) => other.property !== field.property && pathsOverlap(path, other.place ?? [other.key]),
  );
  if (!isShared && !path.some(isInheritedName)) return { kind: 'path', path };
  return { kind: 'custom', write: (target, value) => writePathCopying(target, path, value) };
}
