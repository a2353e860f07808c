import type { MapOptions } from '../contracts/call-options.ts';
import type { Side, Variant } from '../contracts/call.ts';
import type { Converter, Direction } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { link } from '../engines/link.ts';
import { keyOfVariant, variantOf } from '../model/variant.ts';
import { requireDeclaredSource } from '../plan/named-sources.ts';
import { CachingPlanner } from '../plan/planner.ts';
import { itemConverter } from '../runtime/items.ts';
import { settings, untilPlansDrop } from '../shared-state.ts';
import { remember, rememberRecent } from '../values/remember.ts';

/** The converters for one variant and direction, by type. */
export class Route {
  readonly #byType = new WeakMap<object, Converter>();
  /** `[T]` is a new array each time that it is written, so it is found by its item. */
  readonly #byItem = new WeakMap<object, Converter>();

  constructor(readonly planner: Planner) {}

  converter(type: unknown): Converter {
    return this.#byType.get(type as object) ?? this.#find(type);
  }

  #find(type: unknown): Converter {
    const isList = Array.isArray(type) && type.length === 1;
    const key = Object(isList ? type[0] : type) as object;
    return remember(isList ? this.#byItem : this.#byType, key, () => {
      const node = this.planner.root(type);
      requireDeclaredSource([type], this.planner.variant);
      const policy = { expected: node.expected, nullable: false };
      const convert = node.kind === 'model' ? link(node) : itemConverter(policy, link(node));
      return this.planner.relations?.linking(convert, type, this.planner) ?? convert;
    });
  }
}

type Routes = Record<Direction, Route>;

export function createRoutes(variant: Variant): Routes {
  const route = (direction: Direction): Route =>
    new Route(new CachingPlanner(variant, direction, (other) => routes[other].planner));
  const routes: Routes = {
    in: route('in'),
    out: route('out'),
    copy: route('copy'),
    check: route('check'),
  };
  return routes;
}

const standardRoutes = untilPlansDrop(() => createRoutes(variantOf({})));
const variantRoutes = untilPlansDrop(() => new Map<string, Routes>());

function changesPlan(options: MapOptions): boolean {
  const { source, groups, include, version, strict, unknownKeys } = options;
  const usual = source ?? groups ?? include ?? version ?? strict ?? unknownKeys ?? options.omitNull;
  return (usual ?? options.ignoreCase ?? options.references ?? options.converters) !== undefined;
}

export function routesFor(options: MapOptions | undefined, isPlain = false): Routes {
  if (!isPlain && !(options && changesPlan(options))) return standardRoutes();
  const variant = variantOf(options ?? {}, isPlain);
  return rememberRecent(variantRoutes(), keyOfVariant(variant), () => createRoutes(variant));
}

/** The variant of a call's options, once planning has found no mistake in the type. */
export function plannedVariant(type: unknown, options: MapOptions, side: Side): Variant {
  const route = routesFor(options)[side];
  route.converter(type);
  return route.planner.variant;
}

/** The type that `map` was last called with, since a loop asks for the same one again and again. */
const recent: { type?: unknown; convert?: Converter; epoch: number; willClear: boolean } = {
  type: undefined,
  convert: undefined,
  epoch: -1,
  willClear: false,
};

function forgetRecent(): void {
  recent.type = recent.convert = undefined;
  recent.epoch = -1;
  recent.willClear = false;
}

function findStandard(type: unknown): Converter {
  const convert = standardRoutes().in.converter(type);
  // An array may be changed between calls.
  if (Array.isArray(type)) return convert;
  recent.type = type;
  recent.convert = convert;
  recent.epoch = settings.epoch;
  // It is kept only while the caller's code runs, so that the class can still be collected.
  if (!recent.willClear) void Promise.resolve().then(forgetRecent);
  recent.willClear = true;
  return convert;
}

/** The converter of a call without options. */
export function standardConverter(type: unknown): Converter {
  return recent.type === type && recent.epoch === settings.epoch
    ? recent.convert!
    : findStandard(type);
}
