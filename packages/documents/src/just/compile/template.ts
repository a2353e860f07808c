import {
  type Data,
  isInheritedName,
  isPlainObject,
  kindOf,
  writeKey,
} from '@mapwright/core/values';
import { isJsonScalar } from '@mapwright/specs/internal';
import { CHARACTERS_PER_STEP, CONTAINER_STEPS } from '../../limits/costs.ts';
import { isSmallIndex } from '../../paths/write-member.ts';
import { placeable } from '../../values/placeable.ts';
import type { Evaluate, Run } from '../run.ts';
import { Converter } from '../values/converter.ts';
import { compileBulk } from './bulk.ts';
import { CallSite, compileCall, type Context } from './call-site.ts';
import { at } from './context.ts';
import { compileDirective, type Member } from './directives.ts';
import { addMember } from './members.ts';
import { parseText } from './parse-text.ts';

/** Compiles any part of a template. `key` is the plain key that it stands under. */
export function compileValue(template: unknown, context: Context, key?: string): Evaluate {
  if (Array.isArray(template)) return compileArray(template, context);
  if (isPlainObject(template)) return compileObject(template, context, key);
  if (typeof template === 'string') {
    const parsed = parseText(template, context);
    return placed(
      typeof parsed === 'string' ? () => parsed : compileCall(parsed, context),
      context,
    );
  }
  if (isJsonScalar(template)) return () => template;
  return context.place.fail(`a template must be JSON, got ${kindOf(template)}`);
}

function placed(evaluate: Evaluate, { place }: Context): Evaluate {
  return (run) => placeable(evaluate(run), run.budget, place);
}

/** Gives undefined for an `#ifgroup` that adds nothing. */
function compileItem(template: unknown, context: Context): Evaluate {
  const call = typeof template === 'string' ? parseText(template, context) : '';
  if (typeof call === 'string' || call.name !== 'ifgroup') return compileValue(template, context);
  const site = new CallSite(call, context, { takes: [2, 2] });
  const [condition, value] = [site.boolean(0), placed(site.value(1), context)];
  return (run) => (condition(run) ? value(run) : undefined);
}

function compileArray(template: readonly unknown[], context: Context): Evaluate {
  const items = template.map((item, index) => compileItem(item, at(context, index)));
  return (run) => {
    run.budget.spend(CONTAINER_STEPS + items.length, context.place);
    const values = items.map((item) => item(run));
    return values.includes(undefined) ? values.filter((value) => value !== undefined) : values;
  };
}

function compileMembers(
  template: Data,
  context: Context,
): { members: Member[]; keyLength: number; endsInLoop: boolean } {
  const members: Member[] = [];
  let keyLength = 0;
  let endsInLoop = false;
  // Only then can a key be there already.
  let mayRepeat = Object.hasOwn(template, '#');
  if (mayRepeat) members.push(compileBulk(template['#'], at(context, '#')));
  for (const [written, value] of Object.entries(template)) {
    if (written === '#') continue;
    const inside = at(context, written);
    // As in JUST, the keys after a loop are dropped.
    if (endsInLoop && !context.settings.strict) break;
    if (endsInLoop)
      inside.place.fail('no key may follow #loop; give the loop an object of its own');
    const key = parseText(written, inside);
    mayRepeat ||= key !== written;
    if (typeof key === 'string') {
      keyLength += key.length;
      members.push(plainMember(key, compileValue(value, inside, key), mayRepeat, inside));
      continue;
    }
    endsInLoop = key.name === 'loop';
    const compile = (body: Context): Evaluate => compileValue(value, body);
    members.push(compileDirective(key, { isObject: isPlainObject(value), compile }, inside));
  }
  return { members, keyLength, endsInLoop };
}

function plainMember(key: string, value: Evaluate, mayRepeat: boolean, context: Context): Member {
  if (mayRepeat || isInheritedName(key) || isSmallIndex(key)) {
    const site = new Converter('', context.settings, context.place);
    return (run, target) => addMember(target, key, value(run), site, run.budget);
  }
  return (run, target) => {
    target[key] = value(run);
  };
}

function compileObject(template: Data, context: Context, key: string | undefined): Evaluate {
  const { members, keyLength, endsInLoop } = compileMembers(template, context);
  const dropsKeys = endsInLoop && !context.settings.strict;
  const { place } = context;
  const fill = (run: Run, target: Data): unknown => {
    run.budget.spend(CONTAINER_STEPS + members.length, place);
    // Short keys are paid for as steps.
    if (keyLength > members.length * CHARACTERS_PER_STEP) run.budget.spendText(keyLength, place);
    let other: unknown;
    for (const member of members) {
      const value = member(run, target);
      if (value === undefined) continue;
      if (value === null) other ??= null;
      else if (other == null) other = value;
      else place.fail('two directives each turn this object into another value');
    }
    if (other === undefined) return target;
    if ((dropsKeys && Array.isArray(other)) || Object.keys(target).length === 0) return other;
    if (other === null) return target;
    return place.fail(
      `a directive turns this object into ${Array.isArray(other) ? 'an array' : 'a single value'}, which cannot hold its other keys; put the directive under a key of its own`,
    );
  };
  if (!context.settings.lookInTransformed) return (run) => fill(run, {});
  return (run) => {
    const target: Data = {};
    const parent = run.unfinished.at(-1);
    // Paths from the root of the output reach the object before it is finished.
    const isLinked = parent && key !== undefined && !Object.hasOwn(parent, key);
    if (isLinked) writeKey(parent, key, target);
    run.unfinished.push(target);
    const result = fill(run, target);
    run.unfinished.pop();
    if (isLinked) delete parent[key];
    return result;
  };
}
