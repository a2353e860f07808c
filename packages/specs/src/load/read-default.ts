import { type Issue, map, tryMap, type TypeLike, validate } from '@mapwright/core';
import { describeType, typesIn } from '@mapwright/core/describing';
import type { Data } from '@mapwright/core/values';
import { writtenAs } from '../origins.ts';
import { hasWrittenDefault } from '../type-names.ts';
import type { Loading } from './loading.ts';
import type { Place } from './place.ts';

function note(issues: readonly Issue[], place: Place): void {
  for (const { path, message } of issues) place.at(...path).mistake(message);
}

function issuesOfReading(given: unknown, type: TypeLike): readonly Issue[] {
  const result = tryMap(structuredClone(given), type);
  return result.ok ? [] : result.issues;
}

/** A model's default may leave out or break what a source must not, so only its kinds are checked. */
function issuesOfResult(given: unknown, type: TypeLike): readonly Issue[] {
  const issues = validate(given, { as: type });
  const hasModel = typesIn(type).some(({ kind }) => kind === 'model' || kind === 'invalid');
  return hasModel ? issues.filter(({ code }) => code === 'invalid_type') : issues;
}

/** A default that does not fit its type would only show in the results. */
export function checkFinalDefault(
  given: unknown,
  type: TypeLike,
  place: Place,
  loading: Loading,
): void {
  if (given != null)
    loading.lastChecks.push(() => note(issuesOfResult(given, type), place.at('default')));
}

/** The `default` of a field. `type` is that of its final value, if that is known. */
export function defaultOf(
  spec: Data,
  type: TypeLike | undefined,
  place: Place,
  loading: Loading,
): unknown {
  const given = spec.default;
  if (given == null || !type) return given;
  if (!hasWrittenDefault(spec.type)) {
    checkFinalDefault(given, type, place, loading);
    return given;
  }
  loading.lastChecks.push(() => note(issuesOfReading(given, type), place.at('default')));
  return writtenAs(
    (): unknown => map(structuredClone(given), type),
    () => given,
  );
}

/** A value in the spec that its type refuses would fail every record. */
export function checkConstant(
  given: unknown,
  type: TypeLike,
  place: Place,
  loading: Loading,
): void {
  loading.lastChecks.push(() => {
    if (describeType(type).kind === 'scalar') note(issuesOfReading(given, type), place);
  });
}
