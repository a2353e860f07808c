import { type FieldPath, pathsOfField } from '../access/model-paths.ts';
import type { Place } from '../access/places.ts';
import type { Transformer } from '../contracts/field-options.ts';
import type { Field } from '../contracts/model.ts';
import type { FieldPlan, PlanNode, Step, StepFunction } from '../contracts/nodes.ts';
import type { FieldScope } from '../contracts/planning.ts';
import type { TypeContext } from '../contracts/type-definition.ts';
import { instanceCopier } from '../copy/copy-instance.ts';
import { deepCopy } from '../copy/deep-copy.ts';
import { andThen, SKIPPED } from '../issues/halt.ts';
import { isOptionalByItself, isUnsent, propertyPathOf, sourcePathsOf } from '../model/fields.ts';
import { unknownKeysOf } from '../model/variant.ts';
import type { Path } from '../paths/path.ts';
import { isPlainPath, readPath, spellPath } from '../paths/read-path.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { makerOf, sourceStep, transformerStep } from '../runtime/callback-steps.ts';
import { guard } from '../runtime/callbacks.ts';
import { resolveType } from '../types/resolve-type.ts';
import { type Data, isBlank, isObject } from '../values/records.ts';
import {
  absenceSteps,
  demandingSteps,
  presenceSteps,
  ruleSteps,
  withholdingSteps,
} from './constraint-steps.ts';
import { planValue } from './field-scope.ts';
import { asOneValue } from './gather.ts';
import { planPropertyWrite } from './property-access.ts';

type Placed = Pick<FieldPlan, 'read' | 'locate'>;

function planGatherRead(field: Field, paths: readonly Path[], ignoreCase: boolean): Placed {
  const partAt = (source: Data, path: Path): unknown => {
    const part = readPath(source, path, ignoreCase);
    return isUnsent(field, part) ? undefined : part;
  };
  return {
    read: {
      kind: 'custom',
      read: (source) => asOneValue(paths.map((path) => partAt(source, path))),
    },
    locate(inner, source) {
      const own = typeof inner[0] === 'number' ? paths[inner[0]] : undefined;
      return [...spellPath(source, own ?? paths[0]!, ignoreCase), ...inner.slice(own ? 1 : 0)];
    },
  };
}

function planRead({ field, context: { ignoreCase } }: FieldScope, type?: PlanNode): Placed {
  // What is derived has no place in the source, so its issues go by the field's name.
  if (field.isDerived)
    return {
      read: { kind: 'path', path: [] },
      locate: (inner) => [...propertyPathOf(field), ...inner],
    };
  if (field.gather) return planGatherRead(field, field.gather, ignoreCase);
  const paths = sourcePathsOf(field);
  const isSent = (value: unknown): boolean =>
    !isUnsent(field, value) && !(type?.skipsBlank && isBlank(value));
  const pathIn = (source: Data): Path =>
    (paths.length > 1 &&
      (paths.find((path) => isSent(readPath(source, path, ignoreCase))) ??
        paths.find((path) => readPath(source, path, ignoreCase) !== undefined))) ||
    field.src;
  const isDirect = paths.length === 1 && !ignoreCase && isPlainPath(field.src);
  return {
    read: isDirect
      ? { kind: 'path', path: field.src }
      : { kind: 'custom', read: (source) => readPath(source, pathIn(source), ignoreCase) },
    locate: (inner, source) => [...spellPath(source, pathIn(source), ignoreCase), ...inner],
  };
}

export function conditionSteps({ field: { options, key }, context }: FieldScope): Step[] {
  const { when } = options;
  if (!when) return [];
  const ask = sourceStep(when, callbackName('condition', context), key);
  const run: StepFunction = (value, depth, call, source, target) =>
    andThen(ask(value, depth, call, source, target), (answer) => (answer ? value : SKIPPED));
  return [{ kind: 'condition', run }];
}

export function converterSteps({ converter, context }: FieldScope): Step[] {
  if (!converter) return [];
  const run = guard(callbackName('converter', context), (value, source, target, call) =>
    converter(value, source, target, call.options),
  );
  return [{ kind: 'apply', role: 'converter', on: 'both', run }];
}

export function transformerSteps({ field: { options, key }, context }: FieldScope): Step[] {
  if (!options.transformer) return [];
  return [options.transformer].flat().map((transform: Transformer) => ({
    kind: 'apply',
    role: 'transformer',
    on: options.always || makerOf(transform)?.runsOnEmpty ? 'both' : 'value',
    run: transformerStep(transform, callbackName('transformer', context), key),
  }));
}

/** Gives each instance a value of its own. */
function copierOf(given: unknown, role: string, cure: string, context: TypeContext): () => unknown {
  if (!isObject(given)) return () => given;
  const copyUnknown = (object: object): unknown =>
    Object.isFrozen(object)
      ? object
      : context.mistake(`every instance would share this ${role}; ${cure}: () => new ...`);
  const copy = (): unknown => deepCopy(given, instanceCopier(copyUnknown));
  // A trial copy reports what cannot be copied while mistakes are still being collected.
  copy();
  return copy;
}

function derivingSteps({ field: { options, key, isDerived }, context }: FieldScope): Step[] {
  if (!isDerived) return [];
  const compute = options.compute ?? copierOf(options.value, 'value', 'use compute', context);
  const run = sourceStep(compute, callbackName('computation', context), key);
  return [{ kind: 'apply', role: 'computation', on: 'value', run }];
}

function defaultSteps({ field, context }: FieldScope): Step[] {
  const given = field.options.default;
  if (given === undefined) return [];
  const create =
    typeof given === 'function'
      ? (given as () => unknown)
      : copierOf(given, 'default', 'give a factory', context);
  const run = guard(callbackName('default', context), (value) =>
    value === null ? null : create(),
  );
  return [{ kind: 'apply', role: 'default', on: 'empty', run }];
}

/** What happens to a property's final value. `demands` may ask for one that is absent. */
export function settlingSteps(
  scope: FieldScope,
  expected: string,
  isExpected = true,
  demands = demandingSteps(scope),
): Step[] {
  return defaultSteps(scope).concat(
    demands,
    presenceSteps(scope, expected, scope.field.required && isExpected),
    ruleSteps(scope, isExpected),
  );
}

/** What happens to a value once it has its type. */
export function finishingSteps(scope: FieldScope, expected: string): Step[] {
  return transformerSteps(scope).concat(settlingSteps(scope, expected));
}

/** A flattened model has no key of its own, so it is there if one of its keys is. */
function optionalFlatteningSteps({ field, model, variant, isFlattened }: FieldScope): Step[] {
  if (!isFlattened || !isOptionalByItself(field)) return [];
  const paths = pathsOfField(field, model, 'in', variant);
  const isSent = (source: unknown, { path, ignoreCase, field: inner }: FieldPath): boolean => {
    const { options } = inner;
    const value = readPath(source, path, ignoreCase);
    const keepsBlank = !('type' in options) || options.type === String;
    return !isUnsent(inner, value) && (keepsBlank || !isBlank(value));
  };
  const run: StepFunction = (source) =>
    paths.some((each) => isSent(source, each)) ? source : undefined;
  return [{ kind: 'apply', role: 'flattening', on: 'value', run }];
}

/** From the source to the property. `withheld` are the places in its value that the call may not set. */
export function planInputField(scope: FieldScope, withheld: readonly Place[]): FieldPlan {
  const { field, model, variant } = scope;
  if (field.isComputed) scope.context.mistake("a getter cannot be only: 'in'");
  const type = scope.isTyped && !scope.converter ? planValue(scope) : undefined;
  const { read, locate } = planRead(scope, type);
  const converting: Step[] = type ? [{ kind: 'convert', type }] : converterSteps(scope);
  const withholding = withholdingSteps(withheld, unknownKeysOf(model, variant) === 'reject');
  // Pairs, or text for a codec, show their keys only once they are converted.
  const isKeyedLate =
    withholding.length > 0 &&
    ['keyed', 'codec', 'alternatives', 'encoded'].includes(resolveType(scope.type).kind);
  const expected = type?.expected ?? 'a value';
  const transformsFirst = makerOf(field.options.transformer)?.comesFirst;
  const steps = conditionSteps(scope).concat(
    absenceSteps(scope),
    derivingSteps(scope),
    optionalFlatteningSteps(scope),
    field.isDerived ? [] : withholding,
    transformsFirst ? transformerSteps(scope) : [],
    converting,
    isKeyedLate ? withholding : [],
    (transformsFirst ? settlingSteps : finishingSteps)(scope, expected),
  );
  const write = planPropertyWrite(field, model, variant);
  return { field, read, steps, write, locate, withheld: withheld.map(({ path }) => path) };
}
