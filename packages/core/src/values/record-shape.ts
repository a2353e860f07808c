import { isObjectOfIndexes } from './lists.ts';
import { type Data, isIterable, isPlainObject } from './records.ts';
import { hasProtocol, isValueObject } from './value-objects.ts';

/** The keys that a model reads at the top of its source. */
export interface RecordShape {
  readonly keys: readonly PropertyKey[];
  /** It reads other keys too, which cannot be listed. */
  readonly isOpen: boolean;
}

/** Whether a model can be read from an object. A list or a value in an object's guise would give a blank one. */
export function hasShape(source: Data, { keys, isOpen }: RecordShape): boolean {
  for (let at = 0; at < keys.length; at++) if (Object.hasOwn(source, keys[at]!)) return true;
  if (isPlainObject(source) && !isIterable(source)) return isOpen || !isObjectOfIndexes(source);
  // An entity's attributes are accessors of its class, but so is the `id` of an ObjectId.
  const found = keys.filter((key) => key in source).length;
  if (found > 0 && found === keys.length) return true;
  if (isValueObject(source)) return false;
  return found > 0 || (isOpen ? !isIterable(source) : !hasProtocol(source));
}
