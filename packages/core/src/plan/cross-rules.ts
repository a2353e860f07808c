import type { ModelDefinition } from '../contracts/model.ts';
import type { FieldPlan, StepFunction } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import type { RuleDefinition } from '../contracts/rule.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import { allFields, fieldsFor, readProperty } from '../model/fields.ts';
import { activeRules } from '../model/variant.ts';
import type { Path } from '../paths/path.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { RULE_THREW } from '../runtime/callbacks.ts';
import { allChecks, ruleCheck } from '../runtime/rules.ts';
import type { Data } from '../values/records.ts';
import { remember } from '../values/remember.ts';

function checkOf(
  rule: RuleDefinition,
  model: ModelDefinition,
  fields: readonly FieldPlan[],
  planner: Planner,
): StepFunction {
  for (const named of [rule.field ?? [], rule.needs ?? []].flat()) {
    if (!model.fields.some(({ property }) => property === named))
      planner.note(`${model.name}: the rule ${rule.code} names ${named}, which is not a field`);
  }
  const name = callbackName('rule', { owner: model.name, direction: planner.direction });
  const check = ruleCheck(rule, name);
  const mayLack = fieldsFor(model, planner.variant.source).filter(
    ({ isPartial, property }) => isPartial && rule.needs?.includes(property),
  );
  const locate = (path: Path, source: Data): Path => {
    const [property, ...inner] = rule.field === undefined ? path : [rule.field, ...path];
    return fields.find(({ field }) => field.property === property)?.locate(inner, source) ?? path;
  };
  const own = fields.find(({ field }) => field.property === rule.field);
  return (instance, depth, call, source, target) => {
    if (rule.isOfField && (!own || own.isLeftAlone?.(target!))) return;
    if (mayLack.some((field) => readProperty(field, instance as Data) === undefined)) return;
    return whenSettled(check(instance, depth, call, source, instance as Data), (result) => {
      for (const issue of result instanceof Halt ? result.issues : [])
        issue.path = locate(issue.path, source!);
      return result;
    });
  };
}

/** Runs the rules across fields, once all fields are valid. */
export function rulesStage(
  model: ModelDefinition,
  fields: readonly FieldPlan[],
  planner: Planner,
): StepFunction | undefined {
  const rules = activeRules(model.options.rules, planner.variant);
  const checks = rules.map((rule) => checkOf(rule, model, fields, planner));
  return checks.length > 0 ? allChecks(checks) : undefined;
}

/** A rule that has not said what it reads may trip over a field that has failed. */
function hasThrown(result: unknown): boolean {
  return result instanceof Halt && result.issues.some((issue) => RULE_THREW in issue);
}

/**
 * Runs the rules that say what they need, although another field has failed. The fields are those
 * given, which now report their failures.
 */
export function rulesDespiteIssues(
  model: ModelDefinition,
  fields: readonly FieldPlan[],
  planner: Planner,
): { fields: readonly FieldPlan[]; despiteIssues?: StepFunction } {
  // Nothing is joined after an issue.
  const isJoined = (property: string): boolean =>
    allFields(model).some(
      (field) => field.property === property && field.options.relation?.kind === 'joined',
    );
  const rules = activeRules(model.options.rules, planner.variant).filter(
    ({ needs }) => needs && !needs.some(isJoined),
  );
  if (rules.length === 0) return { fields };
  const failed = new WeakMap<Data, string[]>();
  const checks = rules.map((rule): StepFunction => {
    const check = checkOf(rule, model, fields, planner);
    return (_value, depth, call, source, target) =>
      failed.get(target!)?.some((property) => rule.needs!.includes(property))
        ? undefined
        : whenSettled(
            check(planner.direction === 'check' ? source : target, depth, call, source, target),
            (result) => (rule.isOfField && hasThrown(result) ? undefined : result),
          );
  });
  return {
    fields: fields.map((plan) => ({
      ...plan,
      onFailure: (target) => remember(failed, target, () => []).push(plan.field.property),
    })),
    despiteIssues: allChecks(checks),
  };
}
