import { type Kind, KINDS } from './kinds.ts';
import type { Call, Limits } from './limits.ts';
import { type Lineage, LINEAGES } from './lineages.ts';
import type { FieldSketch, ModelSketch } from './sketches.ts';
import { WRAPPERS } from './wrappers.ts';

/** A sketch with its names looked up. Each field's name is unique, and begins with its model's. */
export interface Outline extends Lineage {
  readonly name: string;
  readonly isPlain: boolean;
  readonly fields: Field[];
  readonly route: string;
}

export interface Field extends Omit<FieldSketch, 'kind' | 'model'> {
  readonly name: string;
  readonly kind: Kind;
  readonly model?: Outline;
  readonly wrap: (item: unknown) => unknown;
  /** What the call sees of the base's declarations, and of the derived model's, weakest first. */
  readonly byBase: Limits[];
  readonly byOwn: Limits[];
  /** The key that the call reads. */
  readonly key: string;
  readonly routes: string[];
}

export const hasOwnKey = ({ spread, above }: Kind) => !spread && !above;

/** A union refuses a value that has neither a member's class nor a tag. */
function recognisable(sketch: ModelSketch): ModelSketch {
  const hasNoClass = LINEAGES[sketch.lineage]!.goesBy === 'mapping of parent';
  return hasNoClass ? { ...sketch, lineage: 'subclass as its parent' } : sketch;
}

export function outline(sketch: ModelSketch, call: Call, modelName = 'm'): Outline {
  const lineage = LINEAGES[sketch.lineage]!;
  const form = lineage.derived ?? lineage.base;
  const fields = sketch.fields.map((field, at): Field => {
    const name = modelName + 'abc'[at];
    const kind = KINDS[field.kind]!;
    const restated = lineage.derived ? (field.restated ?? []) : [];
    const named = call.source && field.named ? [field.named] : [];
    const accessor = form === 'class' ? field.accessor : undefined;
    const stated = field.limits ?? {};
    const byOwn = [stated, ...restated, ...named];
    const oneSided = ({ groups = [] }: Limits) =>
      !Array.isArray(groups) && !(groups.in && groups.out);
    const routes = [
      field.kind,
      field.wrapper,
      accessor,
      named.length > 0 && 'named source',
      restated.length > 0 && 'restated',
      stated.groups && byOwn.slice(1).some(oneSided) && 'one side restated',
      call.version !== undefined && byOwn.some(({ since, until }) => since ?? until) && 'version',
    ];
    return {
      ...field,
      name,
      kind,
      restated,
      accessor,
      model:
        field.model && outline(kind.isTagged ? recognisable(field.model) : field.model, call, name),
      wrap: WRAPPERS[field.wrapper ?? 'no wrapper']!,
      byBase: [stated, ...named],
      byOwn,
      key: named.length > 0 && hasOwnKey(kind) ? `${name}_named` : name,
      routes: routes.filter((route) => typeof route === 'string'),
    };
  });
  return {
    ...lineage,
    name: modelName,
    isPlain: form === 'mapping',
    fields,
    route: sketch.lineage,
  };
}

/** The routes of `outline` that lead through the kinds which pass the test. */
export function routesOf(test: (kind: Kind) => unknown = () => true) {
  return [
    ...Object.keys(KINDS).filter((name) => test(KINDS[name]!)),
    ...Object.keys(LINEAGES),
    ...Object.keys(WRAPPERS),
    'prototype accessor',
    'own accessor',
    'named source',
    'restated',
    'one side restated',
    'version',
  ];
}
