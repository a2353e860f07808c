import { type Data, isRecord, kindOf, writeKey } from '@mapwright/core/values';
import { findNamed } from '../../functions/functions.ts';
import { type Container, isContainer } from '../../paths/read-own.ts';
import { Removals } from '../../paths/removals.ts';
import type { Match } from '../../paths/selectors/json-path-search.ts';
import { jsonPathLocator } from '../../paths/selectors/json-path.ts';
import { placeable } from '../../values/placeable.ts';
import type { Run } from '../run.ts';
import { CallSite, type Context, type Definition } from './call-site.ts';
import { at } from './context.ts';
import { addMembers } from './members.ts';
import { parseText } from './parse-text.ts';

type Step = (run: Run, copy: Data) => void;

function copyMembers(source: unknown, copy: Data, site: CallSite, { budget }: Run): void {
  if (!isRecord(source)) site.fail(`expected an object, got ${kindOf(source)}`);
  addMembers(copy, placeable({ ...source }, budget, site.place) as Data, site, budget);
}

/** An instance of a class is not copied, so a change inside it would change the input. */
function compileMatches(site: CallSite): (run: Run, copy: Data) => Match[] {
  const locator = site.path(0, jsonPathLocator);
  return (run, copy) => {
    const matches = locator(run)(copy, run.budget, site.place);
    for (const match of matches)
      for (let outer = match.parent; outer; outer = outer.parent) {
        run.budget.spend(1, site.place);
        if (!isContainer(outer.value))
          site.fail('the path leads into an instance of a class, which is not copied');
      }
    return matches;
  };
}

function compileCopy(site: CallSite): Step {
  const find = site.find(0, site.frame(1));
  return (run, copy) => {
    const source = find(run);
    if (source == null) site.mismatch('an object', source, undefined);
    else copyMembers(source, copy, site, run);
  };
}

function empty(copy: Data): void {
  for (const key of Object.keys(copy)) delete copy[key];
}

function compileReplace(site: CallSite): Step {
  const matchesIn = compileMatches(site);
  const replacement = site.value(1);
  return (run, copy) => {
    const matches = matchesIn(run, copy);
    if (matches.length === 0)
      return site.fallBack('the path matches nothing in the copy', undefined);
    // With `lookInTransformed` the value may be part of the copy that is about to change.
    const value = placeable(replacement(run), run.budget, site.place);
    for (const { parent, key } of matches)
      if (parent) writeKey(parent.value as Data, key!, placeable(value, run.budget, site.place));
      else {
        empty(copy);
        copyMembers(value, copy, site, run);
      }
  };
}

function compileDelete(site: CallSite): Step {
  const matchesIn = compileMatches(site);
  return (run, copy) => {
    const removals = new Removals();
    for (const { parent, key } of matchesIn(run, copy))
      if (parent) removals.remove(parent.value as Container, key!);
      else empty(copy);
    removals.closeUp(run.budget, site.place);
  };
}

const STEPS = new Map<string, Pick<Definition, 'takes'> & { compile: (site: CallSite) => Step }>([
  ['copy', { takes: [1, 2], compile: compileCopy }],
  ['replace', { takes: [2, 2], compile: compileReplace }],
  ['delete', { takes: [1, 1], compile: compileDelete }],
]);

/** The list under the key `#`. */
export function compileBulk(list: unknown, context: Context): Step {
  if (!Array.isArray(list))
    return context.place.fail(
      `expected a list of #copy, #replace and #delete, got ${kindOf(list)}`,
    );
  const steps = list.map((text: unknown, index) => {
    const inside = at(context, index);
    const call = typeof text === 'string' ? parseText(text, inside) : '';
    if (typeof call === 'string') return inside.place.fail('expected #copy, #replace or #delete');
    const step = findNamed('bulk step', call.name, STEPS, inside.place);
    return step.compile(new CallSite(call, inside, step));
  });
  return (run, copy) => {
    run.budget.spend(steps.length, context.place);
    for (const step of steps) step(run, copy);
  };
}
