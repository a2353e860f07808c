import { DEFAULT_SOURCE } from '@mapwright/core/declaring';
import { applyNaming, type JsonSchema, remember } from '@mapwright/core/values';
import { renamed } from './references.ts';
import type { View } from './view.ts';

/** One view of a class. */
export interface Component {
  /** The provisional name, by which schemas refer to it. */
  readonly id: string;
  /** Equal for the views of one class. */
  readonly identity: unknown;
  readonly name: string;
  readonly isModel: boolean;
  /** It has the tag of a union. */
  readonly isMember: boolean;
  readonly view: View;
  /** Undefined where a reference leads nowhere. */
  readonly schema: JsonSchema | undefined;
}

/** The views of a class that have the same schema. */
type Shape = Component[];

function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return [...groups.values()];
}

/** Starts with one shape for each class and splits until none differs within, so that cycles merge too. */
function shapesOf(components: readonly Component[]): Shape[] {
  let shapes = groupedBy(components, ({ identity }) => identity);
  for (let count = 0; count < shapes.length;) {
    count = shapes.length;
    const shapeOf = new Map(shapes.flatMap((shape, at) => shape.map(({ id }) => [id, String(at)])));
    const textOf = ({ schema }: Component): string =>
      JSON.stringify(
        renamed(schema, (id) => shapeOf.get(id)!),
        (_key, value: unknown) => (typeof value === 'bigint' ? String(value) : value),
      );
    shapes = shapes.flatMap((shape) => (shape.length > 1 ? groupedBy(shape, textOf) : [shape]));
  }
  return shapes;
}

function wordsOf({ view: { variant }, isMember }: Component): string[] {
  return [
    ...(variant.source === DEFAULT_SOURCE ? [] : [variant.source]),
    ...variant.groups,
    ...(variant.version === undefined ? [] : [`v${variant.version}`]),
    ...(isMember ? ['tagged'] : []),
  ];
}

/** What sets a shape apart from the others on its side, as in `UserAdminV2`. */
function labelOf(shape: Shape, side: readonly Shape[]): string {
  const plainest = (each: Shape): string[] =>
    each.map(wordsOf).sort((one, other) => one.length - other.length)[0]!;
  return plainest(shape)
    .filter((word) => !side.every((other) => plainest(other).includes(word)))
    .map((word) => applyNaming('PascalCase', word))
    .join('');
}

/** The suffix of each shape of a class. The plainest response has none. */
function suffixed(shapes: readonly Shape[]): [Shape, string][] {
  const isResponse = (shape: Shape): boolean => shape.some(({ view }) => view.side === 'out');
  const sides = [shapes.filter(isResponse), shapes.filter((shape) => !isResponse(shape))];
  return sides
    .filter((side) => side.length > 0)
    .flatMap((side, at) =>
      side.map((shape): [Shape, string] => [shape, labelOf(shape, side) + (at > 0 ? 'Input' : '')]),
    );
}

/** The final name for each provisional one. Where names collide, the later gets a number. */
export function nameComponents(components: readonly Component[]): Map<string, string> {
  const wishes = groupedBy(shapesOf(components), ([first]) => first!.identity).flatMap(suffixed);
  // Nest's names come first, and a class called `UserInput` before the request of `User`.
  const rankOf = ([[first], suffix]: [Shape, string]): number =>
    suffix ? 2 : Number(first!.isModel);
  const taken = new Set<string>();
  const names = new Map<string, string>();
  for (const [shape, suffix] of wishes.sort((one, other) => rankOf(one) - rankOf(other))) {
    const { name: declared, isModel } = shape[0]!;
    const legal = (text: string): string => text.replace(/[^\w.-]/g, '');
    const stem = (isModel ? legal(declared) || 'Model' : declared) + legal(suffix);
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
    taken.add(name);
    for (const { id } of shape) names.set(id, name);
  }
  return names;
}
