import type { ModelDefinition } from '../contracts/model.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import { unknownNames } from '../mappings/base-model.ts';
import type { FieldName } from '../mappings/result-types.ts';
import { allFields } from '../model/fields.ts';
import { derivedClass, type Deriving, type Part } from './derived-class.ts';
import { intersect } from './intersect.ts';
import { asPartial, declarationsOfPart, partOf } from './parts.ts';

/** The data properties of a model's values, as a derived class has them: none is an accessor any more. */
type Fields<Model, Keys = FieldName<Model>> = {
  -readonly [Key in keyof Infer<Model> as Key extends Keys ? Key : never]: Infer<Model>[Key];
};

function fromOne(toPart: (base: ModelDefinition) => Part): Deriving {
  return ([base]) => {
    const part = toPart(base!);
    return { parts: [part], declarations: declarationsOfPart(part) };
  };
}

function selection(call: string, keys: readonly string[], keepsListed: boolean): Deriving {
  const listed = Array.isArray(keys) ? [...(keys as string[])] : [];
  return fromOne((base) => {
    const part = partOf(base, (key) => listed.includes(key) === keepsListed);
    const unknown = unknownNames(call, listed, base, allFields(base));
    return { ...part, mistakes: [...part.mistakes, ...unknown] };
  });
}

/**
 * A class with the fields of a model, of which none is required or gets a default. Null is still
 * refused where it was.
 *
 * @example
 * class UpdateUser extends partialOf(CreateUser) {}
 */
export function partialOf<const Model extends TypeLike>(
  model: Model,
): new () => Partial<Fields<Model>> {
  return derivedClass(
    'partialOf',
    'Partial',
    [model],
    [],
    fromOne((base) => asPartial(partOf(base, () => true))),
  );
}

/**
 * A class with some fields of a model. They keep their names in the source, their rules and their restrictions.
 *
 * @example
 * class SignIn extends pickOf(User, ['email', 'password']) {}
 */
export function pickOf<const Model extends TypeLike, const Key extends FieldName<Model>>(
  model: Model,
  keys: readonly Key[],
): new () => Fields<Model, Key> {
  return derivedClass('pickOf', 'Picked', [model], keys, selection('pickOf', keys, true));
}

/**
 * A class with all but some fields of a model.
 *
 * @example
 * class CreateUser extends omitOf(User, ['id', 'createdAt']) {}
 */
export function omitOf<const Model extends TypeLike, const Key extends FieldName<Model>>(
  model: Model,
  keys: readonly Key[],
): new () => Fields<Model, Exclude<FieldName<Model>, Key>> {
  return derivedClass('omitOf', 'Reduced', [model], keys, selection('omitOf', keys, false));
}

/**
 * A class with the fields of two models. A field that both have must meet the demands of both.
 *
 * @example
 * class UserSearch extends intersectionOf(Page, partialOf(User)) {}
 */
export function intersectionOf<const One extends TypeLike, const Other extends TypeLike>(
  one: One,
  other: Other,
): new () => Fields<One> & Fields<Other> {
  return derivedClass('intersectionOf', '', [one, other], [], (bases) => {
    const parts = bases.map((base) => partOf(base, () => true)) as [Part, Part];
    return { parts, declarations: declarationsOfPart(intersect(...parts)) };
  });
}
