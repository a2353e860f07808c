import { CONTAINER_STEPS } from '../../limits/costs.ts';
import type { Evaluate, Run } from '../run.ts';
import type { Call } from '../syntax/calls.ts';
import { CallSite, compileCall, type Context } from './call-site.ts';
import { at } from './context.ts';
import { parseText } from './parse-text.ts';
import { placed } from './placed.ts';

type CompileValue = (template: unknown, context: Context) => Evaluate;

/** Adds what an item of an array stands for, which may be nothing or several values. */
type Item = (run: Run, values: unknown[]) => void;

/** An `#ifgroup` that is false gives undefined. */
function compileItemCall(call: Call, context: Context): Evaluate {
  if (call.name !== 'ifgroup') return placed(compileCall(call, context), context);
  const site = new CallSite(call, context, { takes: [2, 2] });
  const [condition, value] = [site.boolean(0), placed(site.value(1), context)];
  return (run) => (condition(run) ? value(run) : undefined);
}

/** JUST splices in the list that a call or a loop gives, and leaves out a call's null. jsonmap does neither. */
function compileItem(template: unknown, context: Context, compileValue: CompileValue): Item {
  const parsed = typeof template === 'string' ? parseText(template, context) : '';
  const isCall = typeof parsed !== 'string';
  const evaluate = isCall ? compileItemCall(parsed, context) : compileValue(template, context);
  const splices = !context.settings.isJsonmap && !Array.isArray(template);
  const dropsNull = splices && isCall;
  return (run, values) => {
    const value = evaluate(run);
    if (splices && Array.isArray(value)) append(values, value, run, context);
    else if (value !== undefined && !(dropsNull && value === null)) values.push(value);
  };
}

export function append(
  values: unknown[],
  more: readonly unknown[],
  run: Run,
  { place }: Context,
): void {
  run.budget.spend(more.length, place);
  for (const value of more) values.push(value);
}

export function compileArray(
  template: readonly unknown[],
  context: Context,
  compileValue: CompileValue,
): Evaluate {
  const items = template.map((item, index) => compileItem(item, at(context, index), compileValue));
  return (run) => {
    run.budget.spend(CONTAINER_STEPS + items.length, context.place);
    const values: unknown[] = [];
    for (const item of items) item(run, values);
    return values;
  };
}
