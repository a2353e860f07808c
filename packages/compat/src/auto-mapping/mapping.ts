import type { Unchecked } from '@mapwright/core/values';
import { type Library, offerAsFieldTypes } from '../front-ends/as-field-type.ts';
import { decoratedProperty } from '../front-ends/class-records.ts';
import { map } from './map.ts';
import type { Converter, PropertyOptions, PropertyType } from './options.ts';
import { records, sourceName } from './properties.ts';
import { DEFAULT_SOURCE } from './symbols.ts';

const LIBRARY: Library = {
  name: 'auto-mapping',
  isDecorated: (prototype) => !!records.inherited(prototype),
  read: (source, target) => map(source, target),
  // The library has no way back, so its instances are written under their property names.
  write: (value) => ({ ...value }),
};

/** Standard decorators are given no prototype, and the compiler records no types for them. */
function designType(target: unknown, context: unknown): unknown {
  if (typeof context === 'object') return undefined;
  const type: unknown = Reflect.getMetadata('design:type', target as object, context as string);
  return type === Array ? [] : type;
}

/**
 * Declares how `map` and `select` fill a property. Stack one for each named source.
 *
 * @example
 * class Visitor {
 *   \@mapping({ path: 'stats.visits', type: Number, default: 0 }) visits!: number;
 * }
 */
export function mapping<T = Unchecked>(
  options?: PropertyOptions<T> | Converter<T> | PropertyType<T>,
): (target: Unchecked, name?: string | symbol | ClassMemberDecoratorContext) => void {
  return (target: unknown, context) => {
    const member = decoratedProperty(target, context);
    if (!member) return;
    const given = (
      typeof options === 'function' ? { type: options } : options || {}
    ) as PropertyOptions;
    const { domain, order = 0, source = DEFAULT_SOURCE } = given;
    const { owner, name } = member;
    offerAsFieldTypes(LIBRARY);
    records.open(owner).push({
      name,
      path: given.path || (domain ? `${domain}.${String(name)}` : name),
      type: given.type || designType(target, context),
      default: given.default,
      order,
      source: sourceName(source),
    });
  };
}
