import { type MapOptions, schemaOf, type TypeLike } from '@mapwright/core';
import { type Data, isPlainObject, readPath } from '@mapwright/core/internal';

/** Models that many others share would multiply into more columns than anyone wants. */
const MAX_DEPTH = 4;

/** The dotted columns of what `toMap` writes for a type, so that one which is rarely filled is in the header too. */
export function columnsOfType(type: TypeLike, options: MapOptions): string[] {
  const root = schemaOf(type, options)['~standard'].jsonSchema.output({ target: 'draft-2020-12' });

  /** The objects that a schema allows, with the references that led to each. */
  function objectsIn(
    schema: Data,
    followed: readonly unknown[],
  ): [properties: Data, followed: readonly unknown[]][] {
    const { $ref, properties, anyOf = [], oneOf = [], allOf = [] } = schema;
    if (typeof $ref === 'string') {
      const target = readPath(root, $ref.split('/').slice(1)) as Data;
      return followed.includes($ref) ? [] : objectsIn(target, [...followed, $ref]);
    }
    const inner = ([anyOf, oneOf, allOf].flat() as Data[]).flatMap((each) =>
      objectsIn(each, followed),
    );
    return isPlainObject(properties) ? [[properties, followed], ...inner] : inner;
  }

  function columnsIn(
    schema: Data,
    path: readonly string[],
    followed: readonly unknown[],
  ): string[] {
    const objects = path.length < MAX_DEPTH ? objectsIn(schema, followed) : [];
    if (objects.length === 0) return path.length > 0 ? [path.join('.')] : [];
    return objects.flatMap(([properties, inside]) =>
      Object.entries(properties).flatMap(([key, inner]) =>
        columnsIn(inner as Data, [...path, key], inside),
      ),
    );
  }

  return [...new Set(columnsIn(root, [], ['#']))];
}
