import { DefinitionError, type TypeLike } from '@mapwright/core';
import { followLazy, modelOfType, nameOfType } from '@mapwright/core/describing';
import { type Data, isMap, isPlainObject, recordFrom } from '@mapwright/core/values';
import type { Dictionary } from '@mapwright/lookups';
import { Place } from '../load/place.ts';
import { loadedSpecs } from '../origins.ts';
import { namesIn, type Registry } from '../registry.ts';
import { type MappingSpec, ROOT_MODEL, SPEC_VERSION } from '../spec.ts';
import { saveModel } from './save-model.ts';
import { Saver } from './saver.ts';
import { Saving } from './saving.ts';

function saveDictionary(table: object, saver: Saver): Data {
  if (isPlainObject(table)) return { entries: saver.json(table) };
  if (isMap(table)) return { entries: saver.json([...table]) };
  const dictionary = table as Dictionary;
  const { ignoreCase, ignoreSpaces, maxDistance } = dictionary.options;
  return { entries: saver.json(dictionary.toJSON()), ignoreCase, ignoreSpaces, maxDistance };
}

function nonEmpty(entries: readonly (readonly [string, unknown])[]): Data | undefined {
  return entries.length > 0
    ? recordFrom(
        entries.map(([key]) => key),
        entries.map(([, value]) => value),
      )
    : undefined;
}

/**
 * The spec of a model or a decorated class, which `loadMapping` with the same registry turns back.
 * A class that the registry's `types` do not name is saved as a model of plain objects.
 *
 * @throws {DefinitionError} naming each function that has no name in `registry`.
 * @example
 * await writeFile('order.json', JSON.stringify(saveMapping(Order, { transformers: { toEuros } })));
 */
export function saveMapping(type: TypeLike, registry: Registry = {}): MappingSpec {
  const names = namesIn(registry);
  const loaded = loadedSpecs.get(followLazy(type) as object);
  if (loaded) return structuredClone(loaded);
  const root = modelOfType(type);
  const saving = new Saving(names, root);
  const saver = new Saver(saving, new Place());
  let own = root ? undefined : saver.at(nameOfType(type)).type(type);
  if (!root && !(isPlainObject(own) && own.convert))
    throw new TypeError(`saveMapping needs a model, got ${nameOfType(type)}.`);

  const models: [string, Data][] = [];
  // Saving one model adds those that it refers to.
  for (const [model, name] of saving.models) {
    saver.place.mistakes.push(...model.mistakes);
    const spec = saveModel(model, saver.at(model.name));
    if (name === ROOT_MODEL) own = spec;
    else models.push([name, { ...spec, name: name === model.name ? undefined : model.name }]);
  }
  const dictionaries = Array.from(
    saving.dictionaries,
    ([table, name]) => [name, saveDictionary(table, saver.at('dictionaries', name))] as const,
  );
  if (saver.place.mistakes.length > 0) throw new DefinitionError(saver.place.mistakes);
  return saver.json({
    version: SPEC_VERSION,
    ...(own as Data),
    models: nonEmpty(models),
    dictionaries: nonEmpty(dictionaries),
  }) as MappingSpec;
}
