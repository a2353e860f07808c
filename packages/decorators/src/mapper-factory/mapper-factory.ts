import { mapInBaseConstructor } from './map-in-constructor.ts';
import { adoptMapperFactory, type MapInterface } from './methods.ts';

/** An instance of `MapperFactory`, whose methods give the subclass back. */
export interface MapperFactory extends Omit<
  MapInterface<unknown>,
  'from' | 'toModel' | 'objToModel' | 'copy'
> {
  /** A new instance: a copy of this one, with the source mapped into it. */
  from(source?: unknown): this;
  /** A new instance, from an object that has the property names already. */
  toModel(values: object): this;
  /** Fills this instance from an object that has the property names already. */
  objToModel(values: object): this;
  /** A deep copy. */
  copy(): this;
}

type MapperFactoryClass = new (source?: unknown) => MapperFactory;

function createBaseClass(): MapperFactoryClass {
  // oxlint-disable-next-line typescript/no-extraneous-class -- its methods are added below
  const base = class MapperFactory {
    constructor(source?: unknown) {
      return mapInBaseConstructor(this, source, new.target);
    }
  };
  adoptMapperFactory(base.prototype);
  return base as MapperFactoryClass;
}

/**
 * The base class of mapper-factory: its constructor maps its argument. Like that library it keeps
 * undeclared keys, so prefer `@Model` for data from outside.
 *
 * @example
 * class Pilot extends MapperFactory {
 *   \@MapField({ src: 'call_sign' }) name?: string;
 * }
 * new Pilot({ call_sign: 'Heron' }).toMap();
 */
export const MapperFactory: MapperFactoryClass = /* @__PURE__ */ createBaseClass();
