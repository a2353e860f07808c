import { MappingError } from '@mapwright/core';
import type { TypeContext, ValueTypeDefinition } from '@mapwright/core/declaring';
import {
  callbackName,
  andThen,
  guard,
  type Converter,
  invalidType,
  type StepFunction,
} from '@mapwright/core/running';
import { isRecord, readKey, recordFrom } from '@mapwright/core/values';
import { foreignType } from '../class-transformer/as-field-type.ts';
import { PLAIN_TO_CLASS } from '../class-transformer/directions.ts';
import type { Class } from '../class-transformer/key-rules.ts';
import { asClass, slotFor } from '../class-transformer/slots.ts';
import { hasMetadata, hasStorage } from '../class-transformer/storage.ts';
import { loadValidator, whenLoaded } from '../originals/drop-ins.ts';
import { validatorOptionsOf } from './dto-calls.ts';
import { failureOr, issuesOf } from './error-trees.ts';
import { knownProperties, NOT_LOADED, validatorDeclarations } from './old-metadata.ts';
import { canConstruct } from './probe-mapped-type.ts';
import { type Walked, walkInCall } from './walk-in-call.ts';

interface Built extends Walked {
  readonly isFromSource: boolean;
}

type PlanNode = ReturnType<ValueTypeDefinition['plan']>;

function initialKeys(target: Class): string[] {
  return canConstruct(target) ? Object.keys(new target()) : [];
}

function building(target: Class, context: TypeContext): StepFunction {
  const name = callbackName('class-transformer class', context);
  const build = (depth: number): StepFunction =>
    guard(name, (input: unknown, _source, _target, call) => {
      if (!isRecord(input)) return invalidType('object', input);
      if (context.direction !== 'in' || input instanceof target)
        return { value: input, issues: [], isFromSource: false };
      const walked = walkInCall(PLAIN_TO_CLASS, call, depth, input, (walk) =>
        walk.value(input, slotFor(input, target)),
      );
      return whenLoaded(walked, (done) => ({ ...done, isFromSource: true }));
    });
  return (input, depth, ...rest) => build(depth)(input, depth, ...rest);
}

function checking(target: Class, context: TypeContext): StepFunction {
  const hasRules = validatorDeclarations(target).length > 0;
  return guard(callbackName('rule', context), (built: Built, _source, _target, call) => {
    const { value, issues, isFromSource } = built;
    const fatal = issues.filter(({ code }) => code === 'too_deep');
    if (fatal.length > 0) throw new MappingError(fatal);
    if (!hasRules) return failureOr(value, issues);
    const options = validatorOptionsOf(call, isFromSource);
    const errors = whenLoaded(loadValidator(), (engine) =>
      engine.validate(value as object, options),
    );
    return whenLoaded(errors, (found) =>
      failureOr(value, [...issuesOf(found, isFromSource), ...issues]),
    );
  });
}

/** An instance is written as class-transformer would. Any other object, such as a row, has only what the class declares. */
function writing(target: Class, foreign: ValueTypeDefinition, context: TypeContext): PlanNode {
  const node = foreign.plan(context) as Extract<PlanNode, { kind: 'scalar' }>;
  const declared = [...new Set([...knownProperties(target), ...initialKeys(target)])];
  const convert: Converter = (value, ...rest) => {
    if (!isRecord(value) || value instanceof target) return node.convert(value, ...rest);
    const shown = context.shownPart(value);
    const keys = declared.filter((key) => readKey(shown, key) !== undefined);
    return node.convert(
      recordFrom(
        keys,
        keys.map((key) => shown[key]),
      ),
      ...rest,
    );
  };
  return { ...node, convert };
}

/** A class with the old decorators alone, as the type of a field. Both libraries do their work on it. */
export function dtoType(candidate: unknown): ValueTypeDefinition | undefined {
  const target = asClass(candidate);
  if (
    !target ||
    !(validatorDeclarations(target).length > 0 || (hasStorage() && hasMetadata(target)))
  )
    return undefined;
  const foreign = foreignType(target);
  return {
    ...foreign,
    plan(context) {
      if (!hasStorage()) return context.mistake(`${target.name} ${NOT_LOADED}`);
      if (context.direction === 'out') return writing(target, foreign, context);
      const [build, check] = [building(target, context), checking(target, context)];
      const convert: StepFunction = (input, ...rest) =>
        andThen(build(input, ...rest), (built) => check(built, ...rest));
      return { kind: 'scalar', expected: 'object', convert };
    },
  };
}
