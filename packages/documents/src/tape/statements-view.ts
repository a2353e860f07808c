import { indexFrom } from '../paths/read-own.ts';

/** What the view needs of a program. */
interface Statements {
  readonly statements: { readonly length: number };
  read(key: string): unknown;
  splice(start: number, count: number, texts: readonly unknown[]): string[];
}

/** The program as an array of texts, which pointers and custom instructions may change. */
export function statementsView(program: Statements): unknown[] {
  const textAt = (key: string | symbol): string | undefined => {
    const value = typeof key === 'string' ? program.read(key) : undefined;
    return typeof value === 'string' ? value : undefined;
  };
  // An array's own methods would rewrite each later statement, which would lose its line.
  const methods = new Map<string | symbol, unknown>(
    Object.entries({
      splice: (start: number, count = Infinity, ...texts: unknown[]) =>
        program.splice(start, count, texts),
      shift: () => program.splice(0, 1, [])[0],
      unshift: (...texts: unknown[]) =>
        program.splice(0, 0, texts).length + program.statements.length,
    }),
  );
  return new Proxy<unknown[]>([], {
    get: (empty, key): unknown =>
      key === 'length'
        ? program.statements.length
        : (textAt(key) ?? methods.get(key) ?? Reflect.get(empty, key)),
    has: (empty, key) => textAt(key) !== undefined || key in empty,
    ownKeys: () => [
      ...Array.from({ length: program.statements.length }, (_, at) => String(at)),
      'length',
    ],
    getOwnPropertyDescriptor(empty, key) {
      const value = textAt(key);
      if (value === undefined) return Reflect.getOwnPropertyDescriptor(empty, key);
      return { value, writable: true, enumerable: true, configurable: true };
    },
    set(_empty, key, value: unknown) {
      const index = typeof key === 'string' ? indexFrom(key) : undefined;
      if (key === 'length') program.splice(value as number, Infinity, []);
      else if (index !== undefined) program.splice(index, 1, [value]);
      return key === 'length' || index !== undefined;
    },
  });
}
