import { type Place, placesBelow } from '../access/places.ts';
import { isSelected, withholdsByItself } from '../access/select-fields.ts';
import { hiddenPlaces } from '../access/shown-part.ts';
import type { Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { FieldPlan, Step, StepFunction } from '../contracts/nodes.ts';
import type { FieldScope, Planner } from '../contracts/planning.ts';
import { andThen } from '../issues/halt.ts';
import { haveSameTransformers } from '../model/build-model.ts';
import { propertyPathOf } from '../model/fields.ts';
import { counterpartIn } from '../model/relatives.ts';
import { formatPath } from '../paths/path.ts';
import { fail } from '../runtime/failures.ts';
import { typeOfField } from '../types/field-type.ts';
import { isSameType } from '../types/same-type.ts';
import { demandingSteps, withholdingSteps } from './constraint-steps.ts';
import { planValue, scopeOf } from './field-scope.ts';
import { conditionSteps, converterSteps, settlingSteps, transformerSteps } from './input-field.ts';
import { reverserSteps } from './output-field.ts';
import { planPropertyRead, planPropertyWrite } from './property-access.ts';

// The source is an instance of a relative. What the two inherit from one model is mapped already.

/** The field of the source's model that has mapped this one's value, if there is one. */
export function mappedAs(
  field: Field,
  { readsFrom }: ModelDefinition,
  { source }: Variant,
): Field | undefined {
  if (!counterpartIn(readsFrom?.common, field, source)) return undefined;
  const mapped = counterpartIn(readsFrom!.model, field, source);
  const isDerivedAnew =
    field.isDerived &&
    (mapped?.isPartial ||
      (['compute', 'value'] as const).some(
        (option) => field.options[option] !== mapped?.options[option],
      ));
  return isDerivedAnew ? undefined : mapped;
}

/** An id that only the server sets is carried over, but nothing that either model added a restriction to. */
export function isCarriedOver(field: Field, model: ModelDefinition, variant: Variant): boolean {
  const { common, model: own } = model.readsFrom!;
  // The source's model has declared the field anew, and let a client set it.
  const mayBeForged = isSelected(counterpartIn(own, field, variant.source)!, 'in', variant);
  return (
    !field.isComputed &&
    (isSelected(field, 'in', variant) || (isSelected(field, 'out', variant) && !mayBeForged)) &&
    !withholdsByItself({ model, common }, field, 'in', variant) &&
    !withholdsByItself(model.readsFrom!, field, 'out', variant)
  );
}

/** The places in a mapped value that the source's model withholds, and the common one does not. */
function hiddenInside(mapped: Field, { readsFrom }: ModelDefinition, variant: Variant): Place[] {
  const inside = (model: ModelDefinition): Place[] =>
    placesBelow(propertyPathOf(mapped), hiddenPlaces(model, variant)).filter(
      ({ path }) => path.length > 0,
    );
  const inherited = new Set(inside(readsFrom!.common!).map(({ path }) => formatPath(path)));
  return inside(readsFrom!.model).filter(({ path }) => !inherited.has(formatPath(path)));
}

/** Under another transformer the value starts again from what the first one was given. */
function undoingSteps(mapped: FieldScope): Step[] {
  const { owner, options } = mapped.field;
  if (!options.transformer || options.reverser) return reverserSteps(mapped);
  const run = (): unknown =>
    fail(
      'transformer_failed',
      `has been through the transformer of ${owner}, which has no reverser to undo it`,
    );
  return [{ kind: 'apply', role: 'reverser', on: 'value', run }];
}

function convertingSteps(scope: FieldScope, mapped: Field, planner: Planner): Step[] {
  const { field, model, variant } = scope;
  const before = typeOfField(mapped, model.readsFrom!.model, variant);
  const hasType =
    (before.isTyped || !!before.converter) &&
    isSameType(before.type ?? before.converter, scope.type ?? scope.converter);
  if (scope.converter) return hasType ? [] : converterSteps(scope);
  if (!scope.isTyped || field.options.relation?.kind === 'joined') return [];
  if (!hasType) return [{ kind: 'convert', type: planValue(scope) }];
  const copying = planner.facing('copy');
  return [
    { kind: 'convert', type: copying.complete(() => planValue(scopeOf(field, model, copying))) },
  ];
}

/** The transformers that make a value out of none, which a partial field has not run. */
function fillingSteps(scope: FieldScope): Step[] {
  const steps = transformerSteps(scope).flatMap((step) => (step.kind === 'apply' ? step : []));
  if (!steps.some(({ on }) => on === 'both')) return [];
  const run: StepFunction = (absent, ...rest) =>
    absent === null
      ? null
      : steps.reduce<unknown>(
          (sofar, step) =>
            andThen(sofar, (value) =>
              value == null && step.on === 'value' ? value : step.run(value, ...rest),
            ),
          absent,
        );
  return [{ kind: 'apply', role: 'transformer', on: 'empty', run }];
}

export function planInheritedField(scope: FieldScope, mapped: Field, planner: Planner): FieldPlan {
  const { field, model, variant } = scope;
  const asMapped = { ...scope, field: mapped };
  const { read, steps: reading } = planPropertyRead(asMapped);
  const isTransformedAlike = haveSameTransformers(field.options, mapped.options);
  const converting =
    isTransformedAlike && field.options.transformer ? [] : convertingSteps(scope, mapped, planner);
  const isExpected = isSelected(field, 'in', variant) && !field.options.when;
  // The condition is about a source, and the one that it was written for has been asked.
  const wasAsked = field.options.required === mapped.options.required && !mapped.isPartial;
  return {
    field,
    isMapped: true,
    read,
    steps: [
      ...reading,
      ...withholdingSteps(hiddenInside(mapped, model, variant)),
      ...(field.options.when === mapped.options.when ? [] : conditionSteps(scope)),
      ...(isTransformedAlike
        ? [...converting, ...(mapped.isPartial && !field.isPartial ? fillingSteps(scope) : [])]
        : [...undoingSteps(asMapped), ...converting, ...transformerSteps(scope)]),
      ...settlingSteps(scope, 'a value', isExpected, wasAsked ? [] : demandingSteps(scope)),
    ],
    write: planPropertyWrite(field, model, variant),
    locate: (inner) => [...propertyPathOf(mapped), ...inner],
  };
}
