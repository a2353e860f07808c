import type { Variant } from '../contracts/call.ts';
import { DEFAULT_SOURCE, type Field, type ModelDefinition } from '../contracts/model.ts';
import type { Planner } from '../contracts/planning.ts';
import { describeType, modelsIn } from '../describe/describe-type.ts';
import { link } from '../engines/link.ts';
import { Halt } from '../issues/halt.ts';
import { allFields } from '../model/fields.ts';
import { applyNaming } from '../paths/naming.ts';
import { planValue, scopeOf } from '../plan/field-scope.ts';
import { isOneWay, ONE_WAY } from '../plan/output-field.ts';
import { createCall } from '../runtime/call.ts';
import { abandon, isThenable } from '../runtime/callbacks.ts';
import { run } from '../runtime/outcome.ts';
import { typeOfField } from '../types/field-type.ts';
import { nameOfType } from '../types/resolve-type.ts';
import { isMap, tagOf } from '../values/built-ins.ts';
import { kindOf } from '../values/kind-of.ts';
import type { Finding } from './finding.ts';
import { misfitRules } from './misfit-rules.ts';
import { NEVER_WAITS } from './never-waits.ts';

function typeFindings(field: Field, model: ModelDefinition, variant: Variant): Finding[] {
  const { owner, options, only } = field;
  const { isTyped, type, converter } = typeOfField(field, model, variant);
  if (isOneWay(field, model))
    return [{ code: 'one_way_transformer', message: `${owner}: ${ONE_WAY}` }];
  if (isTyped && !converter) {
    return misfitRules(field, type).map(({ code }) => ({
      code: 'misfit_rule',
      message: `${owner}: no value of the type ${nameOfType(type)} can pass the rule ${code}`,
    }));
  }
  if (converter || options.relation || options.transformer || field.isDerived || only === 'out')
    return [];
  return [
    { code: 'untyped_field', message: `${owner}: has no type, so any value is taken as it is` },
  ];
}

/** A lone declaration for a source that nothing else knows, and that says no other thing about its place. */
function sourceForSrc(
  { owner, property, options }: Field,
  model: ModelDefinition,
  fields: readonly Field[],
  variant: Variant,
): Finding[] {
  const { source, src, aliases, gather, flatten, value, compute, relation } = options;
  if (source === undefined || source === DEFAULT_SOURCE || source === variant.source) return [];
  const declarations = model.fields.find((each) => each.property === property)!.bySource;
  const hasPlace = [src, aliases, gather, flatten, value, compute, relation].some(
    (each) => each !== undefined,
  );
  const hasOthers = [...declarations.values()].filter(({ isImplied }) => !isImplied).length > 1;
  const isKnown = fields.some(
    (other) => other.options.source === source && other.property !== property,
  );
  if (hasPlace || hasOthers || isKnown) return [];
  const name = JSON.stringify(source);
  const message = `${owner}: is mapped only in calls with the source ${name}; for a key in the data, write src: ${name}`;
  return [{ code: 'source_for_src', message }];
}

function staleReverser(
  { owner, property, options, only }: Field,
  model: ModelDefinition,
): Finding[] {
  const declared = model.fields
    .find((each) => each.property === property)!
    .bySource.get(options.source ?? DEFAULT_SOURCE);
  if (!declared?.hasStaleReverser || only === 'in') return [];
  const message = `${owner}: has a new transformer, but inherits the reverser of the old one; give it its own`;
  return [{ code: 'stale_reverser', message }];
}

/** What a factory gives, unless it would have to be awaited or needs more than a check has. */
function defaultOf({ options }: Field): unknown {
  if (typeof options.default !== 'function') return options.default;
  if (tagOf(options.default) === 'AsyncFunction') return undefined;
  try {
    const value = (options.default as () => unknown)();
    abandon(value);
    return isThenable(value) ? undefined : value;
  } catch {
    return undefined;
  }
}

/** `validate` lets plain data stand for these, but a property's users would miss their methods. */
function isOfOtherClass(value: unknown, type: unknown): boolean {
  const resolved = describeType(type);
  if (resolved.kind === 'model')
    return !!resolved.model.target && !(value instanceof resolved.model.target);
  if (resolved.kind === 'collection')
    return Array.isArray(value) && resolved.form !== 'collectionOf';
  return resolved.form === 'mapOf' && !isMap(value);
}

/** A default is not converted, so the property would hold it as it is. */
function misfitDefault(field: Field, model: ModelDefinition, checking: Planner): Finding[] {
  const { isTyped, type, converter } = typeOfField(field, model, checking.variant);
  const value = isTyped && !converter && !field.options.transformer ? defaultOf(field) : undefined;
  if (value == null) return [];
  const convert = link(checking.complete(() => planValue(scopeOf(field, model, checking))));
  const result = run(convert, value, createCall({}, { async: NEVER_WAITS, references: new Map() }));
  const issue = result instanceof Halt && result.issues.find(({ code }) => code === 'invalid_type');
  if (!issue && !isOfOtherClass(value, type)) return [];
  const cause = issue ? issue.message : `got ${kindOf(value)}`;
  const message = `${field.owner}: its default is not of the type ${nameOfType(type)}, and is not converted: ${cause}`;
  return [{ code: 'misfit_default', message }];
}

/** `naming` holds for one model, so a nested one would silently miss the keys that are spelled that way. */
function missingNaming(field: Field, model: ModelDefinition, variant: Variant): Finding[] {
  const { naming } = model.options;
  if (!naming || field.options.relation?.kind === 'joined') return [];
  return modelsIn(typeOfField(field, model, variant).type).flatMap((inner): Finding[] => {
    const missed = inner.options.naming
      ? undefined
      : allFields(inner).find(
          ({ key, src, gather, options }) =>
            options.src === undefined &&
            src.length > 0 &&
            !gather &&
            applyNaming(naming, key) !== key,
        );
    if (!missed) return [];
    const message = `${missed.owner}: goes by ${missed.key}, where ${model.name} would use ${applyNaming(naming, missed.key)}; give ${inner.name} a naming of its own`;
    return [{ code: 'missing_naming', message }];
  });
}

/** `fields` are those of all the models that are being checked. */
export function fieldFindings(
  field: Field,
  model: ModelDefinition,
  fields: readonly Field[],
  checking: Planner,
): Finding[] {
  const { variant } = checking;
  return [
    ...typeFindings(field, model, variant),
    ...sourceForSrc(field, model, fields, variant),
    ...staleReverser(field, model),
    ...misfitDefault(field, model, checking),
    ...missingNaming(field, model, variant),
  ];
}
