import { frameNamed } from '../compile/aliases.ts';
import type { CallSite, Definition, Definitions } from '../compile/call-site.ts';
import { innermost } from '../compile/context.ts';
import type { Evaluate, Frame } from '../run.ts';

/** An alias may name a scope, which has a value, but no position and no last item. */
function loopFrame(site: CallSite, aliasIndex: number, takesScope = false): Evaluate<Frame> {
  const { context } = site;
  const usual = innermost(context, 'loop');
  return frameNamed(site.alias(aliasIndex), context, (level = usual, alias) => {
    if (level < 0) site.fail('can only be used inside #loop');
    if (takesScope || context.levels[level]!.kind === 'loop') return level;
    return site.fail(`the alias "${alias}" does not name a loop`);
  });
}

function ofLoop(read: (frame: Frame, site: CallSite) => unknown, takesScope = false): Definition {
  return {
    takes: [0, 1],
    compile(site) {
      const frame = loopFrame(site, 0, takesScope);
      return (run) => read(frame(run), site) ?? null;
    },
  };
}

function atPath(compile: Definition['compile']): Definition {
  return { takes: [1, 2], code: [0], takesLiterals: true, compile };
}

export const SELECTION: Definitions = {
  valueof: atPath((site) => site.select(0, site.frame(1, innermost(site.context, 'scope')))),
  exists: atPath((site) => {
    const find = site.find(0, site.frame(1));
    return (run) => find(run) !== undefined;
  }),
  existsandnotempty: atPath((site) => {
    const find = site.find(0, site.frame(1));
    return (run) => {
      const value = find(run);
      if (typeof value === 'string') return site.toText(value, run.budget).trim() !== '';
      return Array.isArray(value) && value.length > 0;
    };
  }),
  currentvalue: ofLoop((frame) => frame.value, true),
  currentindex: ofLoop((frame) => frame.index),
  currentproperty: ofLoop(
    ({ keys, index }, site) =>
      keys?.[index] ?? site.fallBack('the loop is not over an object', null),
  ),
  lastvalue: ofLoop((frame) => frame.items.at(-1)),
  lastindex: ofLoop((frame) => frame.items.length - 1),
  currentvalueatpath: atPath((site) => {
    const find = site.find(0, loopFrame(site, 1, true), { inputOnly: true });
    return (run) => find(run) ?? null;
  }),
  lastvalueatpath: atPath((site) => {
    const frame = loopFrame(site, 1);
    const selector = site.path(0, site.settings.pathLanguage);
    return (run) => selector(run).select(frame(run).items.at(-1), run.budget, site.place) ?? null;
  }),
};
