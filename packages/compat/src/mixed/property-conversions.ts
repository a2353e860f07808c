import { DefinitionError, MappingError } from '@mapwright/core';
import type { DeclaredOptions } from '@mapwright/core/declaring';
import { asCallback, guard, issueAt, type StepFunction } from '@mapwright/core/running';
import { type Data, readKey, sharedBetweenCopies } from '@mapwright/core/values';
import { plansFor } from '../class-transformer/class-plan.ts';
import { CLASS_TO_PLAIN, type Direction, PLAIN_TO_CLASS } from '../class-transformer/directions.ts';
import type { Class } from '../class-transformer/key-rules.ts';
import { hasStorage } from '../class-transformer/storage.ts';
import { TO_CLASS, TO_PLAIN } from '../class-transformer/transformation-types.ts';
import type { Walk } from '../class-transformer/walk.ts';
import { whenLoaded } from '../originals/drop-ins.ts';
import {
  exposedName,
  NOT_LOADED,
  transformedProperties,
  transformerStorage,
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
  if (share === 'transforms') result.value = walk.transform(rule, value, holder);
  else walk.key({ ...rule, resultKey: 'value' }, value, holder, result, target);
}

/** Where class-transformer is not installed, there is nothing for it to do. */
function unconverted({ target, property }: Conversion, value: unknown): unknown {
  if (!transformedProperties(target).has(property)) return value;
  throw new DefinitionError([`${target.name}.${property}: ${NOT_LOADED}`]);
}

function callbackFor(conversion: Conversion): () => never {
  const make = (name: Parameters<typeof guard>[0]): StepFunction => {
    const atDepth = (depth: number): StepFunction =>
      guard(name, (value: unknown, holder, _result, call) => {
        if (!hasStorage()) return unconverted(conversion, value);
        const result: Data = {};
        const walked = walkInCall(conversion.direction, call, depth, value, (walk) =>
          convertKey(conversion, walk, value, holder, result),
        );
        return whenLoaded(walked, ({ issues }) => {
          if (issues.length === 0) return readKey(result, 'value');
          throw new MappingError(issues.map((issue) => issueAt(issue.path.slice(1), issue)));
        });
      });
    return (value, depth, ...rest) => atDepth(depth)(value, depth, ...rest);
  };
  return asCallback({ make, runsOnEmpty: true, givesAnyKind: true });
}

/** The transformer and the reverser that do what class-transformer would with a property. */
export function conversionsOf(target: Class, property: string, share: Share): DeclaredOptions {
  const transformer = callbackFor({ target, property, share, direction: PLAIN_TO_CLASS });
  adopted.set(transformer, share);
  const isWrittenAsItIs = share === 'transforms' && !hasTransforms(target, property, TO_PLAIN);
  return {
    transformer,
    reverser: isWrittenAsItIs
      ? 'identity'
      : callbackFor({ target, property, share, direction: CLASS_TO_PLAIN }),
  };
}

export function hasTransforms(target: Class, property: string, type: Direction['type']): boolean {
  return !!transformerStorage(target)?.findTransformMetadatas(target, property, type).length;
}
