import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../../errors/place.ts';
import { stepsToRead } from '../../limits/costs.ts';
import type { Evaluate, Frame } from '../run.ts';
import type { Alias, Surroundings } from './context.ts';

export function frameAt(level: number): Evaluate<Frame> {
  return (run) => run.frames[level]!;
}

export function aliasIn(alias: Alias): Evaluate<string | undefined> {
  return typeof alias === 'function' ? alias : () => alias;
}

function levelAmong(aliases: readonly Alias[], alias: string, place: Place): number {
  const level = aliases.lastIndexOf(alias);
  if (level >= 0) return level;
  const known = aliases.filter((each) => typeof each === 'string');
  return place.fail(unknownName('alias', alias, known));
}

/**
 * The innermost loop or scope with an alias. `accept` gets its level, or undefined for a blank
 * alias, and may refuse it. That happens while compiling, unless a call computes an alias in the way.
 */
export function frameNamed(
  alias: Alias,
  { levels, place }: Surroundings,
  accept: (level: number | undefined, alias: string | undefined) => number,
): Evaluate<Frame> {
  const resolve = (name: string | undefined, aliases: readonly Alias[]): number =>
    accept(name === undefined ? undefined : levelAmong(aliases, name, place), name);
  const written = levels.map((level) => level.alias);
  const isKnown =
    alias === undefined ||
    (typeof alias === 'string' &&
      written.slice(written.lastIndexOf(alias) + 1).every((each) => typeof each !== 'function'));
  if (isKnown) return frameAt(resolve(alias, written));
  const nameIn = aliasIn(alias);
  return (run) => {
    const name = nameIn(run);
    run.budget.spend(written.length * (1 + stepsToRead(name)), place);
    const aliases = written.map((each, level) =>
      typeof each === 'function' ? run.frames[level]!.alias : each,
    );
    return run.frames[resolve(name, aliases)]!;
  };
}
