import { dropCachedPlans, prototypeChain, sharedBetweenCopies } from '@mapwright/core/values';
import type { Exclude } from 'class-transformer';
import type { MetadataStorage } from 'class-transformer/types/MetadataStorage.js';

export type ExcludeDecorator = typeof Exclude;
type Method = (...parameters: never[]) => unknown;
type Tables = Record<(typeof TABLES)[number], Map<unknown, unknown>>;

const TABLES = [
  '_typeMetadatas',
  '_transformMetadatas',
  '_exposeMetadatas',
  '_excludeMetadatas',
] as const;
const ADDERS = [
  'addTypeMetadata',
  'addTransformMetadata',
  'addExposeMetadata',
  'addExcludeMetadata',
];

let current: MetadataStorage;
/** Under an alias, only the entry can import the storage. It passes it on here. */
const everFound = sharedBetweenCopies('class-transformer storages', new Set<unknown>());
/** The classes whose metadata a cached plan may depend on. */
const inUse = new WeakSet();

export function tablesOf(storage: MetadataStorage): Map<unknown, unknown>[] {
  return TABLES.map((name) => (storage as unknown as Tables)[name]);
}

/** The storage that the decorators write to. */
export function findStorage(
  exclude: ExcludeDecorator,
  candidates: readonly unknown[],
): MetadataStorage | undefined {
  return ([...candidates, ...everFound] as MetadataStorage[]).find((candidate) => {
    // oxlint-disable-next-line typescript/no-extraneous-class -- only its identity matters
    class Probe {}
    exclude()(Probe.prototype, 'secret');
    return tablesOf(candidate).some((table) => table?.delete(Probe));
  });
}

function beforeEachCall(object: object, name: string, notice: (first: never) => void): void {
  const original = (object as Record<string, Method>)[name]!;
  const value: Method = (...parameters) => {
    notice(parameters[0]!);
    return original.apply(object, parameters);
  };
  Object.defineProperty(object, name, { value, writable: true, configurable: true });
}

function noticeChangeOf(target: object): void {
  if (inUse.has(target)) dropCachedPlans();
}

/** The storage announces nothing, and @nestjs/mapped-types writes to its tables directly. */
function watch(storage: MetadataStorage): void {
  for (const name of ADDERS)
    beforeEachCall(storage, name, ({ target }: { target: object }) => noticeChangeOf(target));
  for (const table of tablesOf(storage)) {
    beforeEachCall(table, 'set', noticeChangeOf);
    beforeEachCall(table, 'delete', noticeChangeOf);
    beforeEachCall(table, 'clear', dropCachedPlans);
  }
}

/** Reading any other copy would find no `@Exclude`, and silently expose what it hides. */
export function useStorageAmong(exclude: ExcludeDecorator, candidates: readonly unknown[]): void {
  const found = findStorage(exclude, candidates);
  if (!found) {
    throw new Error(
      "mapwright/class-transformer cannot reach the metadata that class-transformer's decorators write. It needs class-transformer 0.5.1, and a bundler must resolve it with the 'module' condition and to a single copy.",
    );
  }
  if (current !== found) watch(found);
  everFound.add((current = found));
}

export function hasStorage(): boolean {
  return !!current;
}

export function lineageOf(target: { readonly prototype: object }): object[] {
  return [target, ...prototypeChain(target.prototype).map(({ constructor }) => constructor)];
}

/** The storage, for making a plan of `target`. Later changes to its metadata drop that plan. */
export function storageFor(target: { readonly prototype: object }): MetadataStorage {
  for (const each of lineageOf(target)) inUse.add(each);
  return current;
}

export function hasMetadata(target: { readonly prototype: object }): boolean {
  const tables = tablesOf(storageFor(target));
  return lineageOf(target).some((each) => tables.some((table) => table.has(each)));
}
