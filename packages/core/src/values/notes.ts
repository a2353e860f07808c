import { sharedBetweenCopies } from '../shared-state.ts';

/** Like a WeakMap, but a note is also found through a Proxy, such as a reactive object of Vue. */
export interface Notes<Note> {
  readonly key: symbol;
  has(object: object): boolean;
  get(object: object): Note | undefined;
  set(object: object, note: Note): void;
}

export function notesNamed<Note>(name: string): Notes<Note> {
  const key = Symbol.for(`mapwright.${name}`);
  const ofSealed = sharedBetweenCopies(name, new WeakMap<object, () => Note>());
  const find = (object: object): (() => Note) | undefined =>
    (object as Record<symbol, () => Note>)[key] ??
    (Object.isExtensible(object) ? undefined : ofSealed.get(object));
  return {
    key,
    has: (object) => !!find(object),
    get: (object) => find(object)?.(),
    set(object, note) {
      // State libraries wrap or copy the objects in a property, and leave a function's result alone.
      const value = (): Note => note;
      if (!Reflect.defineProperty(object, key, { value, configurable: true }))
        ofSealed.set(object, value);
    },
  };
}
