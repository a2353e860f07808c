import { type Data, defineKey } from '@mapwright/core/values';
import type { Class } from '../class-transformer/key-rules.ts';

// Nest's PartialType and its kin leave no record of their arguments, and may have run before Mapwright was loaded.
// But their constructor makes an instance of each base, asks Object.getOwnPropertyNames for its keys, and copies
// those that the class keeps. So one trial construction shows the bases, and a second one the keys.

const COPYING = String.raw`(?:\(0,[\w$.]+\)|[\w$.]+)\(this,[\w$]+(?:,[\w$]+)?\)`;
const MINIFIED = new RegExp(
  String.raw`^class[\w$]*\{(?:static\{[^}]*\})?constructor\(\)\{(?:[\w$]+\.forEach\(\(?\(?[\w$]+\)?=>\{?)?${COPYING}(?:[,;]${COPYING})?[;)}]*$`,
);

function looksMapped(candidate: Class): boolean {
  const source = Function.prototype.toString.call(candidate).replace(/\s+/g, '');
  return /inheritPropertyInitializers\)?\(this,/.test(source) || MINIFIED.test(source);
}

/** Constructs a class while `listen` sees, and may answer, each question for an object's keys. Nothing else runs meanwhile. */
function constructListening(
  target: Class,
  listen: (asked: object) => string[] | undefined,
): Data | undefined {
  const original = Object.getOwnPropertyNames;
  Reflect.set(Object, 'getOwnPropertyNames', (asked: object) => listen(asked) ?? original(asked));
  try {
    return new target() as Data;
  } catch {
    return undefined;
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', original);
  }
}

export function canConstruct(target: Class): boolean {
  return !!constructListening(target, () => undefined);
}

function askedAbout(target: Class): object[] {
  const asked: object[] = [];
  constructListening(target, (object) => void asked.push(object));
  return asked;
}

export interface MappedType {
  /** Those whose constructor did not throw. */
  readonly bases: readonly Class[];
  readonly hasUnseenBase: boolean;
  readonly isPartial: boolean;
  /** Which of these properties of its only base it keeps. */
  keeps(properties: readonly string[]): string[];
}

/** What a class is made of, if one of Nest's mapped types has made it. */
export function probeMappedType(candidate: Class): MappedType | undefined {
  if (!looksMapped(candidate)) return undefined;
  const asked = askedAbout(candidate);
  const bases: Class[] = [];
  // Before each base come the questions that its own constructor asks.
  for (let at = asked.length - 1; at >= 0; at -= 1 + askedAbout(bases[0]!).length)
    bases.unshift(asked[at]!.constructor as Class);
  const { name } = candidate;
  const isNamed = String(candidate).includes('inheritPropertyInitializers');
  if (bases.length === 0 && !isNamed) return undefined;
  const ofSeenBases = `Intersection${bases.map((base) => base.name).join('')}`;
  return {
    bases,
    hasUnseenBase: bases.length === 0 || (name.startsWith('Intersection') && name !== ofSeenBases),
    isPartial: /^(Deep)?Partial/.test(name),
    keeps(properties) {
      let left = asked.length;
      const made = constructListening(candidate, (base) => {
        if (--left > 0) return undefined;
        for (const property of properties) defineKey(base, property, true);
        return [...properties];
      });
      return properties.filter((property) => Object.hasOwn(made ?? {}, property));
    },
  };
}
