import { addForeignTypes } from '@mapwright/core/declaring';
import { asFieldType } from './as-field-type.ts';
import { useStorageAmong } from './storage.ts';

/** What loading this package does. `storages` are the builds of the storage that its entry can import. */
export function install(storages: readonly unknown[]): void {
  useStorageAmong(storages);
  addForeignTypes(asFieldType);
}
