import { isStackOverflow } from '@mapwright/core/mistakes';
import { overflowError } from '@mapwright/core/running';
import type { ValidationError, ValidatorOptions } from 'class-validator';
import { isDeep } from '../is-deep.ts';
import { withoutEmpty } from './error-writer.ts';
import { inspectLibrary, type Original } from './library.ts';
import type { Declaration } from './metadata.ts';
import { Plans } from './plans.ts';
import { type Errors, Validation } from './validation.ts';

function finalError(error: unknown, input: unknown): unknown {
  return isStackOverflow(error) && isDeep(input) ? overflowError(input) : error;
}

export interface PropertyOfClass {
  readonly owner: unknown;
  readonly name: string;
  readonly skipsNested: boolean;
}

/** Validates by the metadata of one installed class-validator. */
export class Engine {
  readonly #plans: Plans;
  readonly #defaults: ValidatorOptions;

  constructor(original: Original) {
    const library = inspectLibrary(original);
    this.#plans = new Plans(library);
    this.#defaults = { forbidUnknownValues: library.alwaysForbidsUnknown };
  }

  /** The decorators of a class and its ancestors that apply under these options. */
  declarationsOf(target: unknown, options: ValidatorOptions): readonly Declaration[] {
    return this.#plans.of(target, options).declarations;
  }

  validateSync(object: object, options: ValidatorOptions | undefined): ValidationError[] {
    return this.#run(object, options, true, false) as ValidationError[];
  }

  /** Gives a promise only if a rule or a value has to be waited for. `hidesTarget` applies where the options are silent. */
  validate(
    object: object,
    options: ValidatorOptions | undefined,
    hidesTarget = false,
  ): ValidationError[] | Promise<ValidationError[]> {
    return this.#run(object, options, false, hidesTarget);
  }

  /** The rules that `owner` has for one property, on any object. A model checks what it has nested itself. */
  validateProperty(
    { owner, name, skipsNested }: PropertyOfClass,
    object: object,
    options: ValidatorOptions,
  ): ValidationError[] | Promise<ValidationError[]> {
    const found = this.#plans.of(owner, options).properties.find((each) => each.name === name);
    if (!found) return [];
    const call = new Validation(this.#plans, options, false, false);
    const errors = call.property(skipsNested ? { ...found, nested: [] } : found, object, []);
    return call.pending ? this.#finishLater(call, errors, object) : withoutEmpty(errors!);
  }

  #run(
    object: object,
    options: ValidatorOptions | undefined,
    isSync: boolean,
    hidesTarget: boolean,
  ): ValidationError[] | Promise<ValidationError[]> {
    if (options?.enableDebugMessages) this.#warnOfEmptyStorage();
    const call = new Validation(this.#plans, options || this.#defaults, isSync, hidesTarget);
    try {
      const errors = call.object(object, undefined);
      if (call.pending && !isSync) return this.#finishLater(call, errors, object);
      return errors ? withoutEmpty(errors) : [];
    } catch (error) {
      throw finalError(error, object);
    }
  }

  /** As in class-validator, what begins to wait inside a promised value is not waited for. */
  #finishLater(call: Validation, errors: Errors, input: object): Promise<ValidationError[]> {
    return Promise.all(call.pending!).then(
      () => {
        if (call.cycle) throw call.cycle;
        return withoutEmpty(errors!);
      },
      (error: unknown) => {
        throw finalError(error, input);
      },
    );
  }

  #warnOfEmptyStorage(): void {
    if (this.#plans.library.storage().validationMetadatas.size === 0)
      console.warn('No class has a class-validator decorator yet, so nothing is validated.');
  }
}
