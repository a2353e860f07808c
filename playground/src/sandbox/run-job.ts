import { formatPath } from '@mapwright/core/values';
import {
  check,
  explain,
  mapAsync,
  mapManyAsync,
  type MapOptions,
  MappingError,
  schemaOf,
  toMapAsync,
  type TypeLike,
} from 'mapwright';
import { emptyViews, type Job, type Report, type View } from './contract.ts';
import { faultsOf, faultsOfWriting } from './faults.ts';
import { loadModel } from './load-model.ts';
import { showValue } from './show-value.ts';
import { isListOfRecords, targetsIn } from './targets.ts';

const MODEL_HAS_MISTAKE = 'The model has a mistake. See the issues.';
const INPUT_IS_BROKEN = 'The input is not JSON. See the issues.';
const INPUT_HAS_ISSUES =
  'The input has issues, so map throws a MappingError and gives no instance.';

const asJson = (value: unknown): string => JSON.stringify(value, null, 2) ?? 'undefined';

/** One view's failure leaves the others standing. */
async function viewOf(report: Report, show: () => string | Promise<string>): Promise<View> {
  try {
    return { text: await show() };
  } catch (error) {
    const isOfWriting = error instanceof MappingError;
    report.faults.push(...(isOfWriting ? faultsOfWriting(error, report.target) : faultsOf(error)));
    return { note: MODEL_HAS_MISTAKE };
  }
}

function addIssues(report: Report, { issues }: MappingError): void {
  for (const issue of issues) {
    report.issues.push({ code: issue.code, message: issue.message, path: [...issue.path] });
    if (!('cause' in issue)) continue;
    for (const fault of faultsOf(issue.cause)) {
      const place = formatPath(issue.path) || 'the input';
      report.faults.push({ ...fault, message: `${fault.message} (while mapping ${place})` });
    }
  }
}

async function mapInput(
  report: Report,
  input: unknown,
  type: TypeLike,
  options?: MapOptions,
): Promise<void> {
  const { views } = report;
  const isList = isListOfRecords(input, type);
  if (isList) report.call = 'mapMany';
  let instance: unknown;
  try {
    instance = await (isList ? mapManyAsync(input, type, options) : mapAsync(input, type, options));
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    addIssues(report, error);
    views.instance = views.written = { note: INPUT_HAS_ISSUES };
    return;
  }
  views.instance = await viewOf(report, () => showValue(instance));
  views.written = await viewOf(report, async () =>
    asJson(await toMapAsync(instance, { ...options, as: isList ? [type] : type })),
  );
}

async function fill(report: Report, { code, input, target }: Job): Promise<void> {
  const declared = await loadModel(code);
  report.targets = targetsIn(declared);
  report.target = report.targets.includes(target) ? target : (report.targets.at(-1) ?? '');
  if (!report.target) throw new Error('There is nothing to map to. Give a class a @MapField.');
  const type = declared[report.target] as TypeLike;
  const options = declared.options as MapOptions | undefined;
  report.hasOptions = options !== undefined;

  report.views.code = { text: explain(type, options) };
  report.views.schema = await viewOf(report, () =>
    asJson(schemaOf(type, options)['~standard'].jsonSchema.input({ target: 'draft-2020-12' })),
  );
  if (input === undefined) report.views.instance = report.views.written = { note: INPUT_IS_BROKEN };
  else await mapInput(report, JSON.parse(input), type, options);
  for (const finding of check(type, undefined, options))
    report.faults.push({ ...finding, isWarning: true, stack: [] });
}

export async function runJob(job: Job): Promise<Report> {
  const report: Report = {
    targets: [],
    target: '',
    call: 'map',
    hasOptions: false,
    issues: [],
    faults: [],
    views: emptyViews(MODEL_HAS_MISTAKE),
  };
  await fill(report, job).catch((error: unknown) => report.faults.push(...faultsOf(error)));
  return report;
}
