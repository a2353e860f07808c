import { map as mapModel, select as selectModel } from '@mapwright/core';
import { nameOfClass } from '@mapwright/core/declaring';
import { modelOfClass } from '@mapwright/core/describing';
import { type FillFields, linkFields } from '@mapwright/core/running';
import {
  type Data,
  isObject,
  remember,
  rememberRecent,
  untilPlansDrop,
} from '@mapwright/core/values';
import { failingClosed } from './failures.ts';
import type { Converter, MappingOptions, PropertyType } from './options.ts';
import { planProperty, type Scope } from './plan-property.ts';
import { propertiesOf, records, sourceName, type SourceName } from './properties.ts';
import { DEFAULT_SOURCE, MAPPED, MAPPING } from './symbols.ts';

/** Maps one source to a class. */
export type ClassMapper = (
  source: unknown,
  options: MappingOptions | undefined,
  isNested?: boolean,
) => unknown;

type Hooks = Partial<Record<symbol, (source: unknown, options: unknown) => unknown>>;

/** The options that change a plan. */
interface Variant {
  readonly source: SourceName;
  readonly usesDefaults: boolean;
  readonly hasConverters: boolean;
}

/** What `select` gives inherits from an empty object, as in auto-mapping. */
const SELECTED = {};

const mappers = untilPlansDrop(() => ({
  ofInstances: new WeakMap<object, ClassMapper>(),
  ofPlain: new WeakMap<object, ClassMapper>(),
}));

function isOwnModel(type: PropertyType): boolean {
  return !!modelOfClass(type) && !records.inherited(type.prototype as object);
}

function nestedConverter(
  type: PropertyType,
  variant: Variant,
  isPlain: boolean,
): Converter | undefined {
  const prototype: unknown = type.prototype;
  if (!isObject(prototype)) return undefined;
  if (
    propertiesOf(prototype, variant.source, variant.usesDefaults).length === 0 &&
    !isOwnModel(type)
  )
    return undefined;
  const mapper = mapperOf(type, isPlain);
  return (value, _source, _target, options) => mapper(value, options, true);
}

function planFields(type: PropertyType, variant: Variant, isPlain: boolean): FillFields {
  const prototype = type.prototype as object;
  const scope: Scope = {
    prototype: isPlain ? SELECTED : prototype,
    hasConverters: variant.hasConverters,
    nested: (inner) => nestedConverter(inner, variant, isPlain),
  };
  const properties = propertiesOf(prototype, variant.source, variant.usesDefaults);
  return linkFields(
    nameOfClass(type),
    properties.map((property) => planProperty(property, scope)),
  );
}

/** Finds the plan for a call's options, and remembers the last, since they seldom change. */
function plansOf(type: PropertyType, isPlain: boolean): (options: MappingOptions) => FillFields {
  const bySource = new Map<SourceName, FillFields[]>();
  let last: { source: unknown; flags: number; fill: FillFields } | undefined;
  return ({ source, useDefaultSource, converters }) => {
    const usesDefaults = !!useDefaultSource;
    const hasConverters = converters !== undefined && converters instanceof Map;
    const flags = (usesDefaults ? 1 : 0) + (hasConverters ? 2 : 0);
    if (last?.flags === flags && last.source === source) return last.fill;
    const variant = { source: sourceName(source), usesDefaults, hasConverters };
    const plans = rememberRecent(bySource, variant.source, () => []);
    last = { source, flags, fill: (plans[flags] ??= planFields(type, variant, isPlain)) };
    return last.fill;
  };
}

function classMapper(type: PropertyType, isPlain: boolean): ClassMapper {
  const planFor = plansOf(type, isPlain);
  const hooks = type.prototype as Hooks;
  return (given, givenOptions, isNested) => {
    // Even where the result will be null.
    const target = (isPlain ? Object.create(SELECTED) : new type()) as Data;
    // Converters and hooks may leave notes on it, so each object has its own. A bare copy is the fastest.
    const options: MappingOptions = isNested
      ? { ...givenOptions }
      : { useDefaultSource: true, source: DEFAULT_SOURCE, ...givenOptions };
    const replacement =
      typeof hooks[MAPPING] === 'function' ? hooks[MAPPING](given, givenOptions) : undefined;
    const source = replacement === undefined ? given : replacement;
    if (!isObject(source)) return null;
    planFor(options)(source, target, options);
    const result =
      typeof hooks[MAPPED] === 'function' ? hooks[MAPPED].call(target, source, options) : undefined;
    return result === undefined ? target : result;
  };
}

function modelMapper(type: PropertyType<object>, isPlain: boolean): ClassMapper {
  return (source) =>
    source == null
      ? null
      : failingClosed(() => (isPlain ? selectModel(source, type) : mapModel(source, type)));
}

export function mapperOf(type: PropertyType, isPlain: boolean): ClassMapper {
  const cache = isPlain ? mappers().ofPlain : mappers().ofInstances;
  return (
    cache.get(type) ??
    remember(cache, type, () => (isOwnModel(type) ? modelMapper : classMapper)(type, isPlain))
  );
}
