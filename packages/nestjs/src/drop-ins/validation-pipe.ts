import { KINDS, type Loading, whenLoaded } from '@mapwright/compat/internal';
import { type Data, isObject } from '@mapwright/core/values';
import {
  type ArgumentMetadata,
  ValidationPipe as NestPipe,
  type ValidationError,
  type ValidationPipeOptions,
} from '@nestjs/common';
import { STEPS } from './installed-pipe.ts';
import { nestedBinaryErrors } from './nested-binary.ts';
import { loadPackages, type Packages, type ValidatorOptions } from './packages.ts';
import { isTidy } from './tidy-data.ts';

/** A key and not a private field, which the proxies of tracing and mocking tools cannot reach. */
const PACKAGES = Symbol('packages');

function isBytes(value: unknown): boolean {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

const Pipe = class ValidationPipe extends NestPipe {
  [PACKAGES]: Loading<Packages>;

  constructor(options?: ValidationPipeOptions) {
    super(options);
    const { validatorPackage, transformerPackage } = options ?? {};
    const inherits = (name: 'loadValidator' | 'loadTransformer'): boolean =>
      this[name] === ValidationPipe.prototype[name];
    const packages = loadPackages(
      inherits('loadValidator') ? validatorPackage : this.loadValidator(validatorPackage),
      inherits('loadTransformer') ? transformerPackage : this.loadTransformer(transformerPackage),
    );
    this[PACKAGES] = packages;
    void whenLoaded(packages, (loaded) => void (this[PACKAGES] = loaded));
  }

  /** Nest's steps for an object, with this pipe's packages. Any other value is left to Nest's. */
  override async transform(given: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const own = this.expectedType ? { ...metadata, metatype: this.expectedType } : metadata;
    const { metatype } = own;
    if (!metatype || !this.toValidate(own))
      return this.isTransformEnabled ? this.transformPrimitive(given, own) : given;
    const loading = this[PACKAGES];
    const { transformer } = loading instanceof Promise ? await loading : loading;
    const isOrdinary =
      given == null || (isObject(given) && !Array.isArray(given) && !isBytes(given));
    if (!isOrdinary || typeof metatype !== 'function' || !STEPS.areKnown)
      return super.transform(given, metadata) as unknown;

    const value: unknown = this.toEmptyIfNil(given, metatype);
    if (STEPS.closesGapsOfInput) this.closeArrayGaps(value);
    this.stripProtoKeys(value);
    const entity = transformer.plainToInstance(metatype, value, this.transformOptions) as Data;
    if (STEPS.closesGapsOfResult) this.closeArrayGaps(entity);

    // A constructor may return another object, which still has to meet the class's rules.
    const standsIn = entity.constructor !== metatype;
    if (standsIn) entity.constructor = metatype;
    let errors: Loading<ValidationError[]>;
    try {
      errors = STEPS.refusesNestedBinary ? this.findNestedBinaryValues(entity) : [];
      if (errors.length === 0)
        errors = await this.validate(entity, optionsOf(this.validatorOptions));
    } finally {
      if (standsIn) Reflect.deleteProperty(entity, 'constructor');
    }
    if (errors.length > 0) {
      if (STEPS.stripsParentValues && this.validatorOptions.validationError?.value === undefined)
        this.stripParentErrorValues(errors);
      throw await this.exceptionFactory(errors);
    }

    if (this.isTransformEnabled) return entity;
    if (value !== given) return given;
    // One option is always there. Any other may have changed the instance, as `whitelist` does.
    return Object.keys(this.validatorOptions).length > 1
      ? transformer.classToPlain(entity, this.transformOptions)
      : value;
  }

  protected override validate(
    object: object,
    options?: ValidatorOptions,
  ): Promise<ValidationError[]> {
    return Promise.resolve(
      whenLoaded(this[PACKAGES], ({ validator }) => validator.validate(object, options)),
    );
  }

  protected override closeArrayGaps(value: unknown): void {
    if (!isTidy(value)) super.closeArrayGaps(value);
  }

  protected override stripProtoKeys(value: unknown): void {
    if (!isTidy(value)) super.stripProtoKeys(value);
  }

  /** Nest's scans every decorated class. Its cache, which the plans make needless, here holds the objects above. */
  protected override findNestedBinaryValues(
    object: unknown,
    above?: Map<unknown, unknown[]>,
    ...rest: []
  ): ValidationError[] {
    if (!isObject(object) || Array.isArray(object)) return [];
    const { validator } = this[PACKAGES] as Packages;
    const declarations = validator.declarationsOf(object.constructor, this.validatorOptions);
    if (!declarations.some(({ type }) => type === KINDS.nested) || above?.has(object)) return [];
    const open = (above ?? new Map<unknown, unknown[]>()).set(object, []);
    const errors = nestedBinaryErrors(object, declarations, (property, value, message) =>
      this.toNestedBinaryError(property, value, message, open, ...rest),
    );
    open.delete(object);
    return errors;
  }
};

function optionsOf(options: ValidationPipeOptions): ValidationPipeOptions {
  return STEPS.hidesTarget
    ? { ...options, validationError: { target: false, ...options.validationError } }
    : options;
}

/** Nest's `ValidationPipe`, on the drop-ins for class-transformer and class-validator. */
export type ValidationPipe = NestPipe;

/**
 * Nest's `ValidationPipe`, on the drop-ins for class-transformer and class-validator.
 *
 * @example
 * app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
 */
export const ValidationPipe: typeof NestPipe = Pipe;
