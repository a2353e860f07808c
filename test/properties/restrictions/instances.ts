import { map } from 'mapwright';
import type { Models } from './declare.ts';
import type { Data } from './kinds.ts';
import { GROUPS } from './limits.ts';
import { mark } from './marks.ts';
import type { Field, Outline } from './outline.ts';

/** The sources of the root's joins, each with one record. */
export function sourcesOf({ root, typesOf }: Models, recordOf: (model: Outline) => Data) {
  return root.fields
    .filter(({ kind }) => kind.join)
    .map(({ name, kind, model }) => ({
      ...(kind.join === 'alias' && { alias: name }),
      type: typesOf(model!).declared,
      records: [recordOf(model!)],
    }));
}

/** Plain models come from `map`, as an application's do, and through their join or union. */
function blankFor(models: Models, field: Field, present: unknown) {
  const { kind, model } = field;
  const joined = kind.join && [present].flat()[0];
  const known = model!.isPlain && (joined || kind.blank?.(models.siteOf(field)));
  return (known || map({}, models.typesOf(model!).own)) as Data;
}

/** Assigns a mark to every field, whatever its restrictions. `inPlace` keeps the nested models. */
export function fill(
  models: Models,
  model: Outline,
  target: Data,
  origin: string,
  inPlace = false,
) {
  target[`${model.name}_id`] = 1;
  if (model.goesBy) target[`${model.name}_extra`] = mark(origin, `${model.name}_extra`);
  for (const field of model.fields) {
    const { name, kind, model: inner, wrap } = field;
    if (inner && inPlace && kind.isMerged) {
      fill(models, inner, target[name] as Data, origin, true);
      continue;
    }
    const item = inner
      ? wrap(fill(models, inner, blankFor(models, field, target[name]), origin))
      : mark(origin, name);
    target[name] = kind.hold ? kind.hold(item) : item;
    if (kind.above) {
      target[`${name}_above`] = {
        [`${name}_open`]: mark(origin, `${name}_open`),
        [`${name}_key`]: item,
      };
    }
  }
  return target;
}

export function instanceOf(models: Models, origin: string) {
  const { root, typesOf, tracker } = models;
  const joins = root.fields.filter(({ kind }) => kind.join);
  const keys = Object.assign({}, ...joins.map(({ name, kind }) => kind.spread!({}, name)));
  const sources = sourcesOf(models, ({ name }) => ({ [`${name}_id`]: 1 }));
  const blank = map(keys, typesOf(root).own, { groups: GROUPS, sources });
  const instance = fill(models, root, blank as Data, origin);
  tracker.settle();
  return instance;
}
