import type { Inference, InferredMapping } from '@mapwright/infer';
import { formatTable } from '../output/table.ts';

export function confidenceOf({ confidence }: InferredMapping): string {
  return confidence.toFixed(2);
}

/** A field's name may be `constructor`. */
function candidatesIn(table: Record<string, InferredMapping[]>, name: string): InferredMapping[] {
  return Object.hasOwn(table, name) ? table[name]! : [];
}

/** Each field with its partner, and under a doubtful one its candidates. */
export function report({
  mappings,
  unmappedSource,
  unmappedTarget,
  candidates,
}: Inference): string {
  const otherTargets = (source: string, taken?: string): string[][] =>
    candidatesIn(candidates.source, source)
      .filter(({ target }) => target !== taken)
      .map((pair) => ['', `? ${pair.target}`, confidenceOf(pair), pair.reasoning]);
  const otherSources = (target: string): string[][] =>
    candidatesIn(candidates.target, target).map((pair) => [
      `? ${pair.source}`,
      '',
      confidenceOf(pair),
      pair.reasoning,
    ]);
  return formatTable([
    ['Source', 'Target', 'Confidence', 'Why'],
    ...mappings.flatMap((pair) => [
      [pair.source, pair.target, confidenceOf(pair), pair.reasoning],
      ...otherTargets(pair.source, pair.target),
    ]),
    ...unmappedSource.flatMap((source) => [[source, '-', '', ''], ...otherTargets(source)]),
    ...unmappedTarget.flatMap((target) => [['-', target, '', ''], ...otherSources(target)]),
  ]);
}
