import { addForeignTypes } from '@mapwright/core/declaring';
import { asFieldType } from './as-field-type.ts';
import { type ExcludeDecorator, useStorageAmong } from './storage.ts';

/** What loading this package does. `storages` are the builds of the storage that could be imported. */
export function install(exclude: ExcludeDecorator, storages: readonly unknown[]): void {
  useStorageAmong(exclude, storages);
  addForeignTypes(asFieldType);
}
