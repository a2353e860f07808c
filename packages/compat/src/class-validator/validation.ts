import { MappingError } from '@mapwright/core';
import { type Data, isThenable } from '@mapwright/core/values';
import type { ValidationError } from 'class-validator';
import { MAPPING_OPTIONS, models, type OptionsBesideModels } from './beside-models.ts';
import type { Check, ClassPlan, Context, PropertyPlan, Rule } from './class-plan.ts';
import { addContext, argumentsOf, ErrorWriter } from './error-writer.ts';
import type { Condition } from './metadata.ts';
import type { Plans } from './plans.ts';

// Neither is made until a rule fails or has to wait, so valid input allocates no error.
export type Errors = ValidationError[] | undefined;
type OpenError = ValidationError | undefined;

type Collection = readonly unknown[] | Set<unknown> | Map<unknown, unknown>;

/** A promised property that is being validated, and the one that led to it. */
interface Awaited {
  readonly object: object;
  readonly property: PropertyPlan;
  readonly above: Awaited | undefined;
}

function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

function added(errors: Errors, error: OpenError): Errors {
  if (error) (errors ??= []).push(error);
  return errors;
}

/** One call. It is the interpreter, and does for generated code all but the calls of plain rules. */
export class Validation {
  /** What the result has to wait for. */
  pending: PromiseLike<unknown>[] | undefined;
  /** A cycle of promises, which the stack does not notice. */
  cycle: MappingError | undefined;
  readonly #plans: Plans;
  readonly #options: OptionsBesideModels;
  readonly #isSync: boolean;
  readonly #hidesTarget: boolean;
  #writer: ErrorWriter | undefined;
  #awaited: Awaited | undefined;

  constructor(plans: Plans, options: OptionsBesideModels, isSync: boolean, hidesTarget: boolean) {
    this.#plans = plans;
    this.#options = options;
    this.#isSync = isSync;
    this.#hidesTarget = hidesTarget;
  }

  get #write(): ErrorWriter {
    return (this.#writer ??= new ErrorWriter(
      this.#plans.library,
      this.#options,
      this.#hidesTarget,
    ));
  }

  #waitFor(promise: PromiseLike<unknown>): void {
    (this.pending ??= []).push(promise);
  }

  object(object: object, given: Errors): Errors {
    const options = this.#options;
    const plan = this.#plans.of(object.constructor, options);
    if (plan.isModel) return this.#model(object, given);
    if (plan.declarations.length === 0 && options.forbidUnknownValues !== false)
      return added(given, this.#write.unknownValue(object));
    let errors = options.whitelist ? this.#whitelist(object as Data, plan, given) : given;
    if (plan.run) return plan.run(object, errors, this);
    for (const property of plan.properties) errors = this.property(property, object, errors);
    return errors;
  }

  #model(instance: object, given: Errors): Errors {
    const errors = given ?? [];
    const take = (found: ValidationError[]): void => void errors.push(...found);
    const checked = models.checker!.check(
      instance,
      this.#options,
      this.#isSync,
      () => new this.#plans.library.ValidationError(),
    );
    if (Array.isArray(checked)) take(checked);
    else this.#waitFor(checked.then(take));
    return Array.isArray(checked) && errors.length === 0 ? given : errors;
  }

  #whitelist(object: Data, { allowedKeys }: ClassPlan, given: Errors): Errors {
    let errors = given;
    for (const key of Object.keys(object)) {
      if (allowedKeys.has(key) || this.#options[MAPPING_OPTIONS]?.keeps?.(object.constructor, key))
        continue;
      if (this.#options.forbidNonWhitelisted)
        errors = added(errors, this.#write.notAllowed(object, key, object[key]));
      else delete object[key];
    }
    return errors;
  }

  property(property: PropertyPlan, object: object, errors: Errors): Errors {
    const value = (object as Data)[property.name];
    return property.awaitsValue && value instanceof Promise
      ? this.#promised(property, object, value, errors ?? [])
      : added(errors, this.#value(property, object, value));
  }

  #promised(
    property: PropertyPlan,
    object: object,
    promise: Promise<unknown>,
    errors: ValidationError[],
  ): Errors {
    const above = this.#awaited;
    for (let step = above; step; step = step.above) {
      if (step.object !== object || step.property !== property) continue;
      const message = `the promise in ${object.constructor.name}.${property.name} leads back to itself`;
      this.cycle ??= new MappingError([{ code: 'cycle', path: [], message }]);
      return errors;
    }
    this.#waitFor(
      promise.then((value) => {
        this.#awaited = { object, property, above };
        return void added(errors, this.#value(property, object, value));
      }),
    );
    return errors;
  }

  #value(property: PropertyPlan, object: object, value: unknown): OpenError {
    let applies = true;
    for (const { constraints } of property.conditions)
      if (!(constraints as Condition[])[0]!(object, value)) applies = false;
    if (!applies) return undefined;
    let error = this.defined(property, object, value);
    if (this.skips(value)) return error;
    for (const rule of property.rules) error = this.rule(rule, object, value, error);
    error = this.nested(property, object, property.name, value, error);
    this.addContexts(error, property.contexts);
    return error;
  }

  defined(property: PropertyPlan, object: object, value: unknown): OpenError {
    let error: OpenError;
    for (const rule of property.definedRules) error = this.rule(rule, object, value, error);
    this.addContexts(error, property.definedContexts);
    return error;
  }

  skips(value: unknown): boolean {
    if (value !== undefined && value !== null) return false;
    const options = this.#options as Record<string, unknown>;
    const own = value === null ? options.skipNullProperties : options.skipUndefinedProperties;
    return own === true || options.skipMissingProperties === true;
  }

  #stops(error: OpenError): boolean {
    return (
      !!error && !!this.#options.stopAtFirstError && Object.keys(error.constraints ?? {}).length > 0
    );
  }

  rule({ declaration, checks }: Rule, object: object, value: unknown, given: OpenError): OpenError {
    if (declaration.validateIf && !declaration.validateIf(object, value)) return given;
    let error = given;
    for (const check of checks) {
      if ((check.isAsync && this.#isSync) || this.#stops(error)) continue;
      const { holder, targetName } = check;
      const parameters = argumentsOf(declaration, targetName, object, value);
      if (declaration.each && isCollection(value)) {
        const items = Array.isArray(value) ? (value as unknown[]) : [...value.values()];
        const results = items.map((item) => holder.instance.validate(item, parameters));
        error = this.#judgeAll(results, check, object, value, error);
      } else {
        error = this.judge(
          holder.instance.validate(value, parameters),
          check,
          object,
          value,
          error,
        );
      }
    }
    return error;
  }

  #judgeAll(
    results: unknown[],
    check: Check,
    object: object,
    value: unknown,
    error: OpenError,
  ): OpenError {
    if (!results.some(isThenable))
      return this.judge(results.every(Boolean), check, object, value, error);
    // One `then` for both steps: which late failures are reported depends on the number of ticks.
    return this.judge(Promise.all(results), check, object, value, error, (settled) =>
      (settled as unknown[]).every(Boolean),
    );
  }

  /** Takes what a constraint has returned. */
  judge(
    result: unknown,
    check: Check,
    object: object,
    value: unknown,
    given: OpenError,
    isValid: (settled: unknown) => boolean = Boolean,
  ): OpenError {
    if (result && !isThenable(result)) return given;
    const { context } = check.declaration;
    const error = given ?? this.#write.open(object, check.property, value);
    const settle = (settled: unknown): void => {
      if (isValid(settled)) return;
      this.#write.addFailure(error, check, object, value);
      if (context) addContext(error, [check.key, context]);
    };
    if (result) this.#waitFor((result as PromiseLike<unknown>).then(settle));
    else this.#write.addFailure(error, check, object, value);
    return error;
  }

  /** `holder` is the object or the collection that has `value` at `key`. */
  nested(
    property: PropertyPlan,
    holder: object,
    key: unknown,
    value: unknown,
    given: OpenError,
  ): OpenError {
    if (value === undefined) return given;
    let error = given;
    for (const declaration of property.nested) {
      if (this.#stops(error)) break;
      if (isCollection(value) || value instanceof Object) {
        const children = isCollection(value)
          ? this.#items(property, value, error?.children)
          : this.object(value, error?.children);
        if (children) (error ??= this.#write.open(holder, String(key), value)).children = children;
      } else {
        error ??= this.#write.open(holder, String(key), value);
        this.#write.addNotNested(error, declaration, value);
      }
    }
    return error;
  }

  #items(property: PropertyPlan, collection: Collection, given: Errors): Errors {
    let errors = given;
    (collection instanceof Set ? [...collection] : collection).forEach(
      (item: unknown, key: unknown) => {
        if (this.skips(item)) return;
        const error = this.nested(property, collection, key, item, undefined);
        this.addContexts(error, property.itemContexts);
        errors = added(errors, error);
      },
    );
    return errors;
  }

  addContexts(error: OpenError, contexts: readonly Context[]): void {
    if (!error) return;
    for (const context of contexts) if (error.constraints![context[0]]) addContext(error, context);
  }
}
