import { defineMapping, map, MapField, Model, type TypeLike } from 'mapwright';
import { changeTracker } from './accessors.ts';
import type { Data, Site } from './kinds.ts';
import { type Call, SOURCE } from './limits.ts';
import { type Field, hasOwnKey, type Outline } from './outline.ts';

type Declarations = Record<string, unknown[]>;
type Class = new () => object;
type Accessors = Record<'prototype' | 'own', PropertyDescriptorMap>;

/** What a test adds to the root model. */
export interface Additions {
  readonly fields?: Declarations;
  readonly options?: Data;
}

function mappingOf(fields: Declarations, options: Data) {
  const entries = Object.entries(fields).map(([name, each]) => [name, each[1] ? each : each[0]]);
  return defineMapping({ ...options, fields: Object.fromEntries(entries) }) as TypeLike;
}

function decorated(target: Class, fields: Declarations, options?: Data) {
  for (const [name, declarations] of Object.entries(fields)) {
    for (const each of declarations) {
      const decorate = typeof each === 'function' ? each : MapField(each as never);
      decorate(target.prototype, name);
    }
  }
  if (options) Model(options)(target);
  return target;
}

function classWith({ prototype, own }: Accessors) {
  class Base {
    constructor() {
      Object.defineProperties(this, own);
    }
  }
  Object.defineProperties(Base.prototype, prototype);
  return Base;
}

/** Turns an outline into classes and mappings. */
export function declareModels(root: Outline, call: Call, additions: Additions = {}) {
  const tracker = changeTracker();
  /** `own` builds the instances, and `declared` is the type that they go by. */
  const types = new Map<Outline, { own: TypeLike; declared: TypeLike }>();

  function siteOf({ name, model, wrap }: Field): Site {
    const type = model ? typesOf(model).declared : String;
    return { name, type, decode: (data) => wrap(map(data, type, call)) };
  }

  function declarationsOf(field: Field): Declarations {
    const { name, kind, limits, named } = field;
    const site = siteOf(field);
    const options = kind.options(site);
    const renamed = hasOwnKey(kind) && { src: `${name}_named` };
    const stated = [{ ...limits }, ...(named ? [{ ...named, ...renamed, source: SOURCE }] : [])];
    return {
      ...(kind.above && { [`${name}_above`]: [kind.above(name)] }),
      [name]: stated.map((each) => kind.relation?.(site, each) ?? { ...options, ...each }),
    };
  }

  function baseOf(model: Outline) {
    const { fields: added, options } = model === root ? additions : {};
    const fields: Declarations = Object.assign({}, ...model.fields.map(declarationsOf), added, {
      // A call may name a source only if some model declares it.
      [`${model.name}_id`]: [{ type: Number }, { source: SOURCE }],
    });
    if (model.base === 'mapping') return mappingOf(fields, { ...options });
    if (model.base === 'target') return mappingOf(fields, { ...options, target: class Target {} });
    const accessors: Accessors = { prototype: {}, own: {} };
    for (const { name, kind, accessor } of model.fields) {
      for (const key of kind.above ? [name, `${name}_above`] : [name]) {
        if (accessor === 'prototype accessor') accessors.prototype[key] = tracker.accessor(key);
        if (accessor === 'own accessor')
          accessors.own[key] = { ...tracker.accessor(key, true), enumerable: true };
      }
    }
    return decorated(classWith(accessors), fields, options);
  }

  function derive(model: Outline, parent: TypeLike, generation: number) {
    const fields: Declarations = {};
    for (const { name, restated } of model.fields)
      if (restated?.[generation]) fields[name] = [restated[generation]];
    if (model.goesBy && generation === 0)
      fields[`${model.name}_extra`] = [{ type: String, only: 'out' }];
    return model.derived === 'class'
      ? decorated(class Derived extends (parent as Class) {}, fields)
      : mappingOf(fields, { extends: parent });
  }

  function typesOf(model: Outline) {
    if (!types.has(model)) {
      const base = baseOf(model);
      const own = model.derived
        ? derive(model, derive(model, model.through?.(base) ?? base, 0), 1)
        : base;
      const parent = model.goesBy === 'mapping of parent' ? mappingOf({}, { extends: base }) : base;
      types.set(model, { own, declared: model.goesBy ? parent : own });
    }
    return types.get(model)!;
  }

  return { root, type: typesOf(root).declared, typesOf, siteOf, tracker };
}

export type Models = ReturnType<typeof declareModels>;
