import type { TypeLike } from '@mapwright/core';
import { type DeclaredOptions, DEFAULT_SOURCE } from '@mapwright/core/declaring';
import type { ModelDefinition } from '@mapwright/core/describing';
import type { Data } from '@mapwright/core/values';
import type { Loading } from './loading.ts';
import type { Place } from './place.ts';
import { checkFinalDefault } from './read-default.ts';

/** A field takes what it leaves out from its base or its default source, but some options make sense only in pairs. */
export function checkInherited(
  model: ModelDefinition,
  ownFields: Data,
  place: Place,
  loading: Loading,
): void {
  for (const { property, bySource } of model.mapping!.bareFields) {
    if (!Object.hasOwn(ownFields, property)) continue;
    const here = place.at('fields', property);
    const standard = bySource.get(DEFAULT_SOURCE)?.options;
    for (const own of [ownFields[property] ?? []].flat() as DeclaredOptions[]) {
      const merged = bySource.get(own.source ?? DEFAULT_SOURCE)!.options;
      if (own.transformer && !own.reverser && merged.reverser && merged.only !== 'in')
        here.mistake(
          'has another transformer than the field that it inherits, whose reverser would undo the wrong one; give it a reverser, or "only": "in"',
        );
      const type = merged.type ?? (standard?.transformer ? undefined : standard?.type);
      const isSplit = (own.default === undefined) !== (own.type === undefined);
      if (isSplit && type && !merged.transformer && typeof merged.default !== 'function')
        checkFinalDefault(merged.default, type as TypeLike, here, loading);
    }
  }
}
