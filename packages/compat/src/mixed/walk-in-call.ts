import { type Issue, MappingError } from '@mapwright/core';
import { issueAt } from '@mapwright/core/running';
import { DeferredModels, type Refusal } from '../class-transformer/deferred-models.ts';
import type { Direction } from '../class-transformer/directions.ts';
import { finalError } from '../class-transformer/failures.ts';
import { withDefaults } from '../class-transformer/transform.ts';
import { TO_CLASS } from '../class-transformer/transformation-types.ts';
import { Walk } from '../class-transformer/walk.ts';
import type { Loading } from '../originals/drop-ins.ts';
import { type Call, modelOptionsOf, transformOptionsOf } from './dto-calls.ts';

export interface Walked {
  readonly value: unknown;
  /** Those of the models in it. */
  readonly issues: Issue[];
}

export function issuesOfRefusals(refusals: readonly Refusal[], name: 'key' | 'property'): Issue[] {
  return refusals.flatMap(({ steps, issues }) => {
    const path = steps.map((step) => (typeof step === 'number' ? step : step[name]));
    return issues.map((issue) => issueAt([...path, ...issue.path], issue));
  });
}

/** Does class-transformer's work as one step of a model's call. An async call also waits for the models inside. */
export function walkInCall(
  direction: Direction,
  call: Call,
  depth: number,
  input: unknown,
  work: (walk: Walk) => unknown,
): Loading<Walked> {
  if (depth >= call.maxDepth)
    throw new MappingError([{ code: 'too_deep', path: [], message: 'is nested too deeply' }]);
  const options = modelOptionsOf(call, depth);
  const deferred = call.async && direction.type === TO_CLASS ? new DeferredModels() : undefined;
  let walked: unknown;
  try {
    walked = work(
      new Walk(direction, withDefaults(transformOptionsOf(call)), { options, deferred }),
    );
  } catch (error) {
    throw finalError(error, input);
  }
  if (!deferred?.count) return { value: walked, issues: [] };
  return deferred
    .settle(walked, options)
    .then(({ value, refusals }) => ({ value, issues: issuesOfRefusals(refusals, 'key') }));
}
