import type { MapOptions } from '@mapwright/core';
import { writtenOutputs } from '@mapwright/core/running';
import { type Data, isObject, isThenable } from '@mapwright/core/values';
import type { ClassTransformOptions } from 'class-transformer';
import { type Plans, plansFor } from './class-plan.ts';
import type { DeferredModels } from './deferred-models.ts';
import { DEFERRED, type Direction } from './directions.ts';
import { originalOf } from './discriminators.ts';
import { underKey } from './failures.ts';
import type { Class, KeyRule } from './key-rules.ts';
import { type ModelWriter, modelWriterIn, nativeOptions } from './native-models.ts';
import { hasOnlyGetter, isSettable, newCollection, store } from './results.ts';
import { convertScalar, NO_SCALAR } from './scalars.ts';
import {
  asClass,
  existingAt,
  guessClass,
  type Owner,
  readIndirectly,
  type Slot,
  slotFor,
} from './slots.ts';
import { hasMetadata } from './storage.ts';
import { TO_CLASS, TO_COPY } from './transformation-types.ts';

/** How a walk treats the models that it meets. */
export interface ForModels {
  readonly options?: MapOptions | undefined;
  readonly deferred?: DeferredModels | undefined;
}

/** One call: goes through a value, and asks the plans what to do with each key. */
export class Walk {
  readonly options: ClassTransformOptions;
  readonly deferred: DeferredModels | undefined;
  readonly writeModel: ModelWriter | undefined;
  #modelOptions: MapOptions | undefined;
  readonly #direction: Direction;
  readonly #plans: Plans;
  /** Under `enableCircularCheck`: the objects that are being mapped. */
  readonly #open: Set<unknown> | undefined;

  /** No option asks for more than each key's own rule. */
  readonly #isSimple: boolean;

  constructor(direction: Direction, options: ClassTransformOptions, forModels?: ForModels) {
    this.options = options;
    this.deferred = forModels?.deferred;
    this.writeModel = modelWriterIn(options);
    this.#modelOptions = forModels?.options;
    this.#direction = direction;
    this.#plans = plansFor(direction.type, options);
    this.#open = options.enableCircularCheck ? new Set() : undefined;
    this.#isSimple = !options.enableCircularCheck && !options.targetMaps;
  }

  get modelOptions(): MapOptions {
    return (this.#modelOptions ??= nativeOptions(this.options));
  }

  value(value: unknown, slot: Slot): unknown {
    if (slot.type === undefined && typeof value !== 'object') return value;
    if (this.writeModel && writtenOutputs.has(value as object)) return value;
    if (Array.isArray(value)) return this.#items(value, slot);
    const mayBeOrdinary = this.#isSimple && isObject(value) && !slot.isMap && !slot.existing;
    return (mayBeOrdinary && this.#ordinary(value, slot)) || this.#any(value, slot);
  }

  /** Maps an object that is plain or of the very class in question. Gives undefined for any other. */
  #ordinary(input: Data, slot: Slot): unknown {
    const { constructor } = input;
    const type = slot.type ?? (constructor === Object ? undefined : constructor);
    if (
      (constructor !== Object && constructor !== type) ||
      type !== asClass(type) ||
      !constructor ||
      isThenable(input)
    )
      return undefined;
    const plan = this.#plans(type as Class | undefined);
    if (!plan.isOrdinary) return undefined;
    const shape = plan.shapeOf(input);
    if (shape.run) return shape.run(input, this);
    const result = this.#object(input, slot);
    // A constructor that throws, or gives another object, stays with the general way.
    const isAsExpected =
      result !== input &&
      (!this.#direction.buildsInstances || (result as Data).constructor === (type ?? Object));
    if (isAsExpected) plan.noteUse(shape);
    return result;
  }

  /** For generated code: maps one key of an ordinary object, whose value has been read. */
  key(rule: KeyRule, value: unknown, input: Data, result: Data, type: Class | undefined): void {
    this.#key(rule, value, {
      input,
      result,
      type,
      isMap: false,
      readsEntries: false,
      filled: undefined,
    });
  }

  #any(value: unknown, slot: Slot): unknown {
    const { type, isMap } = slot;
    if (value instanceof Set) return this.#items(value, slot);
    if (!isMap) {
      const scalar = convertScalar(value, type);
      if (scalar !== NO_SCALAR) return scalar;
      if (isThenable(value))
        return Promise.resolve(value).then((settled) =>
          this.value(settled, slotFor(settled, type)),
        );
    }
    if (isObject(value)) return this.#object(value, slot);
    const declared = value != null && !isMap && this.#direction.type === TO_CLASS && asClass(type);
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
    const result = direction.type === TO_CLASS ? newCollection(slot.collection) : [];
    items.forEach((item: unknown, index: unknown) => {
      const isCircular = this.#open?.has(originalOf(item));
      if (isCircular && direction.type !== TO_COPY) return;
      const first = this.deferred?.count;
      try {
        const converted = isCircular
          ? item
          : this.#item(item, existingAt(slot.existing, index), slot, result);
        this.deferred?.noteStep(first!, result instanceof Set ? result.size : result.length);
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
      this.#direction.type === TO_CLASS
        ? itemsOf.declaredType!.typeFunction?.({
            newObject: result,
            object: item as Data,
            property: undefined as never,
          })
        : undefined;
    const chosen = this.#direction.choose(item, itemsOf.discriminator!, declared);
    return this.value(
      chosen.value,
      slotFor(chosen.value, chosen.type, existing, item instanceof Map),
    );
  }

  #object(input: Data, slot: Slot): unknown {
    const { isMap, existing } = slot;
    const declared = asClass(slot.type);
    const model = declared && !isMap && this.#hiddenModel(input, declared);
    if (model) return this.#direction.native(input, model, existing, this);
    const guessed = declared ?? guessClass(input);
    const type = guessed ?? (existing ? asClass(existing.constructor) : undefined);
    const plan = this.#plans(type);
    if (plan.isNative && !isMap) return this.#direction.native(input, type!, existing, this);
    const rules = isMap ? plan.entryRulesFor(input) : plan.shapeOf(input).rules;
    const filled =
      isObject(existing) || typeof existing === 'function' ? (existing as Data) : undefined;
    const result = filled ?? this.#newResult(guessed, isMap, !!declared);
    // A URL or a Decimal, whose constructor needs arguments, is a value as it stands.
    if (!result) return input;

    this.#open?.add(originalOf(input));
    const owner: Owner = { input, result, type, isMap, readsEntries: input instanceof Map, filled };
    let hasStored = false;
    for (const rule of rules) hasStored = this.#key(rule, input[rule.key], owner) || hasStored;
    this.#open?.delete(originalOf(input));
    // class-transformer tries to fill an existing string or number, and throws once it stores anything.
    return existing && !filled && !hasStored ? existing : result;
  }

  /**
   * The model of an instance whose place has a type that says nothing, as a Map's values are given
   * `Map`. Copying it key by key would write the fields that the model keeps in.
   */
  #hiddenModel(input: Data, declared: Class): Class | undefined {
    const own = this.#direction.callsMethods ? guessClass(input) : undefined;
    if (!own || own === declared || !this.#plans(own).isNative) return undefined;
    return this.#plans(declared).isNative || hasMetadata(declared) ? undefined : own;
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

  #slotOf(rule: KeyRule, property: unknown, owner: Owner): Slot {
    const isIndirect =
      this.#direction.callsMethods && (owner.readsEntries || typeof property === 'function');
    const read = isIndirect ? readIndirectly(owner.input, rule.key, property) : property;
    const { declaredType, discriminator } = rule;
    const existing = owner.filled && existingAt(owner.filled, rule.key);
    const collection: unknown = Array.isArray(read) ? declaredType?.reflectedType : undefined;
    let value = read;
    let isMap = read instanceof Map;
    let type: unknown;
    let itemsOf: KeyRule | undefined;
    if (owner.isMap && owner.type) {
      type = owner.type;
    } else if (declaredType) {
      const { typeFunction, reflectedType } = declaredType;
      type = typeFunction
        ? typeFunction({ newObject: owner.result, object: owner.input, property: rule.property })
        : reflectedType;
      isMap ||= reflectedType === Map;
      if (discriminator && hasTaggedItems(read, this.#direction))
        [type, itemsOf] = [undefined, rule];
      else if (discriminator && showsTag(read, this.#direction))
        ({ value, type } = this.#direction.choose(read, discriminator, type));
    } else {
      type = this.#undeclaredType(rule, owner.type);
    }
    return { value, type, existing, isMap, isIndirect, collection, itemsOf };
  }

  /** Gives whether it stored a value. */
  #key(rule: KeyRule, property: unknown, owner: Owner): boolean {
    const { input, result, filled } = owner;
    const direction = this.#direction;
    const slot = this.#slotOf(rule, property, owner);
    if (direction.buildsInstances && !isSettable(rule, result)) return false;
    const isCircular = this.#open?.has(originalOf(slot.value));
    if (isCircular && direction.type !== TO_COPY) return false;
    let value: unknown;
    try {
      value = isCircular
        ? this.transform(rule, slot.value, input)
        : direction.convert(this, rule, slot, input, result);
    } catch (error) {
      throw underKey(error, rule.key);
    }
    if (filled && !direction.buildsInstances && hasOnlyGetter(result, rule.resultKey)) return false;
    return value === DEFERRED || this.storeValue(rule, value, result);
  }

  storeValue({ resultKey }: KeyRule, value: unknown, result: Data): boolean {
    if (value === undefined && !this.options.exposeUnsetFields) return false;
    store(result, resultKey, value);
    return true;
  }
}

/** class-transformer takes a Set for one tagged value. On the way to plain it then throws, so there its items are. */
function hasTaggedItems(value: unknown, direction: Direction): boolean {
  return Array.isArray(value) || (value instanceof Set && !direction.buildsInstances);
}

/** Outside arrays, class-transformer reads no tag from an object that does not inherit from `Object`. */
function showsTag(value: unknown, direction: Direction): boolean {
  return direction.type !== TO_CLASS || value instanceof Object;
}
