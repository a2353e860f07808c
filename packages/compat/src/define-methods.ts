/** Adds functions to a class as its body would: writable, and not enumerable. */
export function defineMethods(target: { readonly prototype: object }, methods: object): void {
  for (const [name, value] of Object.entries(methods) as [string, unknown][])
    Object.defineProperty(target.prototype, name, { value, writable: true, configurable: true });
}
