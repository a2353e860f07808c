import {
  adoptMixedClasses,
  type Declaration,
  isDropIn,
  KINDS,
  type Loading,
  toInstanceWithModels,
  trustingMapped,
  whenLoaded,
} from '@mapwright/compat/internal';
import type { Issue } from '@mapwright/core';
import { type Data, isObject } from '@mapwright/core/values';
import {
  type ArgumentMetadata,
  ValidationPipe as NestPipe,
  Optional,
  type ValidationError,
  type ValidationPipeOptions,
} from '@nestjs/common';
import { dtoOptionsOf, KNOWS_MODELS } from '../dto-options.ts';
import { isArgument } from '../graphql/is-argument.ts';
import { errorsOfInput, objectExpected } from './errors-of-input.ts';
import { STEPS } from './installed-pipe.ts';
import { isForMapwright, transformModel, withIssues } from './models-in-pipe.ts';
import { nestedBinaryErrors } from './nested-binary.ts';
import { loadPackages, optionsOf, type Packages, type ValidatorOptions } from './packages.ts';
import { isTidy } from './tidy-data.ts';

// Keys and not private members, which the proxies of tracing and mocking tools cannot reach.
const PACKAGES = Symbol('packages');
const TRANSFORM = Symbol('transform');
const STOCK = Symbol('stock');

const Pipe = class ValidationPipe extends NestPipe {
  static {
    // Some releases of Nest do not inherit this mark.
    Optional()(this, undefined, 0);
  }

  /** Where neither a subclass nor a spy has replaced these, steps can be merged. */
  static readonly [STOCK]: Data = Object.fromEntries(
    ['validate', 'closeArrayGaps', 'stripProtoKeys'].map((name) => [
      name,
      Reflect.get(this.prototype, name),
    ]),
  );

  [PACKAGES]: Loading<Packages>;

  get [KNOWS_MODELS](): boolean {
    return true;
  }

  constructor(options?: ValidationPipeOptions) {
    super(options);
    const { validatorPackage, transformerPackage } = options ?? {};
    const inherits = (name: 'loadValidator' | 'loadTransformer'): boolean =>
      this[name] === ValidationPipe.prototype[name];
    const packages = loadPackages(
      inherits('loadValidator') ? validatorPackage : this.loadValidator(validatorPackage),
      inherits('loadTransformer') ? transformerPackage : this.loadTransformer(transformerPackage),
    );
    const adopting = adoptMixedClasses();
    this[PACKAGES] = whenLoaded(packages, (loaded) => whenLoaded(adopting, () => loaded));
    void whenLoaded(this[PACKAGES], (loaded) => void (this[PACKAGES] = loaded));
  }

  override transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const packages = this[PACKAGES];
    if (packages instanceof Promise)
      return packages.then(() => ValidationPipe.prototype.transform.call(this, value, metadata));
    const own = this.expectedType ? { ...metadata, metatype: this.expectedType } : metadata;
    if (isForMapwright(value, own) && this.toValidate(own))
      return transformModel(this, value, own, (errors) => this.exceptionFactory(errors));
    // swc records an enum's object as the type, and the drop-ins have nothing to do for that.
    return STEPS.areKnown && typeof own.metatype !== 'object'
      ? this[TRANSFORM](value, own, packages)
      : super.transform(value, metadata);
  }

  /** Nest's steps, with this pipe's packages in place of the shared ones. */
  async [TRANSFORM](
    given: unknown,
    metadata: ArgumentMetadata,
    { transformer, validator }: Packages,
  ): Promise<unknown> {
    const { metatype } = metadata;
    if (!metatype || !this.toValidate(metadata))
      return this.isTransformEnabled ? this.transformPrimitive(given, metadata) : given;
    const value: unknown = this.toEmptyIfNil(given, metatype);
    const stock = ValidationPipe[STOCK];
    const isStock =
      this.validate === stock.validate &&
      this.closeArrayGaps === stock.closeArrayGaps &&
      this.stripProtoKeys === stock.stripProtoKeys;
    let result: Data | undefined;
    let errors: Loading<ValidationError[]>;
    /** Set if the value holds a model. */
    let ofModels: readonly Issue[] | undefined;
    // What is no instance still has to meet the class's rules: under its name, or through an empty object.
    let [isLeaf, isForeign] = [false, false];
    try {
      const needsGuards = !isStock || !isTidy(value);
      if (needsGuards && STEPS.closesGapsOfInput) this.closeArrayGaps(value);
      isLeaf = this.isPrimitive(value) || (STEPS.knowsBinary && this.isBinary(value));
      if (needsGuards) this.stripProtoKeys(value);
      const built: ReturnType<typeof toInstanceWithModels> = isDropIn(transformer)
        ? toInstanceWithModels(metatype, value, this.transformOptions, () =>
            dtoOptionsOf(this, isArgument(metatype, metadata)),
          )
        : { value: transformer.plainToInstance(metatype, value, this.transformOptions) };
      const settled = built.settling && (await built.settling);
      result = (settled ?? built).value as Data;
      ofModels = settled?.issues;
      const options = ofModels ? trustingMapped(this.validatorOptions) : this.validatorOptions;
      if (STEPS.closesGapsOfResult) this.closeArrayGaps(result);
      isForeign = result.constructor !== metatype;
      const subject = isForeign && isLeaf ? { constructor: metatype } : result;
      if (isForeign) subject.constructor = metatype;
      errors = STEPS.refusesNestedBinary ? this.findNestedBinaryValues(subject) : [];
      if (errors.length === 0) {
        errors = isStock
          ? validator.validate(subject, options, STEPS.hidesTarget)
          : this.validate(subject, optionsOf(options, STEPS.hidesTarget));
        if (!Array.isArray(errors)) errors = await errors;
      }
    } catch (error) {
      errors = errorsOfInput(error, value);
    } finally {
      if (isForeign && !isLeaf && STEPS.removesStandIn)
        Reflect.deleteProperty(result!, 'constructor');
    }
    if (ofModels) withIssues(errors, ofModels, metadata);
    if (
      STEPS.stripsParentValues &&
      errors.length > 0 &&
      this.validatorOptions.validationError?.value === undefined
    )
      this.stripParentErrorValues(errors);
    const isNoObject = STEPS.refusesNonObjects && isForeign && (isLeaf || Array.isArray(value));
    if (errors.length === 0 && isNoObject && (await this.hasValidationRules(metatype)))
      errors = [objectExpected(metadata)];
    if (errors.length > 0) throw await this.exceptionFactory(errors);

    // A model is what its fields have made of the input, which no plain object stands for.
    if (this.isTransformEnabled || ofModels) return result;
    if (value !== given) return given;
    // One option is always there. Any other may have changed the instance, as `whitelist` does.
    return Object.keys(this.validatorOptions).length > 1
      ? transformer.classToPlain(result, this.transformOptions)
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

  /** Nest's scans every decorated class. `seen` has the declarations by class, and the objects above this one. */
  protected override findNestedBinaryValues(
    object: unknown,
    seen?: Map<unknown, unknown[]>,
    ...rest: []
  ): ValidationError[] {
    if (!isObject(object) || Array.isArray(object)) return [];
    const { constructor } = object;
    let declarations = seen?.get(constructor) as readonly Declaration[] | undefined;
    if (!declarations) {
      const { validator } = this[PACKAGES] as Packages;
      declarations = validator.declarationsOf(constructor, this.validatorOptions);
      seen?.set(constructor, declarations as Declaration[]);
    }
    if (!declarations.some(({ type }) => type === KINDS.nested) || seen?.has(object)) return [];
    const inner = (seen ?? new Map<unknown, unknown[]>()).set(object, []);
    const errors = nestedBinaryErrors(object, declarations, (property, value, message) =>
      this.toNestedBinaryError(property, value, message, inner, ...rest),
    );
    inner.delete(object);
    return errors;
  }
};

/** Nest's `ValidationPipe`, on the drop-ins for class-transformer and class-validator. */
export type ValidationPipe = NestPipe;

/**
 * Nest's `ValidationPipe`, on the drop-ins for class-transformer and class-validator.
 *
 * @example
 * app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
 */
export const ValidationPipe: typeof NestPipe = Pipe;
