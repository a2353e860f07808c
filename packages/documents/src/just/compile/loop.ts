import { isRecord } from '@mapwright/core/values';
import type { Evaluate, Frame, Run } from '../run.ts';
import { aliasIn } from './aliases.ts';
import type { CallSite, Context } from './call-site.ts';
import { type Alias, within } from './context.ts';

export interface Loop {
  /** For compiling the body. */
  readonly inside: Context;
  /** Finds the items. Gives undefined for null or no match. */
  readonly start: Evaluate<Frame | undefined>;
  readonly map: <Result>(run: Run, frame: Frame, body: Evaluate<Result>) => Result[];
}

/** The part of `#loop` that JSON and text share. Its first argument is the path. */
export function compileLoop(site: CallSite, alias: Alias, from: Evaluate<Frame>): Loop {
  const find = site.find(0, from, { asList: true });
  const level = site.context.levels.length;
  const { place } = site;
  const nameIn = aliasIn(alias);
  const frameOf = (run: Run, items: readonly unknown[], keys?: readonly string[]): Frame => ({
    value: null,
    index: 0,
    items,
    keys,
    alias: nameIn(run),
  });
  return {
    inside: within(site.context, { kind: 'loop', alias }),
    start(run) {
      run.budget.spend(2, place);
      const found = find(run);
      if (found == null) return undefined;
      if (Array.isArray(found)) return frameOf(run, found);
      if (!isRecord(found))
        return frameOf(run, site.mismatch('an array or an object', found, [found]));
      const keys = Object.keys(found);
      run.budget.spend(keys.length * 4, place);
      return frameOf(
        run,
        keys.map((key) => ({ [key]: found[key] })),
        keys,
      );
    },
    map(run, frame, body) {
      const { items } = frame;
      run.budget.spend(items.length, place);
      run.frames[level] = frame;
      const results = [];
      for (let index = 0; index < items.length; index++) {
        frame.index = index;
        frame.value = items[index] ?? null;
        results.push(body(run));
      }
      return results;
    },
  };
}
