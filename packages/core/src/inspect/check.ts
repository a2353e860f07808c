import { beginCall } from '../api/begin-call.ts';
import { routesFor } from '../api/routes.ts';
import type { MapOptions } from '../contracts/call-options.ts';
import type { TypeLike } from '../contracts/type.ts';
import { DefinitionError } from '../issues/errors.ts';
import { Halt } from '../issues/halt.ts';
import { didYouMean } from '../issues/nearest.ts';
import { formatPath } from '../paths/path.ts';
import { createCall } from '../runtime/call.ts';
import { issuesOf, run } from '../runtime/outcome.ts';
import { modelOfType } from '../types/resolve-type.ts';
import type { Finding } from './finding.ts';
import { modelFindings } from './model-findings.ts';
import { NEVER_WAITS } from './never-waits.ts';

function sampleFindings(type: TypeLike, sample: unknown, options: MapOptions): Finding[] {
  const rejecting: MapOptions = { ...options, unknownKeys: 'reject', maxIssues: Infinity };
  const call = createCall(rejecting, { async: NEVER_WAITS });
  const convert = routesFor(rejecting).in.converter(
    Array.isArray(sample) && modelOfType(type) ? [type] : type,
  );
  const result = run(convert, sample, call);
  if (!(result instanceof Halt)) return [];
  return issuesOf(result, call).map(({ code, path, message, params }) => {
    // One finding stands for the same one in every item of a list.
    const place = formatPath(path).replace(/\[\d+\]/g, '[]') || '(root)';
    if (code !== 'unknown_key') return { code: 'sample_issue', message: `${place}: ${message}` };
    const hint = didYouMean(params?.suggestion as string | undefined);
    return { code: 'unread_key', message: `${place}: no field reads this key${hint}` };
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
  const findings: Finding[] = [];
  try {
    routesFor(options).in.converter(type);
    routesFor(options).check.converter(type);
    if (sample !== undefined) findings.push(...sampleFindings(type, sample, options));
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return error.mistakes.map((message) => ({ code: 'invalid_model', message }));
  }
  const ofModels = modelFindings(type, routesFor(options).check.planner);
  return [
    ...new Map([...ofModels, ...findings].map((finding) => [finding.message, finding])).values(),
  ];
}
