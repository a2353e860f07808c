import { remember, rememberRecent, untilPlansDrop } from '@mapwright/core/values';
import type { ClassTransformOptions, TransformationType } from 'class-transformer';
import { compileShape, type ShapeFunction } from './compile-shape.ts';
import { appliesTo, type Class, type KeyRule, ruleFor } from './key-rules.ts';
import { isNative } from './native-models.ts';
import { storageFor } from './storage.ts';
import { TO_CLASS, TO_PLAIN } from './transformation-types.ts';

/** Keys may come from requests, so what is kept for them must be bounded. */
const MAX_REMEMBERED_KEYS = 1000;

/** The same goes for sets of keys. One earns its own code by coming often, and only a few do. */
const MAX_SHAPES = 8;
const MAX_KEYS_OF_SHAPE = 200;
const USES_BEFORE_COMPILING = 8;
const MAX_COMPILED_SHAPES = 16;

/** The objects that have the same keys in the same order. */
export interface Shape {
  readonly keys: readonly string[];
  readonly rules: readonly KeyRule[];
  uses: number;
  run: ShapeFunction | undefined;
}

/** Values of these classes are converted, or taken apart, in ways of their own. */
function isSpecial(target: Class): boolean {
  return [String, Number, Boolean, Date, Uint8Array, Array, Set, Map].some(
    (special) => target === (special as unknown) || target.prototype instanceof special,
  );
}

const NO_KEYS: readonly string[] = [];

function keysOf(value: object): string[] {
  return value instanceof Map ? [...(value as Map<string, unknown>).keys()] : Object.keys(value);
}

function areSame(first: readonly string[], second: readonly string[]): boolean {
  if (first.length !== second.length) return false;
  for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return false;
  return true;
}

function isData(key: string): boolean {
  return key !== '__proto__' && key !== 'constructor';
}

/** Which keys of an object are mapped, and how, for one class (or none), direction and set of options. */
export class ClassPlan {
  /** The class is one of Mapwright's own models. */
  readonly isNative: boolean;
  /** Its objects are mapped key by key and in no other way. */
  readonly isOrdinary: boolean;
  readonly #target: Class | undefined;
  readonly #direction: TransformationType;
  readonly #options: ClassTransformOptions;
  readonly #takesOwnKeys: boolean;
  /** Mapped whether or not the input has them. */
  readonly #declaredKeys: readonly string[];
  readonly #excluded: ReadonlySet<string>;
  readonly #rules = new Map<string, KeyRule>();
  readonly #admitted = new Map<string, boolean>();
  readonly #shapes: Shape[] = [];
  #compiledShapes = 0;

  constructor(
    target: Class | undefined,
    direction: TransformationType,
    options: ClassTransformOptions,
  ) {
    const storage = target && storageFor(target);
    const exposed = storage?.getExposedProperties(target!, direction) ?? [];
    const excluded = storage?.getExcludedProperties(target!, direction) ?? [];
    const ownStrategy = storage?.getStrategy(target!) ?? 'none';
    const strategy = ownStrategy === 'none' ? options.strategy || 'exposeAll' : ownStrategy;
    const nameInInput = (property: string): string =>
      (direction === TO_CLASS && storage!.findExposeMetadata(target!, property)?.options?.name) ||
      property;

    this.isNative = !!target && isNative(target);
    this.isOrdinary = !this.isNative && !(target && isSpecial(target));
    this.#target = target;
    this.#direction = direction;
    this.#options = options;
    this.#takesOwnKeys = strategy === 'exposeAll' && !(target && options.excludeExtraneousValues);
    this.#excluded = new Set(excluded);
    if (!options.ignoreDecorators) this.#declaredKeys = exposed.map(nameInInput);
    else this.#declaredKeys = options.excludeExtraneousValues ? [...exposed, ...excluded] : [];
  }

  #remembered<Value>(cache: Map<string, Value>, key: string, create: () => Value): Value {
    const mayKeep = typeof key === 'string' && cache.size < MAX_REMEMBERED_KEYS;
    return mayKeep ? remember(cache, key, create) : (cache.get(key) ?? create());
  }

  ruleOf(key: string): KeyRule {
    return this.#remembered(this.#rules, key, () =>
      ruleFor(key, this.#target, this.#direction, this.#options),
    );
  }

  /** Restrictions are looked up by the input's key, so on input they miss a renamed property. That is a quirk to keep. */
  #admits(key: string): boolean {
    const [target, options] = [this.#target, this.#options];
    if (
      !isData(key) ||
      (typeof key === 'string' && options.excludePrefixes?.some((prefix) => key.startsWith(prefix)))
    )
      return false;
    if (!target || options.ignoreDecorators) return true;
    return (
      !this.#excluded.has(key) &&
      appliesTo(storageFor(target).findExposeMetadata(target, key)?.options, options)
    );
  }

  #isAdmitted(key: string): boolean {
    return this.#remembered(this.#admitted, key, () => this.#admits(key));
  }

  /** An object's own keys come first, in their order, and then the declared ones. */
  #newShape(keys: readonly string[]): Shape {
    const rules: KeyRule[] = [];
    for (const key of new Set([...keys, ...this.#declaredKeys])) {
      if (this.#isAdmitted(key)) rules.push(this.ruleOf(key));
    }
    const shape: Shape = { keys, rules, uses: 0, run: undefined };
    if (keys.length <= MAX_KEYS_OF_SHAPE && keys.every((key) => typeof key === 'string')) {
      // The last place is for newcomers, so that odd objects do not push the usual ones out.
      this.#shapes[Math.min(this.#shapes.length, MAX_SHAPES - 1)] = shape;
    }
    return shape;
  }

  shapeOf(value: object): Shape {
    const keys = this.#takesOwnKeys ? keysOf(value) : NO_KEYS;
    const shapes = this.#shapes;
    for (let at = 0; at < shapes.length; at++)
      if (areSame(keys, shapes[at]!.keys)) return shapes[at]!;
    return this.#newShape(keys);
  }

  /** The rule for one key, if an object would have it mapped. */
  ruleIfMapped(key: string, isPresent: boolean): KeyRule | undefined {
    const isListed = (isPresent && this.#takesOwnKeys) || this.#declaredKeys.includes(key);
    return isListed && this.#isAdmitted(key) ? this.ruleOf(key) : undefined;
  }

  /** Counts an ordinary object that has been mapped without code of its own. */
  noteUse(shape: Shape): void {
    if (++shape.uses !== USES_BEFORE_COMPILING || this.#compiledShapes++ >= MAX_COMPILED_SHAPES)
      return;
    shape.run = compileShape(shape.rules, this.#target, this.#direction !== TO_PLAIN);
  }

  /** For the entries of a Map, which nothing excludes. The class is that of the values. */
  entryRulesFor(value: object): readonly KeyRule[] {
    return keysOf(value)
      .filter(isData)
      .map((key) => this.ruleOf(key));
  }
}

/** The plan of a class, or of objects without one. */
export type Plans = (target: Class | undefined) => ClassPlan;

const variants = untilPlansDrop(() => new Map<string | number, Plans>());

function createPlans(direction: TransformationType, given: ClassTransformOptions): Plans {
  // The caller may change its arrays afterwards.
  const [groups, excludePrefixes] = [given.groups?.slice(), given.excludePrefixes?.slice()];
  const options = { ...given, groups, excludePrefixes, targetMaps: undefined };
  const byClass = new WeakMap<Class, ClassPlan>();
  const classless = new ClassPlan(undefined, direction, options);
  return (target) =>
    target
      ? (byClass.get(target) ??
        remember(byClass, target, () => new ClassPlan(target, direction, options)))
      : classless;
}

export function plansFor(direction: TransformationType, options: ClassTransformOptions): Plans {
  const { strategy, version, groups, excludePrefixes } = options;
  const flags =
    direction * 8 +
    (options.excludeExtraneousValues ? 4 : 0) +
    (options.ignoreDecorators ? 2 : 0) +
    (options.enableImplicitConversion ? 1 : 0);
  const hasOnlyFlags = version === undefined && !(strategy || groups || excludePrefixes);
  const key = hasOnlyFlags
    ? flags
    : JSON.stringify([flags, strategy, typeof version, String(version), groups, excludePrefixes]);
  return rememberRecent(variants(), key, () => createPlans(direction, options));
}
