import { fillInBaseConstructor } from '@mapwright/decorators/internal';
import { defineMethods } from '../define-methods.ts';
import { records } from './fields.ts';
import { fromSource } from './from-source.ts';
import { type MapInterface, METHODS } from './methods.ts';
import { recordAt } from './record.ts';

/**
 * Adds the methods of `MapInterface`, except those that the class itself defines.
 *
 * @example
 * \@MapClass()
 * class Pilot {
 *   \@MapField({ src: 'call_sign' }) name?: string;
 * }
 * interface Pilot extends MapInterface<Pilot> {}
 * new Pilot().from({ call_sign: 'Heron' }).toMap();
 */
export function MapClass(): (
  target: { readonly prototype: object },
  context?: ClassDecoratorContext,
) => void {
  return (target) => {
    recordAt(target.prototype);
    const missing = Object.entries(METHODS).filter(
      ([name]) => !Object.hasOwn(target.prototype, name),
    );
    defineMethods(target, Object.fromEntries(missing));
  };
}

/** An instance of `MapperFactory`, whose methods give the subclass back. */
export interface MapperFactory extends Omit<MapInterface<unknown>, 'from' | 'toModel' | 'copy'> {
  /** Fills this instance from a source, and returns it. */
  from(source?: unknown): this;
  /** Fills this instance from an object that has the property names already, and returns it. */
  toModel(values?: unknown): this;
  /** An older name of `toModel`. */
  objToModel(values?: unknown): this;
  /** A deep copy. */
  copy(): this;
}

type MapperFactoryClass = new (source?: unknown) => MapperFactory;

function createBaseClass(): MapperFactoryClass {
  // oxlint-disable-next-line typescript/no-extraneous-class -- its methods are added below
  const base = class MapperFactory {
    constructor(source?: unknown) {
      return fillInBaseConstructor(
        this,
        new.target,
        () => Object.keys(fromSource(this, source)).length > 0,
        (metadata) => records.of(metadata)?.map(({ property }) => property),
      );
    }
  };
  recordAt(base.prototype);
  // oxlint-disable-next-line typescript/unbound-method -- it becomes a method again
  defineMethods(base, { ...METHODS, objToModel: METHODS.toModel });
  return base as MapperFactoryClass;
}

/**
 * A base class with the methods of `MapInterface`, whose constructor maps its argument.
 *
 * @example
 * class Pilot extends MapperFactory {
 *   \@MapField({ src: 'call_sign' }) name?: string;
 * }
 * new Pilot({ call_sign: 'Heron' }).toMap();
 */
export const MapperFactory: MapperFactoryClass = /* @__PURE__ */ createBaseClass();
