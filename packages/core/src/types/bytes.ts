import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { isBytes } from '../values/built-ins.ts';
import { isBlank } from '../values/records.ts';
import { scalarType } from './scalar.ts';

/** Spreading more bytes than this into one call would overflow the stack. */
const CHUNK = 8192;

const DIGIT = '[A-Za-z0-9+/]';
/** V8 keeps a stack entry for each turn of a group that captures or counts, and overflows on megabytes. */
const PADDED = `^(?:${DIGIT}${DIGIT}${DIGIT}${DIGIT})*(?:${DIGIT}{2}==|${DIGIT}{3}=)?$`;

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

/** URLs and forms turn a plus sign into a space, which `atob` would skip. None can follow the padding. */
function hasLostPlus(text: string): boolean {
  return /^[^= ]* /.test(text);
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary);
}

export const bytesType: ValueTypeDefinition = scalarType<Uint8Array>({
  form: 'bytes',
  name: 'Uint8Array',
  expected: 'base64 text',
  isOwn: isBytes,
  read(value, strict) {
    if (isBytes(value)) return new Uint8Array(value);
    if (typeof value !== 'string') return undefined;
    if (strict) return value.length % 4 === 0 && !/\s/.test(value) ? fromBase64(value) : undefined;
    if (isBlank(value) || hasLostPlus(value)) return undefined;
    return fromBase64(value.replaceAll('-', '+').replaceAll('_', '/'));
  },
  hint: (value) =>
    typeof value === 'string' &&
    !isBlank(value) &&
    hasLostPlus(value) &&
    'it has a space, which may have been a plus sign; encode it for URLs, or send base64url',
  write: toBase64,
  jsonSchema: { type: 'string', contentEncoding: 'base64', pattern: PADDED },
});
