import { planningMistakes } from '@mapwright/core/declaring';
import { allFields, type Field, type ModelDefinition, modelsIn } from '@mapwright/core/describing';
import { counted } from '@mapwright/core/mistakes';
import { remember } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import { checkExpressions } from './check-expressions.ts';
import type { Loading } from './loading.ts';
import type { Place } from './place.ts';

/** Such a field maps a model without going down into the source, so the data sets it no bound. */
function staysInPlace({ src, gather }: Field): boolean {
  return src.length === 0 || !!gather?.some((path) => path.length === 0);
}

/** Thirty small models that each flatten the next one twice are a billion fields. */
function checkExpansion({ built }: Loading): void {
  const sizes = new Map<ModelDefinition, number>();
  const open = new Set<ModelDefinition>();
  function sizeOf(model: ModelDefinition): number {
    const place = built.get(model);
    if (!place) return model.fields.length;
    return remember(sizes, model, () => {
      let size = 0;
      open.add(model);
      for (const field of allFields(model)) {
        size++;
        for (const inner of staysInPlace(field) && field.options.type
          ? modelsIn(field.options.type)
          : []) {
          // An expression may well lead down, as `children[.active]` does.
          if (!open.has(inner)) size += sizeOf(inner) * (field.gather?.length ?? 1);
          else if (!field.isDerived)
            place.at('fields', field.property).refuse('a model cannot flatten itself');
        }
      }
      open.delete(model);
      return size <= LIMITS.fields
        ? size
        : place.refuse(
            `has more than ${counted(LIMITS.fields)} fields once its flattened and computed models are counted`,
          );
    });
  }
  for (const model of built.keys()) sizeOf(model);
}

function placesByName({ built }: Loading): Map<string, Place> {
  const entries = [...built].flatMap(([{ name, fields }, place]): [string, Place][] => [
    ...fields.map(({ property }): [string, Place] => [
      `${name}.${property}`,
      place.at('fields', property),
    ]),
    [name, place],
  ]);
  // Of two with one name, the first counts.
  return new Map(entries.reverse());
}

/** The planner names a model and a field, and a spec's author needs the place. */
function report(mistake: string, places: ReadonlyMap<string, Place>, otherwise: Place): void {
  // A name may have a colon in it too.
  for (const { index } of mistake.matchAll(/: /g)) {
    const place = places.get(mistake.slice(0, index));
    if (place) return place.mistake(mistake.slice(index + 2));
  }
  return otherwise.mistake(mistake.replace(/^the type of the call: /, ''));
}

/** Plans every model now, so that no mistake waits for the first record. */
export function checkModels(loading: Loading, root: Place): void {
  // A field that refers to a model which could not be read would only repeat that mistake.
  if ([...loading.models.values()].some(({ type }) => !type)) return;
  checkExpansion(loading);
  for (const [model, place] of loading.built) checkExpressions(model, place);
  const countBefore = root.mistakes.length;
  const found = new Set(planningMistakes([...loading.built.keys()]));
  const places = placesByName(loading);
  for (const mistake of found) report(mistake, places, root);
  for (const [type, place] of loading.looseTypes)
    for (const mistake of planningMistakes([], type))
      if (!found.has(mistake)) report(mistake, places, place);
  if (root.mistakes.length === countBefore) for (const check of loading.lastChecks) check();
}
