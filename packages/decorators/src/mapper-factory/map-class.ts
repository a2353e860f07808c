import type { ModelOptions } from '@mapwright/core';
import { mapInto } from '@mapwright/core/running';
import { isRecord, prototypeChain, sharedBetweenCopies } from '@mapwright/core/values';
import { mapInBaseConstructor } from './map-in-constructor.ts';
import { MapperFactory } from './mapper-factory.ts';
import { adoptMapperFactory } from './methods.ts';

type Class = new (...parameters: unknown[]) => object;

const decorated = /* @__PURE__ */ sharedBetweenCopies('mapClassPrototypes', new WeakSet());

/** `length` leaves out parameters with defaults, so the source is consulted too. */
function declaresParameters(target: Class): boolean {
  return (
    target.length > 0 ||
    /\bconstructor\s*\(\s*[^\s).]/.test(Function.prototype.toString.call(target))
  );
}

function withMappingConstructor(original: Class): Class {
  const prototype = original.prototype as object;
  const parentTakesArguments = prototypeChain(prototype).some((each) =>
    declaresParameters(each.constructor as Class),
  );
  // A proxy shares the class's prototype, so references made before decoration stay valid.
  const mapping: Class = new Proxy(original, {
    construct(target, parameters: unknown[], newTarget) {
      const isLeaf = newTarget === mapping;
      const instance = Reflect.construct(target, parameters, isLeaf ? target : newTarget) as object;
      const [source] = parameters;
      if (source != null && parentTakesArguments && !isRecord(source)) return instance;
      if (isLeaf) return source == null ? instance : (mapInto(instance, source, mapping), instance);
      // Of several decorated classes in a hierarchy, the last one maps, so that it happens once.
      const last = prototypeChain(newTarget.prototype as object).find((each) =>
        decorated.has(each),
      );
      return last === prototype
        ? mapInBaseConstructor(instance, source, newTarget as Class)
        : instance;
    },
  });
  Object.defineProperty(prototype, 'constructor', { value: mapping });
  return mapping;
}

/**
 * `@Model` as mapper-factory spells it. It adds the methods of `MapInterface`, and a class without
 * constructor parameters maps the argument of `new`. Like that library it keeps undeclared keys, so
 * prefer `@Model` for data from outside.
 *
 * @example
 * \@MapClass()
 * class Pilot {
 *   \@MapField({ src: 'call_sign' }) name?: string;
 * }
 * interface Pilot extends MapInterface<Pilot> {}
 * new Pilot().from({ call_sign: 'Heron' }).toMap();
 */
export function MapClass(
  options?: ModelOptions,
): <Target extends { readonly prototype: object }>(
  target: Target,
  context?: ClassDecoratorContext,
) => Target {
  return (target) => {
    const { prototype } = target;
    adoptMapperFactory(prototype, options);
    decorated.add(prototype);
    const mapsAlready = prototype instanceof MapperFactory;
    const original = target as unknown as Class;
    return mapsAlready || declaresParameters(original)
      ? target
      : (withMappingConstructor(original) as never);
  };
}
