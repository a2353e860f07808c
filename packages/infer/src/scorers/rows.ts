import { remember } from '@mapwright/core/values';
import { spreadSample } from '../profile/profile.ts';
import { type Column, type Comparison, percent, ramp, type Sides } from './comparison.ts';

const MIN_ROWS = 5;
const MAX_ROWS = 64;
const KEYS_TRIED = 3;
const STRONG = 4;

/** Rows of the source and of the target that may be the same record. */
type Links = readonly (readonly [source: number, target: number])[];

interface Agreement {
  readonly evidence: number;
  readonly share: number;
}

function linksByKey(source: Column, target: Column): Links {
  const rows = new Map(Array.from(target.sketch.values.byRow, (hash, row) => [hash, row]));
  rows.delete(0);
  return [...source.sketch.values.byRow].flatMap((hash, row) =>
    rows.has(hash) ? [[row, rows.get(hash)!] as const] : [],
  );
}

/** Whether the same rows hold the same values more often than chance would have it. */
function agreementsUnder(
  links: Links,
  { sources, targets }: Sides,
): (source: Column, target: Column) => Agreement {
  const ids = new Map<number, number>();
  const idsOf = ({ sketch }: Column, side: 0 | 1): Int32Array =>
    Int32Array.from(links, (link) => {
      const hash = sketch.values.byRow[link[side]];
      return hash ? remember(ids, hash, () => ids.size + 1) : 0;
    });
  const [ofSources, ofTargets] = [
    sources.map((each) => idsOf(each, 0)),
    targets.map((each) => idsOf(each, 1)),
  ];
  const counts = new Int32Array(ids.size + 1);
  return (source, target) => {
    const [first, second] = [ofSources[source.at]!, ofTargets[target.at]!];
    let [compared, equal, pairs] = [0, 0, 0];
    for (let at = 0; at < first.length; at++) {
      if (first[at] === 0 || second[at] === 0) continue;
      compared++;
      counts[first[at]!]!++;
      if (first[at] === second[at]) equal++;
    }
    for (let at = 0; at < first.length; at++) if (first[at] !== 0) pairs += counts[second[at]!]!;
    for (let at = 0; at < first.length; at++) counts[first[at]!] = 0;
    if (compared < MIN_ROWS) return { evidence: 0, share: 0 };
    const [share, chance] = [equal / compared, Math.max(pairs / compared ** 2, 0.01)];
    if (chance > 0.97) return { evidence: 0, share };
    const beyond = (share - chance) / (1 - chance);
    const deviations = (share - chance) / Math.sqrt((chance * (1 - chance)) / compared);
    if (beyond < 0.15) return { evidence: ramp(compared * (1 - chance), 2, 0, 15, -2), share };
    return {
      evidence: Math.min(ramp(beyond, 0.15, 0, 0.95, 8), ramp(deviations, 2, 0, 6, 8)),
      share,
    };
  };
}

/**
 * Where both sides hold the same records, in the same order or under a shared key, compares them row
 * by row. This tells apart columns that have the same few values.
 */
export function agreeingRows(sides: Sides, values: Comparison): Comparison {
  const { sources, targets } = sides;
  const isKey = ({ profile }: Column): boolean =>
    profile.uniqueness > 0.9 && profile.present >= MIN_ROWS;
  const targetKeys = targets.filter(isKey);
  const keys = sources
    .filter(isKey)
    .flatMap((source) =>
      targetKeys.map((target) => ({ source, target, evidence: values.evidence(source, target) })),
    )
    .filter(({ evidence }) => evidence > 0)
    .sort((first, second) => second.evidence - first.evidence)
    .slice(0, KEYS_TRIED);
  const rowsOf = (columns: readonly Column[]): number =>
    Math.max(0, ...columns.map(({ profile }) => profile.texts.length));
  const inOrder: Links = Array.from(
    { length: Math.min(rowsOf(sources), rowsOf(targets)) },
    (_, row) => [row, row],
  );
  // A key agrees with itself, so two more columns have to show that the rows are the same.
  const tries = [
    { links: inOrder, source: undefined },
    ...keys.map(({ source, target }) => ({ links: linksByKey(source, target), source })),
  ];
  const partners = sources.map((source) =>
    targets.filter((target) => values.evidence(source, target) > 0),
  );
  let best = {
    support: 1,
    agreement: (_source: Column, _target: Column): Agreement => ({ evidence: 0, share: 0 }),
  };
  for (const { links, source: key } of tries) {
    if (links.length < MIN_ROWS) continue;
    const agreement = agreementsUnder(spreadSample(links, MAX_ROWS), sides);
    const support = sources.filter(
      (source) =>
        source !== key &&
        partners[source.at]!.some((target) => agreement(source, target).evidence >= STRONG),
    ).length;
    if (support > best.support) best = { support, agreement };
  }
  return {
    evidence: (source, target) => best.agreement(source, target).evidence,
    reasoning: (source, target) =>
      `equal in ${percent(best.agreement(source, target).share)} of the rows that both sides have`,
  };
}
