import { allows, type Call } from './limits.ts';
import type { Outline } from './outline.ts';

/**
 * How a model is met: under its declared type, under none, or `unsure` where the docs leave open
 * which. A `copied` one has its properties taken, and is not written itself.
 */
export type Place = 'typed' | 'untyped' | 'unsure' | 'copied';

export interface Verdict {
  readonly name: string;
  readonly outcome: 'shown' | 'secret' | 'either';
  /** The routes that lead to the field. None if a field on the way is withheld, as they decide nothing then. */
  readonly routes: string[];
}

/** What may and must be written of each text of a filled instance. */
export function expectedOutput(
  model: Outline,
  call: Call,
  place: Place,
  way: string[] = [],
): Verdict[] {
  const byParent = ({ typed: 'secret', unsure: 'either' } as const)[place as 'typed'] ?? 'shown';
  const isWrittenByModel = place === 'typed' || (place !== 'copied' && !model.isPlain);
  const verdicts: Verdict[] = model.goesBy
    ? [{ name: `${model.name}_extra`, outcome: byParent, routes: [] }]
    : [];

  for (const field of model.fields) {
    const { name, kind } = field;
    const routes = [...way, model.route, ...field.routes];
    let outcome: Verdict['outcome'] = 'shown';
    if (model.goesBy && !allows(field.byBase, 'out', call)) outcome = byParent;
    if (kind.join && outcome === 'shown' && place !== 'typed') outcome = 'either';
    if (kind.join && place === 'typed' && field.isPartial) outcome = 'secret';
    if (!allows(field.byOwn, 'out', call)) outcome = 'secret';

    if (kind.above) verdicts.push({ name: `${name}_open`, outcome: 'shown', routes: [] });
    if (!field.model) {
      verdicts.push({ name, outcome, routes });
      continue;
    }
    const innerPlace = kind.place === 'typed' && !isWrittenByModel ? 'unsure' : kind.place!;
    for (const inner of expectedOutput(field.model, call, innerPlace, routes)) {
      const isOverruled =
        outcome === 'secret' || (outcome === 'either' && inner.outcome === 'shown');
      verdicts.push(isOverruled ? { name: inner.name, outcome, routes: [] } : inner);
    }
  }
  return verdicts;
}
