import type { Loader, MapOptions } from '../contracts/call-options.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { SourceName } from '../contracts/relation.ts';
import { didYouMean, nearest } from '../issues/nearest.ts';
import { lastingOptions } from '../runtime/call.ts';
import { modelOfType } from '../types/resolve-type.ts';
import { isMap } from '../values/built-ins.ts';
import { type Data, isIterable, isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import type { RowIndex } from './row-index.ts';

/** An entry of the `sources` option. */
export interface Source {
  /** The first key in the paths of its issues. */
  readonly name: string;
  readonly alias: string | undefined;
  readonly model: ModelDefinition | undefined;
  readonly records: readonly Data[];
  readonly loader: Loader | undefined;
  readonly indexes: Map<string, RowIndex>;
}

/** A Map would give `[key, record]` pairs, which have no keys and so would match nothing. */
export const NOT_A_MAP = 'not a Map; give its values()';

/** An iterator runs once, but `mapperFor` and shared options use a source in many calls. */
const drained = new WeakMap<object, Data[]>();

function listOf(records: Iterable<Data>): Data[] {
  if (Array.isArray(records)) return records as Data[];
  return 'next' in records ? remember(drained, records, () => [...records]) : [...records];
}

function parseSource(given: unknown, position: number): Source {
  const refuse = (reason: string): TypeError => new TypeError(`sources[${position}] ${reason}.`);
  const { type, alias, records } = isObject(given) ? given : ({} as Data);
  const model = type === undefined ? undefined : modelOfType(type);
  if (alias !== undefined && typeof alias !== 'string')
    throw refuse('has an alias that is not a string');
  if (!model && (type !== undefined || alias === undefined))
    throw refuse('needs a model as its type');
  const loader = typeof records === 'function' ? (records as Loader) : undefined;
  if (!loader && !isIterable(records))
    throw refuse('needs records: an array, another iterable or a loader');
  if (isMap(records)) throw refuse(`needs a list of records, ${NOT_A_MAP}`);
  const list = loader ? [] : listOf(records as Iterable<Data>);
  return { name: alias ?? model!.name, alias, model, records: list, loader, indexes: new Map() };
}

function parseSources({ sources = [] }: MapOptions): Source[] {
  const parsed = sources.map(parseSource);
  const seen = new Set<unknown>();
  const repeat = parsed.find(({ alias, model }, at) => seen.add(alias ?? model).size <= at);
  if (repeat)
    throw new TypeError(`sources has ${repeat.name} twice. Give each an alias of its own.`);
  return parsed;
}

const lasting = new WeakMap<MapOptions, Source[]>();

/** The sources of a call. A stream makes one call per record, and indexes them once. */
export function sourcesOf(options: MapOptions): Source[] {
  if (!lastingOptions.has(options)) return parseSources(options);
  const sources = remember(lasting, options, () => parseSources(options));
  if (!sources.some(({ loader }) => loader)) return sources;
  throw new TypeError(
    'mapStream would call a loader for every record. Use mapManyAsync on batches of records.',
  );
}

/** The source that a relation names. A type finds an aliased source only if it has no other. */
export function findSource(
  sources: readonly Source[],
  name: SourceName,
  owner: string,
): Source | undefined {
  if (typeof name === 'string') return sources.find(({ alias }) => alias === name);
  const model = modelOfType(name);
  const ofType = sources.filter((source) => source.model === model);
  const unaliased = ofType.find(({ alias }) => alias === undefined);
  if (unaliased || ofType.length < 2) return unaliased ?? ofType[0];
  throw new TypeError(
    `${owner} could use the sources ${ofType.map((each) => each.name).join(' or ')}. Name one by its alias in the relation.`,
  );
}

export function sourceNotSupplied(
  sources: readonly Source[],
  name: SourceName,
  owner: string,
): TypeError {
  const wanted =
    typeof name === 'string'
      ? `alias: ${JSON.stringify(name)}`
      : `type: ${modelOfType(name)!.name}`;
  const hint =
    typeof name === 'string'
      ? didYouMean(
          nearest(
            name,
            sources.flatMap(({ alias }) => alias ?? []),
          ),
        )
      : '';
  return new TypeError(
    `${owner} needs a source that was not supplied: add { ${wanted}, records } to the sources option${hint || '.'}`,
  );
}
