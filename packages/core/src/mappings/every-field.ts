import type { Condition, Reverser, Transformer } from '../contracts/field-options.ts';
import type { EveryField } from '../contracts/mapping.ts';
import type { DeclaredOptions, FieldDefinition } from '../contracts/model.ts';
import type { StepFunction } from '../contracts/nodes.ts';
import { andThen } from '../issues/halt.ts';
import {
  asCallback,
  keysReadBy,
  makerOf,
  reverserStep,
  sourceStep,
} from '../runtime/callback-steps.ts';

/** Hands the field's name to a callback, after its usual parameters. */
function forField(callback: unknown, field: string): (...parameters: unknown[]) => unknown {
  const run = callback as (...parameters: unknown[]) => unknown;
  return makerOf(run) ? run : (...parameters) => run(...parameters, field);
}

function bothConditions(first: Condition, second: Condition): Condition {
  return asCallback({
    reads: keysReadBy(first, second),
    make(name, key): StepFunction {
      const [askFirst, askSecond] = [sourceStep(first, name, key), sourceStep(second, name, key)];
      return (...parameters) =>
        andThen(askFirst(...parameters), (holds) => holds && askSecond(...parameters));
    },
  });
}

function bothReversers(first: Reverser, second: Reverser): Reverser {
  return asCallback({
    make(name, key): StepFunction {
      const [undoFirst, undoSecond] = [
        reverserStep(first, name, key),
        reverserStep(second, name, key),
      ];
      return (value, ...rest) =>
        andThen(undoFirst(value, ...rest), (undone) =>
          undone == null ? undone : undoSecond(undone, ...rest),
        );
    },
  });
}

export function transformsEveryField(every: EveryField | undefined): boolean {
  return [every?.before ?? [], every?.after ?? []].flat().length > 0;
}

function reverserWith(
  every: EveryField,
  own: DeclaredOptions,
  field: string,
): DeclaredOptions['reverser'] {
  const ownWayBack = own.reverser ?? (own.transformer ? undefined : 'identity');
  if (!ownWayBack || typeof every.reverser !== 'function') return ownWayBack;
  const shared = forField(every.reverser, field);
  return ownWayBack === 'identity' ? shared : bothReversers(shared, ownWayBack);
}

/** A field's options with the mapping's callbacks added. */
export function withEveryField(
  every: EveryField,
  own: DeclaredOptions,
  field: string,
): DeclaredOptions {
  const shared = every.when && forField(every.when, field);
  const when = shared && own.when ? bothConditions(shared, own.when) : (shared ?? own.when);
  // These stand for other fields or records, and have no value of their own.
  if (own.flatten || own.relation || !transformsEveryField(every)) return { ...own, when };
  const named = (transformers: EveryField['before']): Transformer[] =>
    [transformers ?? []].flat().map((each) => forField(each, field));
  const transformer = [named(every.before), own.transformer ?? [], named(every.after)].flat();
  return { ...own, when, transformer, reverser: reverserWith(every, own, field) };
}

export function applyToFields(
  every: EveryField,
  fields: readonly FieldDefinition[],
): FieldDefinition[] {
  return fields.map((field) => ({
    ...field,
    bySource: new Map(
      Array.from(field.bySource, ([source, declaration]) => [
        source,
        { ...declaration, options: withEveryField(every, declaration.options, field.property) },
      ]),
    ),
  }));
}
