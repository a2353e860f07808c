import type { StepFunction } from '../contracts/nodes.ts';
import type { RuleDefinition, RuleFinding } from '../contracts/rule.ts';
import { andThen, Halt, isPending, whenSettled } from '../issues/halt.ts';
import type { OpenIssue } from '../issues/issue.ts';
import { createIssue, renderMessage } from '../issues/messages.ts';
import { isMap } from '../values/built-ins.ts';
import { isIterable, isPlainObject } from '../values/records.ts';
import type { StepName } from './callback-name.ts';
import { makerOf } from './callback-steps.ts';
import { guard } from './callbacks.ts';
import { combine, invalidType, isFinal } from './failures.ts';
import { convertEach } from './items.ts';
import { drain } from './read-items.ts';

function issueOf(rule: RuleDefinition, finding?: RuleFinding): OpenIssue {
  const standard = finding?.message ?? renderMessage(rule.standardMessage, rule.params);
  const issue = createIssue(rule.code, standard, rule.params);
  if (rule.message !== undefined) issue.message = renderMessage(rule.message, rule.params);
  if (finding) issue.path = finding.path;
  return issue;
}

function checkOne(rule: RuleDefinition, name: StepName): StepFunction {
  const test =
    makerOf(rule.test)?.make(name, rule.field ?? '') ??
    guard(name, (value, _source, target, call) => rule.test(value, target, call.context));
  const judge = (verdict: unknown): Halt | undefined => {
    if (!rule.findings) return verdict ? undefined : new Halt([issueOf(rule)]);
    const issues = rule.findings(verdict).map((finding) => issueOf(rule, finding));
    return issues.length > 0 ? new Halt(issues) : undefined;
  };
  return (value, depth, call, source, target) => {
    if (value == null && !rule.checksEmpty) return undefined;
    if (rule.accepts?.(value) === false) return invalidType(rule.expected!, value);
    return andThen(test(value, depth, call, source, target), judge);
  };
}

function checkEach(check: StepFunction): StepFunction {
  return (value, depth, call, source, target) => {
    if (value == null) return undefined;
    const entries = isPlainObject(value) ? Object.entries(value) : isMap(value) && [...value];
    if (!entries && !isIterable(value)) return invalidType('array', value);
    const items = entries ? entries.map(([, item]): unknown => item) : drain(value as unknown[]);
    if (items instanceof Halt) return items;
    const keys = entries ? entries.map(([key]) => String(key)) : undefined;
    const checkAt = (index: number): unknown => check(items[index], depth, call, source, target);
    return convertEach(items.length, checkAt, call, keys);
  };
}

/** A check gives a failure, or anything else when the value is fine. */
export function ruleCheck(rule: RuleDefinition, name: StepName): StepFunction {
  return rule.each ? checkEach(checkOne(rule, name)) : checkOne(rule, name);
}

/** Several rules would each report the same wrong kind of value. */
function withoutRepeats(failure: Halt, earlier: Halt | undefined): Halt {
  if (!earlier || failure.trail) return failure;
  const isRepeat = (issue: OpenIssue): boolean =>
    issue.code === 'invalid_type' &&
    earlier.issues.some(({ code, path }) => code === issue.code && path[0] === issue.path[0]);
  return new Halt(failure.issues.filter((issue) => !isRepeat(issue)));
}

/** Runs the checks in order, all or up to the first failure, and gives the value back unless one fails. */
export function allChecks(checks: readonly StepFunction[], bails = false): StepFunction {
  return (value, depth, call, source, target) => {
    let failure: Halt | undefined;
    let next = 0;
    const proceed = (previous: unknown): unknown => {
      let result = previous;
      while (!isPending(result)) {
        if (result instanceof Halt) failure = combine(failure, withoutRepeats(result, failure));
        if (next === checks.length || (bails && failure) || isFinal(failure, call))
          return failure ?? value;
        result = checks[next++]!(value, depth, call, source, target);
      }
      return whenSettled(result, proceed);
    };
    return proceed(undefined);
  };
}
