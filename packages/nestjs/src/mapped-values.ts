import { modelOfInstance } from '@mapwright/core/describing';
import { type Data, isObject, sharedBetweenCopies } from '@mapwright/core/values';

/** The type and options that gave each result of a pipe. */
const requests = sharedBetweenCopies('nestjsMappedValues', new WeakMap<object, Data>());

export function noteMapped(value: unknown, request: Data): void {
  if (isObject(value)) requests.set(value, request);
}

export function wasMapped(value: unknown): boolean {
  return isObject(value) && requests.has(value);
}

function isSame(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((item, at) => isSame(item, other[at]));
}

/**
 * Whether an earlier pipe has done what `request` asks. The source is gone by then, so where that
 * pipe did something else this throws: passing the value on would skip checks that were asked for.
 */
export function isMapped(value: unknown, request: Data): boolean {
  const earlier = isObject(value) && requests.get(value);
  if (!earlier) {
    const model = modelOfInstance(value);
    if (!model) return false;
    // class-transformer fills an instance with whatever was sent, and `map` trusts an instance.
    throw new TypeError(
      `Another pipe built this ${model.name} before MapPipe could check the input. Pass that pipe to MapPipe as its fallback.`,
    );
  }
  const differing = Object.keys(request).filter(
    (name) => request[name] !== undefined && !isSame(request[name], earlier[name]),
  );
  if (differing.length === 0) return true;
  throw new TypeError(
    `An earlier MapPipe mapped this parameter with other options (${differing.join(', ')}). Declare the parameter as Ref<T>, which hides it from that pipe, and give this one the type.`,
  );
}
