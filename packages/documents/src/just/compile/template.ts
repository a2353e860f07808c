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
import type { Evaluate, Run } from '../run.ts';
import type { Argument } from '../syntax/calls.ts';
import { Converter } from '../values/converter.ts';
import { append, compileArray } from './array.ts';
import { compileBulk } from './bulk.ts';
import { compileCall, type Context } from './call-site.ts';
import { at } from './context.ts';
import { compileDirective, type Member } from './directives.ts';
import { addMember } from './members.ts';
import { parseText } from './parse-text.ts';
import { placed } from './placed.ts';

/** Compiles any part of a template. `key` is the plain key that it stands under. */
export function compileValue(template: unknown, context: Context, key?: string): Evaluate {
  if (Array.isArray(template)) return compileArray(template, context, compileValue);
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

const LOOP = /^\s*#loop\(/;

interface Members {
  /** The keys up to the first loop, and all loops. */
  readonly members: readonly Member[];
  /** The other keys, which count only where no loop finds anything. */
  readonly afterLoop: () => readonly Member[];
  readonly keyLength: number;
  readonly loops: number;
}

function compileMember(
  key: Argument,
  value: unknown,
  mayRepeat: boolean,
  context: Context,
): Member {
  if (typeof key === 'string')
    return plainMember(key, compileValue(value, context, key), mayRepeat, context);
  const compile = (body: Context): Evaluate => compileValue(value, body);
  return compileDirective(key, { isObject: isPlainObject(value), compile }, context);
}

function compileMembers(template: Data, context: Context): Members {
  const members: Member[] = [];
  const later: (() => Member)[] = [];
  let keyLength = 0;
  let loops = 0;
  // Only then can a key be there already.
  let mayRepeat = Object.hasOwn(template, '#');
  if (mayRepeat) members.push(compileBulk(template['#'], at(context, '#')));
  for (const [written, value] of Object.entries(template)) {
    if (written === '#') continue;
    const inside = at(context, written);
    if (LOOP.test(written)) loops++;
    else if (loops > 0) {
      if (context.settings.strict)
        inside.place.fail('no key may follow #loop; give the loop an object of its own');
      keyLength += written.length;
      later.push(() => compileMember(parseText(written, inside), value, true, inside));
      continue;
    }
    const key = parseText(written, inside);
    mayRepeat ||= key !== written;
    if (typeof key === 'string') keyLength += key.length;
    members.push(compileMember(key, value, mayRepeat, inside));
  }
  // A mistake in a key that is dropped is no error, so these are compiled when they are needed.
  let compiled: Member[] | undefined;
  const afterLoop = (): Member[] => (compiled ??= later.map((compile) => compile()));
  return { members, afterLoop, keyLength, loops };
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
  const { members, afterLoop, keyLength, loops } = compileMembers(template, context);
  const dropsKeys = loops > 0 && !context.settings.strict;
  const firstLoop = members.length - loops;
  const { place } = context;
  /** What the object has turned into after one more key. The lists of several directives join. */
  const turned = (other: unknown, value: unknown, run: Run): unknown => {
    if (value === undefined) return other;
    if (value === null || other == null) return other ?? value;
    if (!Array.isArray(other) || !Array.isArray(value))
      return place.fail('two directives each turn this object into another value');
    append(other, value, run, context);
    return other;
  };
  const fill = (run: Run, target: Data): unknown => {
    run.budget.spend(CONTAINER_STEPS + members.length, place);
    // Short keys are paid for as steps.
    if (keyLength > members.length * CHARACTERS_PER_STEP) run.budget.spendText(keyLength, place);
    let other: unknown;
    let loopsOverNull = 0;
    let hasMerged = false;
    for (let index = 0; index < members.length; index++) {
      const value = members[index]!(run, target);
      other = turned(other, value, run);
      if (index < firstLoop) continue;
      if (value === null) loopsOverNull++;
      else if (value === undefined) hasMerged = true;
    }
    if (loops > 0 && loopsOverNull === loops)
      for (const member of afterLoop()) {
        run.budget.spend(1, place);
        other = turned(other, member(run, target), run);
      }
    if (other === undefined) return target;
    // A loop that found nothing leaves the keys of a loop over an object alone.
    if (hasMerged && (other === null || (Array.isArray(other) && other.length === 0)))
      return target;
    if (dropsKeys && !hasMerged && Array.isArray(other)) return other;
    if (Object.keys(target).length === 0) return other;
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
