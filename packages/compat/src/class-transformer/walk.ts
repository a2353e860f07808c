import { type Data, isInheritedName, isObject, isThenable } from '@mapwright/core/internal';
import { type ClassTransformOptions, TransformationType } from 'class-transformer';
import { type Plans, plansFor } from './class-plan.ts';
import type { Direction } from './directions.ts';
import { underKey } from './failures.ts';
import type { Class, KeyRule } from './key-rules.ts';
import { isSettable, newCollection, store } from './results.ts';
import { convertScalar, NO_SCALAR } from './scalars.ts';

/** A value, and what is known about the place that it is in. */
export interface Slot {
  readonly value: unknown;
  /** The input's own object, where `value` is a copy of it. */
  readonly original: unknown;
  readonly type: unknown;
  /** What the `FromExist` functions fill, in place of a new object. */
  readonly existing: unknown;
  /** The object's keys are those of a Map, and `type` is that of its values. */
  readonly isMap: boolean;
  /** The declared class of an array. */
  readonly collection: unknown;
  /** Set where each item's type comes from this rule's discriminator. */
  readonly itemsOf: KeyRule | undefined;
}

export function slotFor(
  value: unknown,
  type: unknown,
  existing?: unknown,
  isMap = false,
  original = value,
): Slot {
  return { value, original, type, existing, isMap, collection: undefined, itemsOf: undefined };
}

function asClass(type: unknown): Class | undefined {
  return typeof type === 'function' && type.prototype ? (type as Class) : undefined;
}

/** An array-like object with a huge index must not become an array. */
function guessClass(value: Data): Class | undefined {
  const { constructor } = value;
  return constructor === Object || constructor === Array ? undefined : asClass(constructor);
}

/** What all objects inherit is shared, and must never be filled. */
function existingAt(existing: unknown, key: unknown): unknown {
  if (!existing || (isInheritedName(key as string) && !Object.hasOwn(existing, key as string)))
    return undefined;
  return (existing as Data)[key as string];
}

/** One call: goes through a value, and asks the plans what to do with each key. */
export class Walk {
  readonly options: ClassTransformOptions;
  readonly #direction: Direction;
  readonly #plans: Plans;
  /** Under `enableCircularCheck`: the objects that are being mapped. */
  readonly #open: Set<unknown> | undefined;

  constructor(direction: Direction, options: ClassTransformOptions) {
    this.options = options;
    this.#direction = direction;
    this.#plans = plansFor(direction.type, options);
    this.#open = options.enableCircularCheck ? new Set() : undefined;
  }

  value(value: unknown, slot: Slot): unknown {
    const { type, isMap } = slot;
    if (type === undefined && typeof value !== 'object') return value;
    if (Array.isArray(value) || value instanceof Set) return this.#items(value, slot);
    if (!isMap) {
      const scalar = convertScalar(value, type);
      if (scalar !== NO_SCALAR) return scalar;
      if (isThenable(value))
        return Promise.resolve(value).then((settled) =>
          this.value(settled, slotFor(settled, type)),
        );
    }
    if (isObject(value)) return this.#object(value, slot);
    const declared =
      value != null &&
      !isMap &&
      this.#direction.type === TransformationType.PLAIN_TO_CLASS &&
      asClass(type);
    // A model refuses what class-transformer would let through.
    return declared && this.#plans(declared).isNative
      ? this.#direction.native(value, declared, undefined, this)
      : value;
  }

  transform({ transforms, property }: KeyRule, value: unknown, input: Data): unknown {
    let result = value;
    for (let at = 0; at < transforms.length; at++) {
      result = transforms[at]!({
        value: result,
        key: property,
        obj: input,
        type: this.#direction.type,
        options: this.options,
      });
    }
    return result;
  }

  #items(items: readonly unknown[] | ReadonlySet<unknown>, slot: Slot): unknown {
    const direction = this.#direction;
    const result =
      direction.type === TransformationType.PLAIN_TO_CLASS ? newCollection(slot.collection) : [];
    items.forEach((item: unknown, index: unknown) => {
      const isCircular = this.#open?.has(item);
      if (isCircular && direction.type !== TransformationType.CLASS_TO_CLASS) return;
      try {
        const converted = isCircular
          ? item
          : this.#item(item, existingAt(slot.existing, index), slot, result);
        if (result instanceof Set) result.add(converted);
        else result.push(converted);
      } catch (error) {
        throw underKey(error, Array.isArray(items) ? index : [...items].indexOf(item));
      }
    });
    return result;
  }

  #item(item: unknown, existing: unknown, { type, itemsOf }: Slot, result: unknown): unknown {
    if (!itemsOf) return this.value(item, slotFor(item, type, existing, item instanceof Map));
    const declared =
      this.#direction.type === TransformationType.PLAIN_TO_CLASS
        ? itemsOf.declaredType!.typeFunction?.({
            newObject: result,
            object: item as Data,
            property: undefined as never,
          })
        : undefined;
    const chosen = this.#direction.choose(item, itemsOf.discriminator!, declared);
    return this.value(
      chosen.value,
      slotFor(chosen.value, chosen.type, existing, item instanceof Map, item),
    );
  }

  #object(input: Data, slot: Slot): unknown {
    const { isMap, existing } = slot;
    const declared = asClass(slot.type);
    const type =
      declared ?? guessClass(input) ?? (existing ? asClass(existing.constructor) : undefined);
    const plan = this.#plans(type);
    if (plan.isNative && !isMap) return this.#direction.native(input, type!, existing, this);
    const rules = isMap ? plan.entryRulesFor(input) : plan.rulesFor(input);
    const isFillable = isObject(existing) || typeof existing === 'function';
    if (existing && !isFillable && rules.length === 0) return existing;
    const result = isFillable ? (existing as Data) : this.#newResult(type, isMap, !!declared);
    // A URL or a Decimal, whose constructor needs arguments, is a value as it stands.
    if (!result) return input;

    const original = input === slot.value ? slot.original : input;
    this.#open?.add(original);
    for (let at = 0; at < rules.length; at++) {
      const rule = rules[at]!;
      try {
        this.#property(
          rule,
          input,
          result,
          this.#slotOf(rule, input, result, type, isMap, isFillable ? existing : undefined),
        );
      } catch (error) {
        throw underKey(error, rule.key);
      }
    }
    this.#open?.delete(original);
    return result;
  }

  #newResult(type: Class | undefined, isMap: boolean, isDeclared: boolean): Data | undefined {
    if (!this.#direction.buildsInstances || !(isMap || type)) return {};
    try {
      return (isMap ? new Map() : new type!()) as Data;
    } catch (error) {
      if (isDeclared) throw error;
      return undefined;
    }
  }

  #undeclaredType({ property, implicitType }: KeyRule, owner: Class | undefined): unknown {
    const { targetMaps } = this.options;
    if (!targetMaps || !owner) return implicitType;
    return targetMaps
      .filter(({ target, properties }) => target === owner && properties[property])
      .at(-1)?.properties[property];
  }

  #slotOf(
    rule: KeyRule,
    input: Data,
    result: Data,
    owner: Class | undefined,
    isEntry: boolean,
    existingOwner: unknown,
  ): Slot {
    const { key, declaredType, discriminator } = rule;
    const original = this.#direction.read(input, key);
    const existing = existingOwner && existingAt(existingOwner, key);
    const collection = Array.isArray(original)
      ? (declaredType?.reflectedType as unknown)
      : undefined;
    let [value, isMap, itemsOf]: [unknown, boolean, KeyRule?] = [original, original instanceof Map];
    let type: unknown;
    if (isEntry && owner) {
      type = owner;
    } else if (declaredType) {
      const { typeFunction, reflectedType } = declaredType;
      type = typeFunction
        ? typeFunction({ newObject: result, object: input, property: rule.property })
        : reflectedType;
      isMap ||= reflectedType === Map;
      if (discriminator && hasTaggedItems(original, this.#direction))
        [type, itemsOf] = [undefined, rule];
      else if (discriminator)
        ({ value, type } = this.#direction.choose(original, discriminator, type));
    } else {
      type = this.#undeclaredType(rule, owner);
    }
    return { value, original, type, existing, isMap, collection, itemsOf };
  }

  #property(rule: KeyRule, input: Data, result: Data, slot: Slot): void {
    const direction = this.#direction;
    if (direction.buildsInstances && !isSettable(rule, result)) return;
    const isCircular = this.#open?.has(slot.original);
    if (isCircular && direction.type !== TransformationType.CLASS_TO_CLASS) return;
    const value = isCircular
      ? this.transform(rule, slot.value, input)
      : direction.convert(this, rule, slot, input, result);
    if (value !== undefined || this.options.exposeUnsetFields) store(result, rule.resultKey, value);
  }
}

/** class-transformer takes a Set for one tagged value. On the way to plain it then throws, so there its items are. */
function hasTaggedItems(value: unknown, direction: Direction): boolean {
  return Array.isArray(value) || (value instanceof Set && !direction.buildsInstances);
}
