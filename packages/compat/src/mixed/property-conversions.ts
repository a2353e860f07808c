import { DefinitionError, MappingError } from '@mapwright/core';
import { type DeclaredOptions, SAME_AS } from '@mapwright/core/declaring';
import { asCallback, fail, guard, issueAt, type StepFunction } from '@mapwright/core/running';
import { type Data, readKey, sharedBetweenCopies } from '@mapwright/core/values';
import { plansFor } from '../class-transformer/class-plan.ts';
import { CLASS_TO_PLAIN, type Direction, PLAIN_TO_CLASS } from '../class-transformer/directions.ts';
import type { Class } from '../class-transformer/key-rules.ts';
import { slotFor } from '../class-transformer/slots.ts';
import { hasStorage } from '../class-transformer/storage.ts';
import { withDefaults } from '../class-transformer/transform.ts';
import { TO_CLASS, TO_PLAIN } from '../class-transformer/transformation-types.ts';
import { Walk } from '../class-transformer/walk.ts';
import { whenLoaded } from '../originals/drop-ins.ts';
import { type Call, validatorOptionsOf } from './dto-calls.ts';
import {
  exposedName,
  NOT_LOADED,
  transformedProperties,
  transformerStorage,
  validatorDeclarations,
} from './old-metadata.ts';
import { walkInCall } from './walk-in-call.ts';

/**
 * How much of a property is left to class-transformer: all, with the choice of whether it is mapped; its
 * value; or only its `@Transform` functions, where the field has a type.
 */
export type Share = 'all' | 'value' | 'transforms';

const adopted = sharedBetweenCopies('adoptedTransformers', new WeakMap<object, Share>());

/** Set if the field's transformer is made of old decorators. */
export function shareOf({ transformer }: DeclaredOptions): Share | undefined {
  return transformer && adopted.get(transformer);
}

interface Conversion {
  readonly target: Class;
  readonly property: string;
  readonly share: Share;
  readonly direction: Direction;
}

/** What `enableImplicitConversion` converts before a `@Transform` runs. Classes are left to the field's type. */
const SCALARS = new Set<unknown>([String, Number, Boolean, Date]);

/** Leaves the value in `result`, now or once its models are mapped. */
function convertKey(
  { target, property, share, direction }: Conversion,
  walk: Walk,
  value: unknown,
  holder: Data,
  result: Data,
): void {
  const plan = plansFor(direction.type, walk.options)(target);
  const key = (direction.type === TO_CLASS && exposedName(target, property)) || property;
  const isOwn = value !== undefined && (direction.type === TO_CLASS || Object.hasOwn(holder, key));
  const isSent = share !== 'all' && value !== undefined;
  const rule = isSent ? plan.ruleOf(key) : plan.ruleIfMapped(key, isOwn);
  if (!rule) return;
  if (share !== 'transforms')
    return walk.key({ ...rule, resultKey: 'value' }, value, holder, result, target);
  const isImplicit = !rule.declaredType && SCALARS.has(rule.implicitType);
  const given = isImplicit ? walk.value(value, slotFor(value, rule.implicitType)) : value;
  result.value = walk.transform(rule, given, holder);
}

/** Where class-transformer is not installed, there is nothing for it to do. */
function unconverted({ target, property }: Conversion, value: unknown): unknown {
  if (!transformedProperties(target).has(property)) return value;
  throw new DefinitionError([`${target.name}.${property}: ${NOT_LOADED}`]);
}

/** Under `whitelist` a property without a rule was never set, and an `@Expose` alone must not open it. */
function refusalOfUnlisted(value: unknown, call: Call): { result: unknown } | undefined {
  const { whitelist, forbidNonWhitelisted } = validatorOptionsOf(call, true);
  if (!whitelist) return undefined;
  const isRefused = forbidNonWhitelisted && value !== undefined;
  return { result: isRefused ? fail('unknown_key', 'is not a known key') : undefined };
}

function makerFor(conversion: Conversion): Parameters<typeof asCallback>[0] {
  const { target, property, share, direction } = conversion;
  const isUnlisted =
    share === 'all' &&
    direction.type === TO_CLASS &&
    !validatorDeclarations(target).some(({ propertyName }) => propertyName === property);
  const make = (name: Parameters<typeof guard>[0]): StepFunction => {
    const atDepth = (depth: number): StepFunction =>
      guard(name, (value: unknown, holder, _result, call) => {
        const refusal = isUnlisted && refusalOfUnlisted(value, call);
        if (refusal) return refusal.result;
        if (!hasStorage()) return unconverted(conversion, value);
        const result: Data = {};
        const walked = walkInCall(direction, call, depth, value, (walk) =>
          convertKey(conversion, walk, value, holder, result),
        );
        return whenLoaded(walked, ({ issues }) => {
          if (issues.length === 0) return readKey(result, 'value');
          throw new MappingError(issues.map((issue) => issueAt(issue.path.slice(1), issue)));
        });
      });
    return (value, depth, ...rest) => atDepth(depth)(value, depth, ...rest);
  };
  // Without a `@Type`, a `@Transform` was written for the value as it is sent.
  const comesFirst =
    share === 'transforms' && !transformerStorage(target)!.findTypeMetadata(target, property);
  return { make, runsOnEmpty: true, givesAnyKind: true, comesFirst };
}

/** The transformer and the reverser that do what class-transformer would with a property. */
export function conversionsOf(target: Class, property: string, share: Share): DeclaredOptions {
  const forth = { target, property, share, direction: PLAIN_TO_CLASS };
  // What one class's decorators have converted is not converted again for a relative.
  const transformer = Object.assign(asCallback(makerFor(forth)), { [SAME_AS]: adopted });
  adopted.set(transformer, share);
  if (share === 'transforms' && !hasTransforms(target, property, TO_PLAIN))
    return { transformer, reverser: 'identity' };
  // GraphQL reads nested objects itself, and calls the reverser for the transforms alone.
  const transformsAlone = (value: unknown, instance: Data): unknown => {
    if (!hasStorage()) return value;
    const walk = new Walk(CLASS_TO_PLAIN, withDefaults(undefined));
    return walk.transform(
      plansFor(TO_PLAIN, walk.options)(target).ruleOf(property),
      value,
      instance,
    );
  };
  const back = makerFor({ ...forth, direction: CLASS_TO_PLAIN });
  return { transformer, reverser: asCallback(back, transformsAlone) };
}

export function hasTransforms(target: Class, property: string, type: Direction['type']): boolean {
  return !!transformerStorage(target)?.findTransformMetadatas(target, property, type).length;
}
