import type { FieldPath } from '../access/model-paths.ts';
import { type Place, withoutPlaces } from '../access/places.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type {
  Converter,
  FieldPlan,
  PlanNode,
  Step,
  StepFunction,
  Write,
} from '../contracts/nodes.ts';
import type { FieldScope } from '../contracts/planning.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import { outputPathsOf, propertyPathOf } from '../model/fields.ts';
import { omitsNullAt } from '../model/variant.ts';
import { pathsOverlap } from '../paths/path.ts';
import { mergeAtPath } from '../paths/write-path.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { makerOf, reverserStep } from '../runtime/callback-steps.ts';
import { resolveType } from '../types/resolve-type.ts';
import { isInheritedName } from '../values/records.ts';
import { withholdingSteps } from './constraint-steps.ts';
import { planValue } from './field-scope.ts';
import { planGathered } from './gather.ts';
import { planPropertyRead } from './property-access.ts';

function isOfAnotherKind(result: unknown): boolean {
  if (!(result instanceof Halt)) return false;
  return result.issues.every(({ code, path }) => code === 'invalid_type' && path.length === 0);
}

/** After a transformer a value may or may not still be of its type, and must be written either way. */
function typedIfItFits(typed: PlanNode, untyped: PlanNode): PlanNode {
  return {
    kind: 'composite',
    expected: typed.expected,
    build(link): Converter {
      const [asTyped, asItIs] = [link(typed), link(untyped)];
      // A scalar's encoder would turn the number 7 into "7", which is not "as it is".
      const isPrimitive = typed.kind === 'scalar' && !!typed.primitive;
      return (value, depth, call) =>
        whenSettled(
          isPrimitive ? asItIs(value, depth, call) : asTyped(value, depth, call),
          (result) => (isOfAnotherKind(result) ? asItIs(value, depth, call) : result),
        );
    },
  };
}

export const ONE_WAY =
  "toMap cannot undo its transformer; add a reverser, reverser: 'identity' to write the value as it is, or only: 'in' to leave it out";

/** Writing such a value back unchanged would, say, turn cents into dollars without a word. */
export function isOneWay(
  { options, usesConverters, only, isDerived, dest }: Field,
  model: ModelDefinition,
): boolean {
  if (isDerived && dest.length === 0) return false;
  return (
    !!options.transformer && !options.reverser && !only && !model.reversesAsIs && !usesConverters
  );
}

function planEncoding(scope: FieldScope, untyped: PlanNode): PlanNode {
  const { gather, options } = scope.field;
  if (isOneWay(scope.field, scope.model)) scope.context.mistake(ONE_WAY);
  const { reverser } = options;
  const asItIs =
    scope.isTransformed && (typeof reverser !== 'function' || makerOf(reverser)?.givesAnyKind);
  if (scope.isTyped && (gather || !asItIs)) return planValue(scope);
  if (scope.isTyped) return typedIfItFits(planValue(scope), untyped);
  return gather
    ? planGathered(
        gather.map(() => untyped),
        gather,
        scope.context,
      )
    : untyped;
}

export function reverserSteps({ field: { options, key }, context }: FieldScope): Step[] {
  const { reverser } = options;
  if (typeof reverser !== 'function') return [];
  const run = reverserStep(reverser, callbackName('reverser', context), key);
  return [{ kind: 'apply', role: 'reverser', on: 'value', run }];
}

const OMITTING: Step = { kind: 'apply', role: 'omission', on: 'empty', run: () => undefined };

/** JSON text shows its keys only when it is read again. */
function withholdingFromOutput({ type }: FieldScope, withheld: readonly Place[]): Step[] {
  if (withheld.length === 0 || resolveType(type).form !== 'jsonText')
    return withholdingSteps(withheld);
  const run: StepFunction = (text) =>
    typeof text === 'string'
      ? JSON.stringify(withoutPlaces(JSON.parse(text), withheld))
      : withoutPlaces(text, withheld);
  return [{ kind: 'apply', role: 'withholding', on: 'value', run }];
}

function planWrite({ field, variant }: FieldScope, allPaths: readonly FieldPath[]): Write {
  const paths = outputPathsOf(field);
  if (paths === field.gather) {
    return {
      kind: 'custom',
      write(output, values) {
        paths.forEach((path, at) => {
          const value = values === null ? null : (values as unknown[])[at];
          if (value !== undefined && !(value === null && omitsNullAt(path, variant)))
            mergeAtPath(output, path, value);
        });
      },
    };
  }
  const path = field.dest;
  const isShared = allPaths.filter((other) => pathsOverlap(path, other.path)).length > 1;
  if (path.length > 0 && !isShared && !path.some(isInheritedName)) return { kind: 'path', path };
  return { kind: 'custom', write: (output, value) => mergeAtPath(output, path, value) };
}

/** From the property to the output. A field that reads the whole source has no place to go back to. */
export function planOutputField(
  scope: FieldScope,
  untyped: PlanNode,
  allPaths: readonly FieldPath[],
  withheld: readonly Place[] = [],
): FieldPlan[] {
  const { field } = scope;
  if (field.dest.length === 0 && !scope.isFlattened) return [];
  const { read, steps } = planPropertyRead(scope);
  return [
    {
      field,
      read,
      steps: [
        ...steps,
        ...reverserSteps(scope),
        { kind: 'convert', type: planEncoding(scope, untyped) },
        ...withholdingFromOutput(scope, withheld),
        ...(omitsNullAt(field.dest, scope.variant) ? [OMITTING] : []),
      ],
      write: planWrite(scope, allPaths),
      locate: (inner) => [...propertyPathOf(field), ...inner],
    },
  ];
}
