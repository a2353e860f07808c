import type { CallSite, Definition, Definitions } from '../compile/call-site.ts';
import { innermost } from '../compile/context.ts';
import type { Frame } from '../run.ts';

function loopLevel(site: CallSite, aliasIndex: number): number {
  const level = site.level(aliasIndex, innermost(site.context, 'loop'));
  return level >= 0 ? level : site.fail('can only be used inside #loop');
}

/** A scope has a value, but no position and no last item. */
function trueLoopLevel(site: CallSite, aliasIndex: number): number {
  const level = loopLevel(site, aliasIndex);
  if (site.context.levels[level]!.kind === 'loop') return level;
  return site.fail(`the alias "${site.alias(aliasIndex)}" does not name a loop`);
}

function ofLoop(
  read: (frame: Frame, site: CallSite) => unknown,
  levelOf = trueLoopLevel,
): Definition {
  return {
    takes: [0, 1],
    compile(site) {
      const level = levelOf(site, 0);
      return (run) => read(run.frames[level]!, site) ?? null;
    },
  };
}

function atPath(compile: Definition['compile']): Definition {
  return { takes: [1, 2], code: [0], takesLiterals: true, compile };
}

export const SELECTION: Definitions = {
  valueof: atPath((site) => site.select(0, site.level(1, innermost(site.context, 'scope')))),
  exists: atPath((site) => {
    const find = site.find(0, site.level(1));
    return (run) => find(run) !== undefined;
  }),
  existsandnotempty: atPath((site) => {
    const find = site.find(0, site.level(1));
    return (run) => {
      const value = find(run);
      if (typeof value === 'string') return site.toText(value, run.budget).trim() !== '';
      return Array.isArray(value) && value.length > 0;
    };
  }),
  currentvalue: ofLoop((frame) => frame.value, loopLevel),
  currentindex: ofLoop((frame) => frame.index),
  currentproperty: ofLoop(
    ({ keys, index }, site) =>
      keys?.[index] ?? site.fallBack('the loop is not over an object', null),
  ),
  lastvalue: ofLoop((frame) => frame.items.at(-1)),
  lastindex: ofLoop((frame) => frame.items.length - 1),
  currentvalueatpath: atPath((site) => {
    const find = site.find(0, loopLevel(site, 1), { inputOnly: true });
    return (run) => find(run) ?? null;
  }),
  lastvalueatpath: atPath((site) => {
    const level = trueLoopLevel(site, 1);
    const selector = site.path(0, site.settings.pathLanguage);
    return (run) =>
      selector(run).select(run.frames[level]!.items.at(-1), run.budget, site.place) ?? null;
  }),
};
