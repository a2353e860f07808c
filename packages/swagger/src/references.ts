import { isPlainObject } from '@mapwright/core/values';
import { mapValues } from 'lodash-es';

const COMPONENTS = '#/components/schemas/';

export function referenceTo(name: string): string {
  return COMPONENTS + name;
}

/** The component that a reference leads to, or into. */
export function nameIn(reference: unknown): string | undefined {
  if (typeof reference !== 'string' || !reference.startsWith(COMPONENTS)) return undefined;
  return reference.slice(COMPONENTS.length).split('/')[0];
}

/** A copy of any part of a document, with other names in its references. */
export function renamed<Part>(part: Part, rename: (name: string) => string): Part {
  const redirect = (reference: unknown): unknown => {
    const name = nameIn(reference);
    if (name === undefined) return copy(reference);
    return referenceTo(rename(name)) + (reference as string).slice(referenceTo(name).length);
  };
  function copy(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(copy);
    if (!isPlainObject(value)) return value;
    return mapValues(value, (inner, key) => {
      if (key === '$ref') return redirect(inner);
      const isMapping = key === 'mapping' && 'propertyName' in value && isPlainObject(inner);
      return isMapping ? mapValues(inner, redirect) : copy(inner);
    });
  }
  return copy(part) as Part;
}

export function namesIn(part: unknown): string[] {
  const names: string[] = [];
  renamed(part, (name) => (names.push(name), name));
  return names;
}

/** `first`, and all components that they lead to. */
export function reachedFrom(
  first: Iterable<string>,
  schemaOf: (name: string) => unknown,
): Set<string> {
  const reached = new Set(first);
  for (const name of reached) for (const next of namesIn(schemaOf(name))) reached.add(next);
  return reached;
}
