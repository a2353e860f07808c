import type { Unchecked } from '../contracts/call-options.ts';
import { DefinitionError } from '../issues/errors.ts';
import { didYouMean, nearest } from '../issues/nearest.ts';
import { kindOf } from '../values/kind-of.ts';
import { isIterable, isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';

/** A mapper as a profile sees it: its own types are not known yet where the profile is written. */
export interface AnyMapper {
  readonly map: (sourceKey: string, source: unknown, destinationKey: string) => Unchecked;
  readonly mapMany: (
    sourceKey: string,
    sources: Iterable<unknown>,
    destinationKey: string,
  ) => Unchecked[];
}

/** One hand-written mapping, and the pair of keys that it is found by. */
export interface Profile<
  SourceKey extends string = string,
  Source = Unchecked,
  DestinationKey extends string = string,
  Destination = unknown,
> {
  readonly sourceKey: SourceKey;
  readonly destinationKey: DestinationKey;
  /** `mapper` reaches the other profiles. */
  map(source: Source, mapper: AnyMapper): Destination;
}

/** Takes a profile whose `mapper` parameter has a narrower type. */
interface Registered {
  readonly sourceKey: string;
  readonly destinationKey: string;
  readonly map: (source: never, mapper: never) => unknown;
}

type Matching<Profiles extends Registered, From, To = string> = Profiles extends Registered
  ? From extends Profiles['sourceKey']
    ? [Extract<Profiles['destinationKey'], To> | Extract<To, Profiles['destinationKey']>] extends [
        never,
      ]
      ? never
      : Profiles
    : never
  : never;

/** What `createMapper` returns. Each function works detached. */
export interface ProfileMapper<Profiles extends Registered> {
  readonly map: <
    From extends Profiles['sourceKey'],
    To extends Matching<Profiles, From>['destinationKey'],
  >(
    sourceKey: From,
    source: Parameters<Matching<Profiles, From, To>['map']>[0],
    destinationKey: To,
  ) => ReturnType<Matching<Profiles, From, To>['map']>;
  readonly mapMany: <
    From extends Profiles['sourceKey'],
    To extends Matching<Profiles, From>['destinationKey'],
  >(
    sourceKey: From,
    sources: Iterable<Parameters<Matching<Profiles, From, To>['map']>[0]>,
    destinationKey: To,
  ) => ReturnType<Matching<Profiles, From, To>['map']>[];
}

const INCOMPLETE = 'a profile needs a sourceKey, a destinationKey and a map function';

function isProfile(candidate: unknown): candidate is Profile {
  return (
    isObject(candidate) &&
    typeof candidate.sourceKey === 'string' &&
    typeof candidate.destinationKey === 'string' &&
    typeof candidate.map === 'function'
  );
}

function pairOf(sourceKey: unknown, destinationKey: unknown): string {
  return `from ${JSON.stringify(sourceKey)} to ${JSON.stringify(destinationKey)}`;
}

function indexProfiles(profiles: Iterable<unknown>): Map<string, Map<string, Profile>> {
  if (!isIterable(profiles))
    throw new TypeError(`createMapper needs an array of profiles, got ${kindOf(profiles)}.`);
  const bySource = new Map<string, Map<string, Profile>>();
  const mistakes = [...profiles].flatMap((profile, at) => {
    if (!isProfile(profile)) return `profiles[${at}]: ${INCOMPLETE}`;
    const { sourceKey, destinationKey } = profile;
    const byDestination = remember(bySource, sourceKey, () => new Map<string, Profile>());
    return remember(byDestination, destinationKey, () => profile) === profile
      ? []
      : `profiles[${at}]: another profile maps ${pairOf(sourceKey, destinationKey)}`;
  });
  if (mistakes.length > 0) throw new DefinitionError(mistakes);
  return bySource;
}

/**
 * A registry of hand-written mappings. A pair of keys without a profile does not compile, and
 * throws a `RangeError`.
 *
 * @example
 * const mapper = createMapper([{ sourceKey: 'cents', destinationKey: 'euros', map: (cents: number) => cents / 100 }]);
 * mapper.map('cents', 250, 'euros'); // 2.5
 */
export function createMapper<const Profiles extends Registered>(
  profiles: Iterable<Profiles>,
): ProfileMapper<Profiles> {
  const bySource = indexProfiles(profiles);

  function find(sourceKey: string, destinationKey: string): Profile {
    const byDestination = bySource.get(sourceKey);
    const profile = byDestination?.get(destinationKey);
    if (profile) return profile;
    const unknown: unknown = byDestination ? destinationKey : sourceKey;
    const hint = didYouMean(nearest(String(unknown), (byDestination ?? bySource).keys()));
    throw new RangeError(`Mapping profile not found: ${pairOf(sourceKey, destinationKey)}${hint}`);
  }

  const mapper: AnyMapper = {
    map: (sourceKey, source, destinationKey) => find(sourceKey, destinationKey).map(source, mapper),
    mapMany(sourceKey, sources, destinationKey) {
      const profile = find(sourceKey, destinationKey);
      if (!isIterable(sources))
        throw new TypeError(`mapMany needs an array or other iterable, got ${kindOf(sources)}.`);
      return Array.from(sources, (source) => profile.map(source, mapper));
    },
  };
  return mapper;
}

type ProfilesIn<Module> = Extract<Module[keyof Module], Registered>;

/**
 * The profiles among the exports of a module. Its other exports are left out.
 *
 * @example
 * const mapper = createMapper(await loadProfiles(() => import('./profiles/index.js')));
 */
export async function loadProfiles<Module extends object>(
  module: Module | PromiseLike<Module> | (() => Module | PromiseLike<Module>),
): Promise<ProfilesIn<Module>[]> {
  const exported = Object.entries<unknown>(
    (await (typeof module === 'function' ? module() : module)) as {},
  );
  // With one of the keys it was meant as a profile, and must not vanish unnoticed.
  const meant = exported.filter(
    ([, value]) => isObject(value) && ('sourceKey' in value || 'destinationKey' in value),
  );
  const mistakes = meant.flatMap(([name, value]) =>
    isProfile(value) ? [] : `${name}: ${INCOMPLETE}`,
  );
  if (mistakes.length > 0) throw new DefinitionError(mistakes);
  return [...new Set(meant.map(([, profile]) => profile as ProfilesIn<Module>))];
}
