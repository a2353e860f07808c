import { formatPath, type Path, writeKey } from '@mapwright/core/values';
import { quoted } from '@mapwright/csv';
import type { FieldSpec, ModelSpec } from '@mapwright/specs';
import { type InputField, namesOf } from '../inputs/field.ts';
import type { Match, Pair } from '../match/match-fields.ts';
import {
  asReadFromFile,
  conversionTo,
  countRefused,
  hasLeadingZero,
  typeFor,
} from './conversion.ts';
import { optionsOfModelField } from './model-options.ts';

/** With `asInput` the model converts the values itself. These do no harm when applied twice, and a strict model needs them. */
const PLAIN_TYPES = new Set<unknown>(['string', 'number', 'boolean', 'date']);

/** The options that turn the source's value into the target's. */
function valueOptions({ source, target, items }: Pair, asInput: boolean): FieldSpec {
  const { model, required } = target.field;
  const presence = required && !asInput ? { required } : {};
  if (items) return { type: [writeSpec(items, asInput)], ...presence };
  if (!model)
    return { ...conversionTo(typeFor(source.field, target.field), source.field), ...presence };
  const { type, ...others } = optionsOfModelField(model).spec;

  // The new source does not share the wire format of the model's own.
  const isEpoch = type === 'epochSeconds' || type === 'epochMillis';
  const converted = isEpoch && source.sketch.kind === 'date' ? 'date' : type;
  if (asInput)
    return conversionTo(PLAIN_TYPES.has(converted) ? converted : undefined, source.field);
  return { ...conversionTo(converted, source.field), ...presence, ...others };
}

function placeOf(field: InputField, asInput: boolean): Path | undefined {
  return asInput && field.model ? field.model.inputPath : field.path;
}

export function writeSpec({ pairs, unmappedTarget }: Match, asInput: boolean): ModelSpec {
  const filled = pairs.map((pair) => ({
    target: pair.target,
    options: { src: formatPath(pair.source.field.path), ...valueOptions(pair, asInput) },
  }));
  const defaulted = unmappedTarget.flatMap((target) => {
    const { model } = target.field;
    if (asInput || model?.default === undefined) return [];
    const { type, default: value } = optionsOfModelField(model).spec;
    return value === undefined ? [] : { target, options: { value, ...(type && { type }) } };
  });
  const placed = [...filled, ...defaulted]
    .sort((first, second) => first.target.at - second.target.at)
    .flatMap(({ target, options }) => {
      const path = placeOf(target.field, asInput);
      return path ? { path, options } : [];
    });
  const fields: Record<string, FieldSpec> = {};
  namesOf(placed).forEach((name, at) => {
    const { path, options } = placed[at]!;
    const isInPlace = path.length === 1 && path[0] === name;
    writeKey(fields, name, isInPlace ? options : { ...options, to: formatPath(path) });
  });
  return { fields };
}

/** What a trial of the spec on the samples shows, and what the spec cannot do. */
export function specWarnings(pair: Pair): string[] {
  const { source, target, items } = pair;
  const [from, to] = [quoted(source.name), quoted(target.name)];
  const { model } = target.field;
  const warnings: string[] = [];
  if (items) return warnings;
  if (model && !model.inputPath) {
    warnings.push(
      `The model gathers or computes ${to}, so toSpec({ asInput: true }) leaves it out.`,
    );
  } else if (model) {
    const { lost } = optionsOfModelField(model);
    if (lost.length > 0)
      warnings.push(
        `The spec lacks the ${lost.join(' and ')} of ${to}. For the model to apply that, use toSpec({ asInput: true }).`,
      );
  }
  const options = valueOptions(pair, false);
  const { values } = source.field;
  const refusedAsText = countRefused(source.field, options);
  const refused = refusedAsText && countRefused(asReadFromFile(source.field, options), options);
  if (refused < refusedAsText)
    warnings.push(
      `${from} has a local spelling, which mapFile and the command line read, and map does not.`,
    );
  if (refused > 0)
    warnings.push(`${to} would refuse ${refused} of the ${values.length} samples of ${from}.`);
  const isNumeric = options.type === 'number' || options.type === 'bigint';
  if (isNumeric && values.some(hasLeadingZero))
    warnings.push(`${to} is declared as a number, so ${from} loses its leading zeros.`);
  const wantsNumber = target.profile.type === 'integer' || target.profile.type === 'number';
  const holdsNumbers =
    target.field.declaredType ?? target.field.values.some((value) => typeof value === 'number');
  if (options.type === 'string' && wantsNumber && holdsNumbers)
    warnings.push(`${to} holds numbers, but ${from} stays text to keep all its digits.`);
  return warnings;
}
