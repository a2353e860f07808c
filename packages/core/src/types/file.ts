import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { isBlob, isUnusedFileInput } from '../values/forms.ts';
import { isObject } from '../values/records.ts';
import { scalarType } from './scalar.ts';

function fileType(name: string): ValueTypeDefinition {
  const isOwn = (value: unknown): boolean => isBlob(value, name) && !isUnusedFileInput(value);
  return scalarType<unknown>({
    form: 'file',
    name,
    expected: 'file',
    isOwn,
    isAbsent: isUnusedFileInput,
    read: (value) => (isOwn(value) ? value : undefined),
    write: (file) => file,
    hint: (value) => typeof value === 'string' && 'a form sends files as multipart/form-data',
    jsonSchema: { type: 'string', format: 'binary' },
  });
}

const FILE_TYPES = [fileType('File'), fileType('Blob')];

/** They are told by their tag, since test environments bring classes of their own. */
export function fileTypeOf(type: unknown): ValueTypeDefinition | undefined {
  const prototype: unknown = typeof type === 'function' && type.prototype;
  if (!isObject(prototype) || !Object.hasOwn(prototype, Symbol.toStringTag)) return undefined;
  return FILE_TYPES.find(({ name }) => name === prototype[Symbol.toStringTag]);
}
