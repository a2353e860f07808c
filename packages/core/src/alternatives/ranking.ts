import type { PlanNode } from '../contracts/nodes.ts';
import type { TypeDescription } from '../contracts/type-description.ts';
import { isObjectOfIndexes } from '../values/lists.ts';
import { isPlainObject } from '../values/records.ts';
import { CONVERTED, distanceOf, droppedKeys, type Fit, isRuledOut, UNFIT } from './fit.ts';

export interface Member {
  readonly type: TypeDescription;
  readonly node: PlanNode;
  readonly fit: Fit;
  /** A list, which takes a lone value only where no other member could. */
  readonly wraps: boolean;
}

export interface Ranking {
  /** The members that may take the value, best first. */
  readonly candidates: readonly number[];
  /** The member whose issues are reported if none does. It is unset if the value is of a kind that none takes. */
  readonly nearest: number | undefined;
}

/** Users' code cannot be asked beforehand, so it stands level with the best of the others that converts. */
function isOpaque({ type }: Member): boolean {
  return type.kind === 'codec' || type.kind === 'foreign';
}

function fitsOf(members: readonly Member[], value: unknown): number[] {
  const fits = members.map(({ fit }) => fit(value));
  if (!isPlainObject(value) || isObjectOfIndexes(value)) return fits;
  const hasTaker = members.some(({ wraps }, at) => !wraps && fits[at] !== UNFIT);
  return fits.map((fit, at) => (hasTaker && members[at]!.wraps ? UNFIT : fit));
}

export function rank(members: readonly Member[], value: unknown): Ranking {
  const fits = fitsOf(members, value);
  const possible = [...fits.keys()].filter((at) => fits[at] !== UNFIT);
  const known = possible.filter((at) => !isOpaque(members[at]!));
  // A model that reads none of the keys would turn the value into a blank, and hide another member's issues.
  const keyCount = isPlainObject(value) ? Object.keys(value).length : 0;
  const isBlind = (at: number): boolean => keyCount > 0 && droppedKeys(fits[at]!) === keyCount;
  const seeing = known.every(isBlind) ? possible : possible.filter((at) => !isBlind(at));
  const viable = seeing.filter((at) => !isRuledOut(fits[at]!));
  const best = Math.min(...viable.filter((at) => known.includes(at)).map((at) => fits[at]!));
  const costOf = (at: number): number =>
    isOpaque(members[at]!) && fits[at]! > 0 && best !== UNFIT
      ? Math.max(best, CONVERTED)
      : fits[at]!;
  const candidates = viable.sort((one, other) => costOf(one) - costOf(other));
  const byDistance = [...candidates, ...seeing].sort(
    (one, other) => distanceOf(fits[one]!) - distanceOf(fits[other]!),
  );
  return { candidates, nearest: byDistance[0] };
}

/** The index of the one member that can take the value, if it leaves nothing to decide. Most values do. */
export function soleCandidate(members: readonly Member[], value: unknown): number | undefined {
  let sole: number | undefined;
  for (let at = 0; at < members.length; at++) {
    const fit = members[at]!.fit(value);
    if (isRuledOut(fit)) continue;
    if (sole !== undefined || fit > CONVERTED) return undefined;
    sole = at;
  }
  return sole !== undefined && members[sole]!.wraps && !Array.isArray(value) ? undefined : sole;
}
