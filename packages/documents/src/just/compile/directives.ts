import { type Data, isPlainObject, kindOf } from '@mapwright/core/values';
import { findNamed } from '../../functions/functions.ts';
import { isContainer } from '../../paths/read-own.ts';
import { type Evaluate, type Run, scopeFrame } from '../run.ts';
import type { Call } from '../syntax/calls.ts';
import { aliasIn } from './aliases.ts';
import { CallSite, type Context, type Definition } from './call-site.ts';
import { within } from './context.ts';
import { compileLoop } from './loop.ts';
import { addMember, addMembers } from './members.ts';

/** Adds to the object that is being built, or gives the value that it turns into. */
export type Member = (run: Run, target: Data) => unknown;

/** The value under a directive. */
interface Body {
  readonly isObject: boolean;
  readonly compile: (context: Context) => Evaluate;
}

interface Directive extends Pick<Definition, 'takes'> {
  readonly compile: (site: CallSite, body: Body) => Member;
}

function spliced(value: unknown, target: Data, site: CallSite, run: Run): unknown {
  return isPlainObject(value) ? addMembers(target, value, site, run.budget) : value;
}

function loop(site: CallSite, body: Body): Member {
  const { inside, start, map } = compileLoop(site, site.newAlias(1), site.frame(2));
  const item = body.compile(inside);
  return (run, target) => {
    const frame = start(run);
    if (!frame) return null;
    const results = map(run, frame, item);
    if (!frame.keys) return results;
    const parts = results.filter((result) => result !== null);
    if (parts.length > 0 ? !parts.every(isPlainObject) : !body.isObject) return results;
    for (const part of parts) addMembers(target, part as Data, site, run.budget);
    return undefined;
  };
}

function scope(site: CallSite, body: Body): Member {
  const { context } = site;
  const root = site.select(0, site.frame(2));
  const alias = site.newAlias(1);
  const nameIn = aliasIn(alias);
  const evaluate = body.compile(within(context, { kind: 'scope', alias }));
  return (run, target) => {
    run.frames[context.levels.length] = scopeFrame(root(run), nameIn(run));
    return spliced(evaluate(run), target, site, run);
  };
}

function ifgroup(site: CallSite, body: Body): Member {
  const condition = site.boolean(0);
  const evaluate = body.compile(site.context);
  return (run, target) => (condition(run) ? spliced(evaluate(run), target, site, run) : undefined);
}

function evaluatedKey(site: CallSite, body: Body): Member {
  const name = site.value(0, true);
  const evaluate = body.compile(site.context);
  return (run, target) => {
    const given = name(run);
    if (given === null || isContainer(given))
      site.fail(`expected the name of a key, got ${kindOf(given)}`);
    const key = site.toText(given, run.budget);
    run.budget.spendText(key.length, site.place);
    addMember(target, key, evaluate(run), site, run.budget);
  };
}

const DIRECTIVES = new Map<string, Directive>([
  ['loop', { takes: [1, 3], compile: loop }],
  ['scope', { takes: [1, 3], compile: scope }],
  ['ifgroup', { takes: [1, 1], compile: ifgroup }],
  ['eval', { takes: [1, 1], compile: evaluatedKey }],
]);

/** A key that is a call. */
export function compileDirective(call: Call, body: Body, context: Context): Member {
  if (!DIRECTIVES.has(call.name) && context.functions.has(call.name))
    context.place.fail(`#${call.name} cannot be a key; #eval(#${call.name}(…)) names a key by it`);
  const directive = findNamed('directive', call.name, DIRECTIVES, context.place);
  return directive.compile(new CallSite(call, context, directive), body);
}
