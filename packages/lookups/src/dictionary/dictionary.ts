import {
  checkOptions,
  FLAG,
  oneOfTexts,
  type OptionKind,
  wholeNumber,
} from '@mapwright/core/mistakes';
import { sharedBetweenCopies } from '@mapwright/core/values';
import { checkFunction } from '../loading/check-function.ts';
import { nameConflicts, type OnConflict, settle, showName, valueConflicts } from './conflicts.ts';
import { type Entry, EntryIndex, type Matching } from './entry-index.ts';
import { putRow, putRows, readRows, type Rows, rowsOf } from './rows.ts';

interface ChangeOptions {
  /**
   * What happens when a name or a value is taken: an error (`'throw'`, the default), no change
   * (`'ignore'`), or what is in the way is removed (`'replace'`).
   */
  readonly onConflict?: OnConflict | undefined;
}

/** How a `Dictionary` matches text and settles conflicts. */
export interface DictionaryOptions extends Matching, ChangeOptions {}

const ALIASES: OptionKind = ['an array', Array.isArray];
const CHANGE_OPTIONS = { onConflict: oneOfTexts('throw', 'ignore', 'replace') };
const SET_OPTIONS = { ...CHANGE_OPTIONS, aliases: ALIASES };
const OPTIONS: Record<keyof DictionaryOptions, OptionKind> = {
  ...CHANGE_OPTIONS,
  ignoreCase: FLAG,
  ignoreSpaces: FLAG,
  maxDistance: wholeNumber(0),
};

/** How `lookup` reads a dictionary, also one that another installed copy made. */
export const dictionaryIndexes: WeakMap<object, EntryIndex<unknown, unknown>> = sharedBetweenCopies(
  'dictionaryIndexes',
  new WeakMap(),
);

/**
 * A two-way table. An entry has one key, one value and any number of aliases. A name is a key or
 * an alias, and no two entries share a name or a value. A change is made whole or not at all.
 *
 * @example
 * const units = new Dictionary([['kg', 'kilogram', 'kilo']], { ignoreCase: true });
 * units.get('KILO'); // 'kilogram'
 * units.getKey('kilogram'); // 'kg'
 */
export class Dictionary<Key = string, Value = unknown> implements Iterable<[Key, Value]> {
  /** The options that it was made with. */
  readonly options: DictionaryOptions;
  readonly #index: EntryIndex<Key, Value>;

  /** Takes rows of `[key, value, ...aliases]`, a Map, an object or another dictionary. */
  constructor(entries?: Rows<Key, Value> | null, options: DictionaryOptions = {}) {
    checkOptions('Dictionary', options, OPTIONS);
    this.options = Object.freeze({ ...options });
    this.#index = new EntryIndex(this.options);
    dictionaryIndexes.set(this, this.#index);
    if (entries != null) this.setAll(entries);
  }

  /** The number of entries. Aliases do not count. */
  get size(): number {
    return this.#index.entries.size;
  }

  /** The value for a key or an alias. */
  get(name: Key): Value | undefined {
    return this.#match(name)?.value;
  }

  /** The key for a value, which is compared as in a Map. */
  getKey(value: Value): Key | undefined {
    return this.#index.holding(value)?.key;
  }

  /** A copy of the entry for a key or an alias. */
  getEntry(name: Key): { key: Key; value: Value; aliases: Key[] } | undefined {
    const entry = this.#match(name);
    return entry && { key: entry.key, value: entry.value, aliases: [...entry.aliases.values()] };
  }

  /** Whether `get` finds an entry. */
  has(name: Key): boolean {
    return !!this.#match(name);
  }

  /** Whether `getKey` finds an entry. */
  hasValue(value: Value): boolean {
    return !!this.#index.holding(value);
  }

  /** Whether the name is an alias, as opposed to a key or unknown. */
  isAlias(name: Key): boolean {
    return this.#index.isAlias(name);
  }

  /** Adds an entry. Unlike in a Map, another value for a known key is a conflict: see `update`. */
  set(
    key: Key,
    value: Value,
    options: ChangeOptions & { readonly aliases?: readonly Key[] | undefined } = {},
  ): this {
    const choice = this.#choice('set', options, SET_OPTIONS);
    putRow(this.#index, [key, value, ...(options.aliases ?? [])], choice);
    return this;
  }

  /** Sets all that the constructor would take, in order. After an error none of it is set. */
  setAll(entries: Rows<Key, Value>, options: ChangeOptions = {}): this {
    const choice = this.#choice('setAll', options);
    const other = dictionaryIndexes.get(entries) as EntryIndex<Key, Value> | undefined;
    putRows(this.#index, other ? rowsOf(other) : readRows(entries), choice);
    return this;
  }

  /** Gives an entry more aliases. False if a conflict was ignored. */
  addAliases(name: Key, aliases: readonly Key[], options: ChangeOptions = {}): boolean {
    const choice = this.#choice('addAliases', options);
    checkOptions('Dictionary.addAliases', { aliases: aliases ?? null }, SET_OPTIONS);
    const entry = this.#existing('addAliases', name);
    if (!settle(nameConflicts(this.#index, entry, aliases), choice, name)) return false;
    for (const alias of aliases) this.#index.addAlias(entry, alias);
    return true;
  }

  /** Gives an entry another value. False if a conflict was ignored. */
  update(name: Key, value: Value, options: ChangeOptions = {}): boolean {
    const choice = this.#choice('update', options);
    const entry = this.#existing('update', name);
    if (!settle(valueConflicts(this.#index, entry, value), choice, name)) return false;
    this.#index.setValue(entry, value);
    return true;
  }

  /** Gives an entry another key, which may be one of its aliases. False if a conflict was ignored. */
  rename(name: Key, key: Key, options: ChangeOptions = {}): boolean {
    const choice = this.#choice('rename', options);
    const entry = this.#existing('rename', name);
    if (!settle(nameConflicts(this.#index, entry, [key]), choice, name)) return false;
    this.#index.setKey(entry, key);
    return true;
  }

  /** Removes the whole entry for a key or an alias. */
  delete(name: Key): boolean {
    return this.#index.remove(this.#index.named(name));
  }

  /** Removes the whole entry for a value. */
  deleteValue(value: Value): boolean {
    return this.#index.remove(this.#index.holding(value));
  }

  /** Removes one alias and keeps its entry. False for a key. */
  deleteAlias(alias: Key): boolean {
    return this.#index.removeAlias(alias);
  }

  /** Removes every entry. */
  clear(): void {
    this.#index.clear();
  }

  /** The keys, without aliases, in the order of insertion. */
  *keys(): IterableIterator<Key> {
    for (const { key } of this.#index.entries) yield key;
  }

  /** The values, in the order of insertion. */
  *values(): IterableIterator<Value> {
    for (const { value } of this.#index.entries) yield value;
  }

  /** The `[key, value]` pairs, in the order of insertion. */
  *entries(): IterableIterator<[Key, Value]> {
    for (const { key, value } of this.#index.entries) yield [key, value];
  }

  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.entries();
  }

  /** Calls `visit` for each entry, as a Map does. */
  forEach(visit: (value: Value, key: Key, dictionary: this) => void, thisArg?: unknown): void {
    checkFunction('Dictionary.forEach', visit);
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** The rows of `[key, value, ...aliases]`, which the constructor takes back. */
  toJSON(): [key: Key, value: Value, ...aliases: Key[]][] {
    return rowsOf(this.#index);
  }

  #match(name: Key): Entry<Key, Value> | undefined {
    return this.#index.named(name) ?? this.#index.nearest(name);
  }

  /** A change never goes by edit distance: a typo must not alter a neighbour. */
  #existing(method: string, name: Key): Entry<Key, Value> {
    const entry = this.#index.named(name);
    if (!entry) throw new RangeError(`Dictionary.${method}: no entry is named ${showName(name)}.`);
    return entry;
  }

  #choice(method: string, options: ChangeOptions, kinds = CHANGE_OPTIONS): OnConflict {
    checkOptions(`Dictionary.${method}`, options, kinds);
    return options.onConflict ?? this.options.onConflict ?? 'throw';
  }
}
