import type { ValidationArguments, ValidationError, ValidatorOptions } from 'class-validator';
import type { Check, Context } from './class-plan.ts';
import type { Library } from './library.ts';
import { type Declaration, KINDS } from './metadata.ts';

function constraintText(constraint: unknown): string {
  if (Array.isArray(constraint)) return constraint.join(', ');
  return String(typeof constraint === 'symbol' ? constraint.description : constraint);
}

export function argumentsOf(
  { propertyName, constraints }: Declaration,
  targetName: string,
  object: object,
  value: unknown,
): ValidationArguments {
  return { targetName, property: propertyName, object, value, constraints };
}

export function addContext(error: ValidationError, [key, context]: Context): void {
  const contexts = (error.contexts ??= {});
  contexts[key] = Object.assign((contexts[key] as object | undefined) || {}, context);
}

/** Drops the errors that were opened for an answer which turned out well. */
export function withoutEmpty(errors: readonly ValidationError[]): ValidationError[] {
  return errors.filter((error) => {
    error.children &&= withoutEmpty(error.children);
    if (Object.keys(error.constraints ?? {}).length > 0) return true;
    if (error.children!.length === 0) return false;
    return delete error.constraints;
  });
}

/** Makes the errors of one call, with the keys of class-validator's in their order. */
export class ErrorWriter {
  readonly #library: Library;
  readonly #options: ValidatorOptions;
  readonly #parts: Record<string, unknown>;

  constructor(library: Library, options: ValidatorOptions, hidesTarget: boolean) {
    this.#library = library;
    this.#options = options;
    this.#parts = { target: !hidesTarget, ...options.validationError };
  }

  #shows(part: 'target' | 'value'): boolean {
    const setting = this.#parts[part];
    return setting === undefined || setting === true;
  }

  open(target: object, property: string | undefined, value: unknown): ValidationError {
    const error = new this.#library.ValidationError();
    if (this.#shows('target')) error.target = target;
    if (property === undefined || this.#shows('value')) error.value = value;
    error.property = property!;
    error.children = [];
    error.constraints = {};
    return error;
  }

  unknownValue(object: object): ValidationError {
    const error = this.open(object, undefined, undefined);
    error.constraints!.unknownValue = 'an unknown value was passed to the validate function';
    return error;
  }

  notAllowed(object: object, key: string, value: unknown): ValidationError {
    const error = this.open(object, key, value);
    error.constraints![KINDS.allowed] = `property ${key} should not exist`;
    error.children = undefined;
    return error;
  }

  addFailure(error: ValidationError, check: Check, object: object, value: unknown): void {
    const { declaration, holder, targetName, key } = check;
    const parameters = argumentsOf(declaration, targetName, object, value);
    const hasDefault =
      !declaration.message &&
      !this.#options.dismissDefaultMessages &&
      typeof holder.instance.defaultMessage === 'function';
    const message = hasDefault
      ? holder.instance.defaultMessage!(parameters)
      : declaration.message || '';
    (error.constraints ??= {})[key] = this.#fill(message, parameters);
  }

  /** class-validator passes the class where the object belongs, so `$target` is "Function" here. */
  addNotNested(error: ValidationError, declaration: Declaration, value: unknown): void {
    const { target, message } = declaration;
    const parameters = argumentsOf(declaration, target.constructor.name, target, value);
    error.constraints![KINDS.nested] = this.#fill(message || '', parameters);
  }

  /** Each token is replaced in the result of the last, and `$&` in a replacement is a pattern. */
  #fill(message: unknown, parameters: ValidationArguments): string {
    const given: unknown =
      typeof message === 'function'
        ? (message as (parameters: ValidationArguments) => unknown)(parameters)
        : typeof message === 'string'
          ? message
          : undefined;
    let text = given as string;
    if (!text) return text;
    const { constraints, property, targetName } = parameters;
    const value: unknown = parameters.value;
    if (Array.isArray(constraints)) {
      constraints.forEach((constraint, at) => {
        const token = `$constraint${at + 1}`;
        if (text.includes(token)) text = text.replaceAll(token, constraintText(constraint));
      });
    }
    const isScalar = typeof value === 'number' || typeof value === 'boolean';
    if (typeof value === 'string' || (isScalar && this.#library.quotesNumbers))
      text = text.replaceAll('$value', String(value));
    return text.replaceAll('$property', property).replaceAll('$target', targetName);
  }
}
