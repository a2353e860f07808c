import type { Call, Trial } from '../contracts/call.ts';
import type { Converter } from '../contracts/nodes.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import { issueAt } from '../issues/issue.ts';
import { deriveCall } from '../runtime/call.ts';
import { RULE_THREW } from '../runtime/callbacks.ts';
import { isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import type { Ranking } from './ranking.ts';

/** Whether a failure says nothing of the member: the call must end, or a rule could not run. */
export function endsTheSearch({ trail, issues }: Halt): boolean {
  return !!trail || issues.some((issue) => RULE_THREW in issue);
}

/** Each level above puts its own key before the paths. */
function copyOf({ issues }: Halt): Halt {
  return new Halt(issues.map((issue) => issueAt(issue.path, issue)));
}

/** Runs one member so that it leaves no trace in the call unless it wins. */
function attempt(
  convert: Converter,
  value: unknown,
  depth: number,
  call: Call,
  decisions: Trial['decisions'],
): unknown {
  const trial: Trial = { ifWon: [], ifLost: [], decisions };
  return whenSettled(convert(value, depth, deriveCall(call, { trial })), (result) => {
    if (result instanceof Halt) for (const undo of trial.ifLost) undo();
    else if (!call.trial) for (const action of trial.ifWon) action();
    else {
      for (const action of trial.ifWon) call.trial.ifWon.push(action);
      for (const undo of trial.ifLost) call.trial.ifLost.push(undo);
    }
    return result;
  });
}

/**
 * Tries the candidates in turn. What a union has decided about an object holds for the rest of the
 * outermost one, or each member that fails late would double the work of all the levels below it.
 */
export function tryInTurn(
  converters: readonly Converter[],
  { candidates, nearest }: Ranking,
  value: unknown,
  depth: number,
  call: Call,
): unknown {
  const decisions = call.trial?.decisions ?? new Map<unknown, Map<unknown, unknown>>();
  const decided = isObject(value) ? remember(decisions, converters, () => new Map()) : undefined;
  const known = decided?.get(value) as Converter | Halt | undefined;
  if (known) return known instanceof Halt ? copyOf(known) : known(value, depth, call);

  const order = candidates.includes(nearest!) ? candidates : [...candidates, nearest!];
  const from = (position: number, ofNearest?: Halt): unknown => {
    const member = order[position];
    if (member === undefined) {
      decided?.set(value, copyOf(ofNearest!));
      return ofNearest;
    }
    return whenSettled(attempt(converters[member]!, value, depth, call, decisions), (result) => {
      if (!(result instanceof Halt)) decided?.set(value, converters[member]);
      else if (!endsTheSearch(result))
        return from(position + 1, member === nearest ? result : ofNearest);
      return result;
    });
  };
  return from(0);
}
