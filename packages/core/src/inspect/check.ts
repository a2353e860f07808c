import { beginCall } from '../api/begin-call.ts';
import { routesFor } from '../api/routes.ts';
import { DefinitionError } from '../issues/errors.ts';
import type { MapOptions } from '../model/call-options.ts';
import { allFields, type Field } from '../model/fields.ts';
import type { ModelDefinition } from '../model/model-definition.ts';
import { formatPath } from '../paths/path.ts';
import { typeOfField } from '../plan/field-type.ts';
import { pathsOfModel } from '../plan/model-paths.ts';
import { reachableModels } from '../plan/named-sources.ts';
import { isOneWay, ONE_WAY } from '../plan/output-field.ts';
import { type Variant, variantOf } from '../plan/variant.ts';
import { type AsyncRuntime, createCall } from '../runtime/call.ts';
import { Halt } from '../runtime/halt.ts';
import { issuesOf, run } from '../runtime/outcome.ts';
import { modelOfType, nameOfType } from '../types/resolve-type.ts';
import type { TypeLike } from '../types/type.ts';
import { misfitRules } from './misfit-rules.ts';

/** A likely mistake, as `check` finds them. */
export interface Finding {
  readonly code:
    | 'invalid_model'
    | 'one_way_transformer'
    | 'untyped_field'
    | 'misfit_rule'
    | 'shared_output'
    | 'unread_key'
    | 'sample_issue';
  /** Begins with the field, or the place in the sample. */
  readonly message: string;
}

function fieldFindings(field: Field, model: ModelDefinition, variant: Variant): Finding[] {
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

function sharedOutputs(model: ModelDefinition, variant: Variant): Finding[] {
  const writers = new Map<string, Field>();
  return pathsOfModel(model, 'out', variant).flatMap(({ path, field }): Finding[] => {
    const place = formatPath(path);
    const earlier = writers.get(place);
    writers.set(place, field);
    if (!earlier) return [];
    const message = `${field.owner}: overwrites what ${earlier.owner} writes to ${place}; give one a dest, or only: 'in'`;
    return [{ code: 'shared_output', message }];
  });
}

/** `check` is sync, so a field is left out from its first promise on. */
const NEVER_WAITS: AsyncRuntime = {
  wait(promise) {
    if (promise instanceof Promise) promise.catch(() => {});
    return new Halt([]);
  },
  convertRest: () => new Halt([]),
  enter: (call) => call,
};

function sampleFindings(type: TypeLike, sample: unknown, options: MapOptions): Finding[] {
  const rejecting: MapOptions = { ...options, unknownKeys: 'reject', maxIssues: Infinity };
  const call = createCall(rejecting, { async: NEVER_WAITS });
  const convert = routesFor(rejecting).in.converter(
    Array.isArray(sample) && modelOfType(type) ? [type] : type,
  );
  const result = run(convert, sample, call);
  if (!(result instanceof Halt)) return [];
  return issuesOf(result, call).map(({ code, path, message }) => {
    // One finding stands for the same one in every item of a list.
    const place = formatPath(path).replace(/\[\d+\]/g, '[]') || '(root)';
    if (code !== 'unknown_key') return { code: 'sample_issue', message: `${place}: ${message}` };
    return {
      code: 'unread_key',
      message: `${place}: ${message.replace('is not a known key', 'no field reads this key')}`,
    };
  });
}

/**
 * Looks for likely mistakes in a type and the models that it reaches. With a sample of the source
 * (or an array of them) it maps that, and adds the keys that no field reads and the sample's issues.
 *
 * @example
 * expect(check(Order, recordedResponse)).toEqual([]);
 */
export function check(type: TypeLike, sample?: unknown, options: MapOptions = {}): Finding[] {
  beginCall(options);
  const variant = variantOf(options);
  const findings: Finding[] = [];
  try {
    routesFor(options).in.converter(type);
    routesFor(options).check.converter(type);
    if (sample !== undefined) findings.push(...sampleFindings(type, sample, options));
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return error.mistakes.map((message) => ({ code: 'invalid_model', message }));
  }
  const ofModels = [...reachableModels([type], variant)].flatMap((model) => [
    ...allFields(model).flatMap((field) => fieldFindings(field, model, variant)),
    ...sharedOutputs(model, variant),
  ]);
  return [
    ...new Map([...ofModels, ...findings].map((finding) => [finding.message, finding])).values(),
  ];
}
