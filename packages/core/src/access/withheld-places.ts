import type { Side, Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import { fieldsFor, outputPathsOf, sourcePathsOf } from '../model/fields.ts';
import { restrictionOn } from '../model/restrictions.ts';
import { type Path, pathsOverlap } from '../paths/path.ts';
import { flattenedModel, typeOfField } from '../types/field-type.ts';
import { resolveType } from '../types/resolve-type.ts';
import { remember } from '../values/remember.ts';
import { type FieldPath, pathsOfField, pathsOfModel } from './model-paths.ts';
import { type Place, placesBelow } from './places.ts';
import { isAllowed } from './select-fields.ts';

// A field's value may contain the place of another field. What that one withholds must not pass through it.

/** Models that refer to each other have more paths than can be listed. */
const MAX_NESTING = 6;

/** The models whose keys begin right at a value of the type, or at its items. */
function modelsAtTop(type: unknown): ModelDefinition[] {
  const resolved = resolveType(type);
  if (resolved.kind === 'model') return [resolved.model];
  const leadsOn = ['list', 'collection', 'union', 'alternatives', 'encoded'].includes(
    resolved.kind,
  );
  return leadsOn ? resolved.parts.flatMap(modelsAtTop) : [];
}

/** What a field's own models keep from the output. Another field may hold the same part of the source. */
function withheldInside(
  field: Field,
  model: ModelDefinition,
  variant: Variant,
  outer: readonly ModelDefinition[],
): FieldPath[] {
  const { isTyped, type } = typeOfField(field, model, variant);
  const inner = (isTyped ? modelsAtTop(type) : []).filter((each) => !outer.slice(1).includes(each));
  const places = inner.flatMap((each) => [
    ...withheldPaths(each, 'out', variant),
    ...fieldsFor(each, variant.source).flatMap((nested) =>
      outer.length < MAX_NESTING ? withheldInside(nested, each, variant, [...outer, each]) : [],
    ),
  ]);
  return sourcePathsOf(field).flatMap((path) =>
    places.map((place) => ({ ...place, path: [...path, ...place.path] })),
  );
}

function withheldPaths(
  model: ModelDefinition,
  side: Side,
  variant: Variant,
  outer: readonly ModelDefinition[] = [],
): FieldPath[] {
  if (outer.includes(model)) return [];
  const ofFields = fieldsFor(model, variant.source).flatMap((field) => {
    if (isAllowed(field, model, side, variant)) {
      const inner = flattenedModel(field, model, variant);
      return inner ? withheldPaths(inner, side, variant, [...outer, model]) : [];
    }
    // A lone getter has nothing to set, which says nothing of rights.
    const isMereGetter = side === 'in' && field.isComputed && !restrictionOn(side, field.options);
    return isMereGetter || field.options.relation
      ? []
      : pathsOfField(field, model, 'declared', variant);
  });
  const own = model.limitedBy?.model;
  const ofRelative = own ? withheldPaths(own, side, variant) : [];
  const isAdded = ({ field }: FieldPath): boolean =>
    !model.fields.some(({ property }) => property === field.property);
  return [...ofFields, ...ofRelative.filter(isAdded)];
}

/** Such fields are two ways to spell one thing, and neither is a secret from the other. */
function areOfDifferentVersions({ options: one }: Field, { options: other }: Field): boolean {
  return (
    (one.until ?? Infinity) <= (other.since ?? -Infinity) ||
    (other.until ?? Infinity) <= (one.since ?? -Infinity)
  );
}

function isBelow(path: Path, above: Path): boolean {
  return path.length > above.length && pathsOverlap(path, above);
}

/** The paths at which a field's value stands, each with where that is inside the value. */
function anchorsOf(
  field: Field,
  model: ModelDefinition,
  variant: Variant,
): [outer: Path, inner: Path][] {
  if (field.isDerived || field.options.relation)
    return field.dest.length > 0 ? [[field.dest, []]] : [];
  if (flattenedModel(field, model, variant))
    return pathsOfField(field, model, 'declared', variant).map(({ path }) => [path, path]);
  if (field.gather) return field.gather.map((path, at) => [path, [at]]);
  const paths = [...sourcePathsOf(field), ...outputPathsOf(field)];
  return paths.map((path) => [path, []]);
}

/** A place in a field's value, and the other keys by which the field's own models would fill it. */
function spellingsOf(
  place: Place,
  field: Field,
  model: ModelDefinition,
  variant: Variant,
): Place[] {
  const { isTyped, type } = typeOfField(field, model, variant);
  const indexes = place.path.slice(
    0,
    Math.max(
      0,
      place.path.findIndex((key) => typeof key === 'string'),
    ),
  );
  const others = (isTyped && field.src.length > 0 ? modelsAtTop(type) : []).flatMap((inner) =>
    pathsOfModel(inner, 'in', variant).flatMap(({ path, field: reader, ignoreCase }) =>
      placesBelow([...indexes, ...path], reader.gather ? [] : [place])
        .flatMap((rest) =>
          rest.path.length > 0 ? spellingsOf(rest, reader, inner, variant) : rest,
        )
        .flatMap((rest) =>
          sourcePathsOf(reader).map((spelling) => ({
            path: [...indexes, ...spelling, ...rest.path],
            ignoreCase: ignoreCase || rest.ignoreCase,
          })),
        ),
    ),
  );
  return [place, ...others];
}

/** Gives, for each field that a call maps, the places inside its value that the call may not see or set. */
export function withheldWithin(
  model: ModelDefinition,
  side: Side,
  variant: Variant,
): (field: Field) => Place[] {
  const fields = fieldsFor(model, variant.source);
  let withheld = withheldPaths(model, side, variant);
  if (side === 'in' && withheld.length > 0) {
    const settable = pathsOfModel(model, 'in', variant);
    const isSettable = (path: Path): boolean =>
      settable.some((other) => other.path.length === path.length && pathsOverlap(other.path, path));
    withheld = withheld.filter(({ path }) => path.length > 1 && !isSettable(path));
  }
  const byFirstKey = new Map<unknown, Field[]>();
  if (side === 'out')
    for (const field of fields) remember(byFirstKey, field.src[0], () => []).push(field);

  return (field) => {
    const holdsAll = field.src.length === 0 && !field.isDerived && field.dest.length > 0;
    const neighbours =
      side === 'in' ? [] : holdsAll ? fields : (byFirstKey.get(field.src[0]) ?? []);
    const inOthers = neighbours.flatMap((other) =>
      other.property === field.property || other.src.length === 0
        ? []
        : withheldInside(other, model, variant, [model]),
    );
    const places = [...withheld, ...inOthers];
    if (places.length === 0) return [];
    return anchorsOf(field, model, variant).flatMap(([outer, inner]) =>
      places
        .filter(
          (place) =>
            isBelow(place.path, outer) && (outer.length > 0 || (holdsAll && side === 'out')),
        )
        .filter((place) => !areOfDifferentVersions(field, place.field))
        .map(({ path, ignoreCase }) => ({
          path: [...inner, ...path.slice(outer.length)],
          ignoreCase,
        }))
        .flatMap((place) => (side === 'in' ? spellingsOf(place, field, model, variant) : place)),
    );
  };
}
