import { transformerStorages } from '@mapwright/core/declaring';
import { prototypeChain } from '@mapwright/core/values';
import type { MetadataStorage } from 'class-transformer/types/MetadataStorage.js';
import type { Class } from '../class-transformer/key-rules.ts';
import { hasStorage, lineageOf, storageFor, tablesOf } from '../class-transformer/storage.ts';
import type { Declaration, Storage } from '../class-validator/metadata.ts';

export const NOT_LOADED =
  "needs class-transformer 0.5.1, which is missing or still loading; import 'mapwright/class-transformer' first";

export function validatorStorage(): Storage | undefined {
  return (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;
}

/** All decorators of class-validator on a class and its ancestors, whatever their groups. */
export function validatorDeclarations(target: Class): Declaration[] {
  return (
    validatorStorage()?.getTargetValidationMetadatas(target, undefined, false, false, undefined) ??
    []
  );
}

/** An ES module gets the storage late, and a document of the application may be made before that. */
export function transformerStorage(target: Class): MetadataStorage | undefined {
  return hasStorage() ? storageFor(target) : (transformerStorages()[0] as never);
}

/** The properties of a class and its ancestors that have a decorator of class-transformer. */
export function transformedProperties(target: Class): Set<string> {
  const storage = transformerStorage(target);
  const byProperty = (storage ? tablesOf(storage) : []).flatMap((table) =>
    lineageOf(target).flatMap((each) => (table.get(each) as Map<unknown, unknown>) ?? []),
  );
  const keys = byProperty.flatMap((each) => [...each.keys()]);
  return new Set(keys.filter((key) => typeof key === 'string'));
}

export function decoratedProperties(target: Class): Set<string> {
  const validated = validatorDeclarations(target).map(({ propertyName }) => propertyName);
  const all = [...validated, ...transformedProperties(target)];
  return new Set(all.filter((key) => typeof key === 'string'));
}

export function hasOwnDecorator(target: Class, property: string): boolean {
  const storage = transformerStorage(target);
  const isTransformed = (storage ? tablesOf(storage) : []).some((table) =>
    (table.get(target) as Map<unknown, unknown> | undefined)?.has(property),
  );
  const isOwn = (each: Declaration): boolean =>
    each.target === target && each.propertyName === property;
  return isTransformed || validatorDeclarations(target).some(isOwn);
}

interface MetadataReflect {
  getMetadata?(key: string, target: object): unknown;
  hasOwnMetadata?(key: string, target: object, property: string): boolean;
}

/** The properties to which this very class has given an `@ApiProperty`. */
export function documentedAt(prototype: object): string[] {
  const reflect = Reflect as MetadataReflect;
  const listed = reflect.getMetadata?.('swagger/apiModelPropertiesArray', prototype) ?? [];
  return (listed as string[])
    .map((entry) => entry.slice(1))
    .filter((name) => reflect.hasOwnMetadata!('swagger/apiModelProperties', prototype, name));
}

/** The properties that any of the three libraries knows of. */
export function knownProperties(target: Class): Set<string> {
  const documented = prototypeChain(target.prototype as object).flatMap(documentedAt);
  return new Set([...documented, ...decoratedProperties(target)]);
}

/** The key under which class-transformer reads and writes a property. */
export function exposedName(target: Class, property: string): string | undefined {
  return transformerStorage(target)?.findExposeMetadata(target, property)?.options?.name;
}
