import { type Place, withoutPlaces } from '../access/places.ts';
import type { PureTest, Step, StepFunction } from '../contracts/nodes.ts';
import type { FieldScope } from '../contracts/planning.ts';
import type { RuleDefinition } from '../contracts/rule.ts';
import { andThen, SKIPPED } from '../issues/halt.ts';
import { readProperty } from '../model/fields.ts';
import { activeRules } from '../model/variant.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { makerOf } from '../runtime/callback-steps.ts';
import { guard } from '../runtime/callbacks.ts';
import { fail, invalidType, missing, under } from '../runtime/failures.ts';
import { allChecks, ruleCheck } from '../runtime/rules.ts';

/** Applies `required` and `nullable`. */
export function presenceSteps({ field }: FieldScope, expected: string, required: boolean): Step[] {
  if (field.nullable && !required) return [];
  const run: StepFunction = (value) => {
    if (value === null ? field.nullable : !required) return value;
    return field.required ? missing() : invalidType(expected, value);
  };
  return [{ kind: 'apply', role: 'presence', on: 'empty', run }];
}

/** Applies a `required` that is a function. It is asked only about a value that it could refuse. */
export function demandingSteps({
  field: { options, key, isPartial },
  context,
}: FieldScope): Step[] {
  const { required, nullable } = options;
  if (typeof required !== 'function') return [];
  const name = callbackName('condition', context);
  const ask =
    makerOf(required)?.make(name, key) ??
    guard(name, (_value, source, _target, call) => required(source, call.context));
  const run: StepFunction = (value, ...rest) =>
    (value === null ? nullable : isPartial)
      ? value
      : andThen(ask(value, ...rest), (isDemanded) => (isDemanded ? missing() : value));
  return [{ kind: 'apply', role: 'demand', on: 'empty', run }];
}

/** Applies `absent`, and keeps the callbacks of a partial field from making a value out of none. */
export function absenceSteps({ field, converter }: FieldScope): Step[] {
  const { absent, isDerived, isPartial, options } = field;
  const steps: Step[] = [];
  if (absent.length > 0 && !field.gather) {
    const run: StepFunction = (value) => (absent.includes(value) ? undefined : value);
    steps.push({ kind: 'apply', role: 'absence', on: 'both', run });
  }
  if (isPartial && (isDerived || converter || options.transformer)) {
    const run: StepFunction = (value) => (isDerived || value === undefined ? SKIPPED : value);
    steps.push({ kind: 'condition', run });
  }
  return steps;
}

/** Takes the places of other fields, which the call may not see or set, out of a value. */
export function withholdingSteps(places: readonly Place[], refuses = false): Step[] {
  if (places.length === 0) return [];
  const run: StepFunction = (value) => {
    const sent = refuses && places.find((place) => withoutPlaces(value, [place]) !== value);
    return sent
      ? under(sent.path, fail('unknown_key', 'is not a known key'))
      : withoutPlaces(value, places);
  };
  return [{ kind: 'apply', role: 'withholding', on: 'value', run }];
}

function pureTestsOf(rules: readonly RuleDefinition[]): PureTest[] | undefined {
  if (!rules.every((rule) => rule.isPure && !rule.each)) return undefined;
  const kinds = new Set(rules.flatMap(({ accepts, inline }) => (!inline && accepts) || []));
  return [
    ...Array.from(kinds, (holds) => ({ holds, inline: undefined })),
    ...rules.map(({ accepts, test, inline }) => {
      const holds = test as PureTest['holds'];
      return { holds: inline ? (value: never) => accepts!(value) && holds(value) : holds, inline };
    }),
  ];
}

/** Runs the field's rules. Those that refuse an absent value do so only where one is `expected`. */
export function ruleSteps(
  { field, model, variant, context }: FieldScope,
  isExpected: boolean,
): Step[] {
  const rules = activeRules(field.options.rules, variant);
  if (rules.length === 0) return [];
  const name = callbackName('rule', context);
  const bails = field.options.bail ?? model.options.bail;
  const checkAll = allChecks(
    rules.map((rule) => ruleCheck(rule, name)),
    bails,
  );
  const onEmpty = rules.filter((rule) => rule.checksEmpty && !rule.each);
  const checkEmpty = allChecks(
    onEmpty.map((rule) => ruleCheck(rule, name)),
    bails,
  );
  const run: StepFunction = (value, depth, call, source, target) => {
    const instance = context.direction === 'in' ? target! : source!;
    if (value !== undefined) return checkAll(value, depth, call, source, instance);
    if (!isExpected || field.isPartial) return undefined;
    // The initialiser stays in place of an absent value, so it is the final one.
    const initial = readProperty(field, instance);
    return andThen(checkEmpty(initial, depth, call, source, instance), () => undefined);
  };
  const on = onEmpty.length > 0 ? 'both' : 'value';
  return [{ kind: 'validate', on, run, pureTests: pureTestsOf(rules) }];
}
