import { scalarType } from './scalar.ts';
import type { ValueTypeDefinition } from './type.ts';

/** Spreading more bytes than this into one call would overflow the stack. */
const CHUNK = 8192;

function fromBase64(text: string): Uint8Array | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary);
}

export const bytesType: ValueTypeDefinition = scalarType<Uint8Array>({
  name: 'Uint8Array',
  expected: 'base64 text',
  isOwn: (value) => value instanceof Uint8Array,
  read(value, strict) {
    if (value instanceof Uint8Array) return new Uint8Array(value);
    if (typeof value !== 'string') return undefined;
    if (strict) return value.length % 4 === 0 && !/\s/.test(value) ? fromBase64(value) : undefined;
    return value.trim() ? fromBase64(value.replaceAll('-', '+').replaceAll('_', '/')) : undefined;
  },
  write: toBase64,
  jsonSchema: {
    type: 'string',
    contentEncoding: 'base64',
    pattern: '^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}(==|[A-Za-z0-9+/]=))?$',
  },
});
