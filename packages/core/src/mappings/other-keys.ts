import { shownPart } from '../access/shown-part.ts';
import type { Transformer } from '../contracts/field-options.ts';
import type { DeclaredNames } from '../contracts/mapping.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { Converter, ModelStages, StepFunction } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { andThen } from '../issues/halt.ts';
import { branchOf } from '../paths/key-tree.ts';
import { writeProperty } from '../plan/property-access.ts';
import { isWritable } from '../plan/unknown-key-stage.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { makerOf, reverserStep, sourceStep, transformerStep } from '../runtime/callback-steps.ts';
import { convertEach } from '../runtime/items.ts';
import { undeclaredKeys } from '../runtime/unknown-keys.ts';
import { convertedKeys, firstClash, renamer } from './converted-keys.ts';
import { withEveryField } from './every-field.ts';
import { propertiesOfClass } from './source-class.ts';

/** What happens to the value of one key, whose name in the result is `field`. */
type ValueStep = (field: string, ...parameters: Parameters<StepFunction>) => unknown;

function valueStep(model: ModelDefinition, convert: Converter, { direction }: Planner): ValueStep {
  const { everyField } = model.mapping!.settings;
  if (!everyField) return (_field, value, depth, call) => convert(value, depth, call);
  const name = (role: string): ReturnType<typeof callbackName> =>
    callbackName(role, { owner: model.name, direction });
  return (field, value, depth, call, source, target) => {
    const { when, transformer = [], reverser } = withEveryField(everyField, {}, field);
    const run = (step: StepFunction, given: unknown): unknown =>
      step(given, depth, call, source, target);
    if (direction === 'out') {
      const isUndone = typeof reverser === 'function' && value !== null;
      const undone = isUndone ? run(reverserStep(reverser, name('reverser'), field), value) : value;
      return andThen(undone, (given) => run(convert, given));
    }
    const transform = (result: unknown, next: Transformer): unknown =>
      andThen(result, (given) =>
        given == null && !makerOf(next)?.runsOnEmpty
          ? given
          : run(transformerStep(next, name('transformer'), field), given),
      );
    return andThen(!when || run(sourceStep(when, name('condition'), field), value), (holds) =>
      holds ? [transformer].flat().reduce(transform, run(convert, value)) : undefined,
    );
  };
}

/** The stage of `convertKeys`, which takes the keys that no field deals with. */
export function planOtherKeys(
  model: ModelDefinition,
  declared: DeclaredNames,
  planner: Planner,
): ModelStages['unknownKeys'] {
  const { convertKeys, ignore = [] } = model.mapping!.settings;
  const isInput = planner.direction === 'in';
  const rename = renamer(isInput ? convertKeys : model.options.naming);
  const ignored = new Set(ignore);
  const settable = model.target && new Set(propertiesOfClass(model.target, 'set'));
  const isTaken = (property: string, sourceKey: string): boolean =>
    !ignored.has(property) &&
    !ignored.has(sourceKey) &&
    !declared.properties.has(property) &&
    !branchOf(declared.sourceKeys, sourceKey) &&
    (settable?.has(property) ?? true);
  const type = planner.nested(convertedKeys(convertKeys!, model.options.naming));

  return (link): StepFunction => {
    const convertValue = valueStep(model, link(type), planner);
    return (_value, depth, call, source, target) => {
      const shown = shownPart(source!, planner.variant);
      const keys = undeclaredKeys(declared, shown).filter((key) =>
        isInput ? isTaken(rename(key), key) : isTaken(key, rename(key)) && isWritable(source!, key),
      );
      const names = keys.map(rename);
      const convertAt = (at: number): unknown =>
        convertValue((isInput ? names : keys)[at]!, shown[keys[at]!], depth, call, source, target);
      return (
        firstClash(keys, names) ??
        andThen(convertEach(keys.length, convertAt, call, keys), (values: unknown[]) => {
          const writeAt = (at: number): unknown =>
            values[at] !== undefined &&
            writeProperty({ key: names[at]!, access: undefined }, target!, values[at]);
          return convertEach(keys.length, writeAt, call, keys);
        })
      );
    };
  };
}
