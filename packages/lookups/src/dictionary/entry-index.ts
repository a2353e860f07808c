import { nearestEntry } from './nearest-entry.ts';

/** How text that is not spelled like a key or an alias may still match one. */
export interface Matching {
  /** `de` finds `DE`. */
  readonly ignoreCase?: boolean | undefined;
  /** `NewYork` finds `New York`. All white space is ignored. */
  readonly ignoreSpaces?: boolean | undefined;
  /** Reading finds the one nearest entry within this many edits. 0 by default. */
  readonly maxDistance?: number | undefined;
}

export interface Entry<Key, Value> {
  key: Key;
  value: Value;
  /** Each alias as it was given, under its folded form. */
  readonly aliases: Map<unknown, Key>;
}

/** A dictionary's storage. It keeps both directions in step, and leaves conflicts to its caller. */
export class EntryIndex<Key, Value> {
  /** In the order of insertion, which a change of key or value does not disturb. */
  readonly entries = new Set<Entry<Key, Value>>();
  readonly #byName = new Map<unknown, Entry<Key, Value>>();
  readonly #byValue = new Map<unknown, Entry<Key, Value>>();
  readonly #matching: Matching;

  constructor(matching: Matching) {
    this.#matching = matching;
  }

  #fold(name: unknown): unknown {
    if (typeof name !== 'string') return name;
    const text = this.#matching.ignoreSpaces ? name.replace(/\s+/g, '') : name;
    // Either step alone would keep apart the forms of ß, or those of the Greek sigma.
    return this.#matching.ignoreCase ? text.toLowerCase().toUpperCase() : text;
  }

  named(name: unknown): Entry<Key, Value> | undefined {
    return this.#byName.get(this.#fold(name));
  }

  nearest(name: unknown): Entry<Key, Value> | undefined {
    const { maxDistance } = this.#matching;
    if (!maxDistance || typeof name !== 'string') return undefined;
    return nearestEntry(this.#fold(name) as string, this.#byName, maxDistance);
  }

  holding(value: unknown): Entry<Key, Value> | undefined {
    return this.#byValue.get(value);
  }

  isAlias(name: unknown): boolean {
    return !!this.named(name)?.aliases.has(this.#fold(name));
  }

  /** The entry whose key or alias was given in exactly this spelling. */
  spelled(name: unknown): Entry<Key, Value> | undefined {
    const entry = this.named(name);
    return entry && (entry.aliases.get(this.#fold(name)) ?? entry.key) === name ? entry : undefined;
  }

  add(key: Key, value: Value): Entry<Key, Value> {
    const entry: Entry<Key, Value> = { key, value, aliases: new Map() };
    this.entries.add(entry);
    this.#byName.set(this.#fold(key), entry);
    this.#byValue.set(value, entry);
    return entry;
  }

  /** A name that the entry has already is left as it is. */
  addAlias(entry: Entry<Key, Value>, alias: Key): void {
    const folded = this.#fold(alias);
    if (this.#byName.has(folded)) return;
    entry.aliases.set(folded, alias);
    this.#byName.set(folded, entry);
  }

  setKey(entry: Entry<Key, Value>, key: Key): void {
    this.#byName.delete(this.#fold(entry.key));
    entry.aliases.delete(this.#fold(key));
    entry.key = key;
    this.#byName.set(this.#fold(key), entry);
  }

  setValue(entry: Entry<Key, Value>, value: Value): void {
    this.#byValue.delete(entry.value);
    entry.value = value;
    this.#byValue.set(value, entry);
  }

  removeAlias(alias: unknown): boolean {
    const folded = this.#fold(alias);
    return !!this.#byName.get(folded)?.aliases.delete(folded) && this.#byName.delete(folded);
  }

  /** Frees a name. An entry can do without an alias, but not without its key. */
  removeName(name: unknown): void {
    if (!this.removeAlias(name)) this.remove(this.named(name));
  }

  remove(entry: Entry<Key, Value> | undefined): boolean {
    if (!entry) return false;
    this.#byName.delete(this.#fold(entry.key));
    for (const folded of entry.aliases.keys()) this.#byName.delete(folded);
    this.#byValue.delete(entry.value);
    return this.entries.delete(entry);
  }

  clear(): void {
    this.entries.clear();
    this.#byName.clear();
    this.#byValue.clear();
  }
}
