import { dropCachedPlans, prototypeChain } from '@mapwright/core/values';
import { Exclude } from 'class-transformer';
import type { MetadataStorage } from 'class-transformer/types/MetadataStorage.js';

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
/** The classes whose metadata a cached plan may depend on. */
const inUse = new WeakSet();

function tablesOf(storage: MetadataStorage): Map<unknown, unknown>[] {
  return TABLES.map((name) => (storage as unknown as Tables)[name]);
}

function isWrittenByDecorators(candidate: unknown): candidate is MetadataStorage {
  // oxlint-disable-next-line typescript/no-extraneous-class -- only its identity matters
  class Probe {}
  Exclude()(Probe.prototype, 'secret');
  return tablesOf(candidate as MetadataStorage).some((table) => table?.delete(Probe));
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
export function useStorageAmong(candidates: readonly unknown[]): void {
  const found = candidates.find(isWrittenByDecorators);
  if (!found) {
    throw new Error(
      "mapwright/class-transformer cannot reach the metadata that class-transformer's decorators write. It needs class-transformer 0.5.1, and a bundler must resolve it with the 'module' condition and to a single copy.",
    );
  }
  current = found;
  watch(found);
}

function lineageOf(target: { readonly prototype: object }): object[] {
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
