import { codec, type MapOptions, type TypeLike } from '@mapwright/core';
import {
  describeModel,
  describeType,
  type ModelDefinition,
  plannedVariant,
  type Variant,
} from '@mapwright/core/describing';
import { isPlainObject, type JsonSchema, parsePath, type Path } from '@mapwright/core/values';
import { groupBy, partition } from 'lodash-es';
/** Models that many others share would multiply into more columns than anyone wants. */
const MAX_DEPTH = 4;

/** A place in the output, and the type of what is written there. */
type Written = readonly [path: Path, type?: unknown];

/** An object in the output, and the models around it, each with its tag's path. */
type Holder = readonly [written: readonly Written[], open: readonly unknown[][]];

/** Only its JSON Schema tells what a codec writes. */
const describedBy = (jsonSchema: unknown): unknown => codec({ jsonSchema } as never);

function objectsInSchema(schema: JsonSchema): Written[][] {
  const { properties, anyOf = [], oneOf = [], allOf = [] } = schema;
  const inner = ([anyOf, oneOf, allOf].flat() as JsonSchema[]).flatMap(objectsInSchema);
  if (!isPlainObject(properties)) return inner;
  return [Object.entries(properties).map(([key, each]) => [[key], describedBy(each)]), ...inner];
}

function writtenBy(model: ModelDefinition, variant: Variant): Written[] {
  return describeModel(model, variant).fields.flatMap(({ out }): Written[] => {
    if (!out) return [];
    const { layout, touched } = out;
    if (layout.kind === 'flattened') return writtenBy(layout.inner, variant);
    const types =
      layout.kind === 'placed' ? [layout.type] : layout.kind === 'gathered' ? layout.types : [];
    return touched.flatMap(({ path, isPrefix }, at) => (isPrefix ? [] : [[path, types[at]]]));
  });
}

/** The dotted columns of what `toMap` writes for a type, so that one which is rarely filled is in the header too. */
export function columnsOfType(root: TypeLike, options: MapOptions): string[] {
  const variant = plannedVariant(root, options, 'out');

  function objectsIn(given: unknown, open: Holder[1], tagPath?: string): Holder[] {
    const type = describeType(given);
    switch (type.kind) {
      case 'model': {
        if (open.some(([model, tag]) => model === type.model && tag === tagPath)) return [];
        const tag: Written[] = tagPath ? [[parsePath(tagPath)!]] : [];
        return [[tag.concat(writtenBy(type.model, variant)), [...open, [type.model, tagPath]]]];
      }
      case 'union':
        return type.parts.flatMap((member) => objectsIn(member, open, type.tagPath));
      case 'alternatives':
        return type.parts.flatMap((member) => objectsIn(member, open));
      case 'codec':
        return type.form === 'codec'
          ? objectsInSchema(type.jsonSchema).map((written) => [written, open])
          : type.parts.flatMap((part) => objectsIn(part, open));
      case 'scalar':
      case 'encoded':
      case 'list':
      case 'collection':
      case 'tuple':
      case 'keyed':
      case 'foreign':
      case 'invalid':
        return [];
    }
  }

  function columnsAt(path: Path, [written, open]: Holder): string[] {
    const [below, here] = partition(written, ([rest]) => rest.length > 0);
    const isArray = ([inner]: Holder): boolean =>
      inner.length > 0 && inner.every(([[key]]) => typeof key === 'number');
    const objects = here
      .flatMap(([, type]) => objectsIn(type, open))
      .concat(below.length > 0 ? [[below, open]] : [])
      .filter((object) => path.length < MAX_DEPTH && !isArray(object));
    if (objects.length === 0) return path.length > 0 ? [path.join('.')] : [];
    return objects.flatMap(([inner, inside]) =>
      Object.entries(groupBy(inner, ([[key]]) => key)).flatMap(([key, group]) =>
        columnsAt([...path, key], [group.map(([[, ...rest], type]) => [rest, type]), inside]),
      ),
    );
  }

  return [...new Set(columnsAt([], [[[[], root]], []]))];
}
