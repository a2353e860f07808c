import { DefinitionError, type Type } from '@mapwright/core';
import { checkOptions, counted, isStackOverflow, oneOfTexts } from '@mapwright/core/mistakes';
import { isPlainObject, type JsonSchema, kindOf, type Unchecked } from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import { loadedSpecs } from '../origins.ts';
import { namesIn, type Registry } from '../registry.ts';
import { type MappingSpec, ROOT_MODEL, SPEC_VERSION } from '../spec.ts';
import { checkModels } from './check-models.ts';
import { readDocument } from './json-document.ts';
import { Loading, type LoadOptions } from './loading.ts';
import { Place } from './place.ts';
import { dictionary } from './read-dictionary.ts';
import { buildNamed, model, modelWith } from './read-model.ts';
import { about, anything, type Definitions, recordOf, type Shape, simple, text } from './shapes.ts';

/** Read ahead of the rest, which refers to it. */
function readAhead(shape: Shape<unknown>): Shape<unknown> {
  return { ...anything, describe: (definitions) => shape.describe(definitions) };
}

const root = modelWith({
  $schema: text,
  version: readAhead(simple(['', () => true], { const: SPEC_VERSION })),
  models: readAhead(about('Models that types refer to by name. "#" is this one.', recordOf(model))),
  dictionaries: readAhead(about('Tables for lookup.', recordOf(dictionary))),
});

/** The JSON Schema of the format, for editors. */
export function describeFormat(): JsonSchema {
  const definitions: Definitions = new Map();
  const schema = root.describe(definitions);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Mapwright mapping, version ${SPEC_VERSION}`,
    type: 'object',
    required: ['version'],
    ...schema,
    definitions: Object.fromEntries(definitions),
  };
}

function checkVersion(version: unknown, place: Place): void {
  if (typeof version === 'number' && version > SPEC_VERSION)
    place.refuse(`is ${version}, and this Mapwright reads up to ${SPEC_VERSION}; upgrade it`);
  if (version !== SPEC_VERSION) place.mistake(`must be ${SPEC_VERSION}`);
}

function readSpec(spec: unknown, place: Place, loading: Loading): unknown {
  if (!isPlainObject(spec)) return place.mistake(`must be an object, got ${kindOf(spec)}`);
  checkVersion(spec.version, place.at('version'));
  const entriesOf = (key: string): [string, unknown][] =>
    Object.entries(
      recordOf(anything).read(key in spec ? spec[key] : {}, place.at(key), loading) ?? {},
    );

  for (const [name, entry] of entriesOf('dictionaries')) {
    // One that cannot be read is still a known name.
    const standIn = new Map([[name, name]]);
    loading.dictionaries.set(
      name,
      dictionary.read(entry, place.at('dictionaries', name), loading) ?? standIn,
    );
  }
  const models = entriesOf('models');
  if (models.length > LIMITS.models)
    return place.at('models').mistake(`has more than ${counted(LIMITS.models)} models`);
  for (const [name, entry] of models) {
    if (name === ROOT_MODEL)
      place.at('models', name).mistake("is the name of the spec's own model");
    loading.models.set(name, { spec: entry, place: place.at('models', name), state: 'waiting' });
  }
  const own = { spec, place, state: 'waiting' as const };
  loading.models.set(ROOT_MODEL, own);
  const type = buildNamed(own, loading, root);
  for (const entry of loading.models.values()) buildNamed(entry, loading);
  checkModels(loading, place);
  return type;
}

/**
 * Turns a spec, or its JSON text, into a model that is usable wherever a class is. The spec can
 * name only what is built in or in `registry`, and none of its text is run as code.
 *
 * @throws {DefinitionError} with every mistake and its place in the spec.
 * @example
 * const Customer = loadMapping({ version: 1, fields: { id: { src: '/user/id', type: 'number' } } });
 * map({ user: { id: '7' } }, Customer); // { id: 7 }
 */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller may state what the spec gives
export function loadMapping<Value = Unchecked>(
  spec: MappingSpec | object | string,
  registry: Registry = {},
  options: LoadOptions = {},
): Type<Value> {
  checkOptions('loadMapping', options, { unsafePatterns: oneOfTexts('allow', 'refuse') });
  const loading = new Loading(namesIn(registry), options);
  const place = new Place();
  const copy = readDocument(spec, place);
  let type: unknown;
  try {
    type = readSpec(copy, place, loading);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    place.mistake('its models extend or flatten each other too deeply');
  }
  if (place.mistakes.length > 0) throw new DefinitionError([...new Set(place.mistakes)]);
  loadedSpecs.set(type as object, structuredClone(copy) as MappingSpec);
  return type as Type<Value>;
}
