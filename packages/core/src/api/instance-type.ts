import { DEFAULT_SOURCE } from '../contracts/model.ts';
import type { Converter } from '../contracts/nodes.ts';
import { link } from '../engines/link.ts';
import { modelOfInstance } from '../model/class-models.ts';
import { requireDeclaredSource } from '../plan/named-sources.ts';
import { invalidType } from '../runtime/failures.ts';
import { convertEach } from '../runtime/items.ts';
import { foreignClassOf } from '../types/foreign.ts';
import { resolveType } from '../types/resolve-type.ts';
import type { Route } from './routes.ts';

/** The class by which a value is written or checked when no type is named. */
export function classOf(value: unknown): unknown {
  return modelOfInstance(value)?.target ?? foreignClassOf(value);
}

function notAnInstance(value: unknown): unknown {
  return invalidType('an instance of a model', value, 'name its type with the `as` option');
}

function converterForClass(route: Route, value: unknown): Converter {
  const ownClass = classOf(value);
  return ownClass ? route.converter(ownClass) : notAnInstance;
}

function eachByOwnClass(route: Route, values: readonly unknown[]): Converter {
  const { planner } = route;
  // It is enough that one of the classes knows the source.
  if (planner.variant.source !== DEFAULT_SOURCE && values.some(classOf)) {
    requireDeclaredSource(values.map(classOf), planner.variant);
  }
  return (_values, depth, call) =>
    convertEach(
      values.length,
      (at) => {
        const model = modelOfInstance(values[at]);
        if (!model) return converterForClass(route, values[at])(values[at], depth, call);
        return link(planner.rootModel(model, planner.variant.include))(values[at], depth, call);
      },
      call,
    );
}

function isOfObjects(type: unknown): boolean {
  const { kind, parts } = resolveType(type);
  return kind === 'alternatives'
    ? parts.every(isOfObjects)
    : ['model', 'union', 'foreign'].includes(kind);
}

/** The converter for an instance, or an array of them: by the named type, or else by class. */
export function converterForInstance(route: Route, value: unknown, type: unknown): Converter {
  if (type === undefined) {
    if (Array.isArray(value)) return eachByOwnClass(route, value);
    return converterForClass(route, value);
  }
  return route.converter(Array.isArray(value) && isOfObjects(type) ? [type] : type);
}
