import {
  describeType,
  type ScalarForm,
  type UnionDescription,
  type Variant,
} from '@mapwright/core/describing';
import { parsePath, type Path, remember } from '@mapwright/core/values';
import { type Reader, readersOfModel } from './readers.ts';

/** What a value is read as. `'any'` is taken as it is, or by users' code. */
export type Kind = 'number' | 'date' | 'flag' | 'text' | 'any' | 'object' | 'list';

const SCALAR_KINDS: Partial<Record<ScalarForm, Kind>> = {
  number: 'number',
  bigint: 'number',
  boolean: 'flag',
  instant: 'date',
  day: 'date',
};

/** What a model asks of one place in a record. The places inside it are worked out on demand. */
export class Place {
  readonly kinds = new Set<Kind>();
  /** Set where the value is one of several models. */
  union: { tagPath: Path; members: Map<string | undefined, () => Place> } | undefined;
  /** Some of its keys are read in any case. */
  ignoresCase = false;
  /** Undefined until a field reads it. */
  skipsEmptyCell: boolean | undefined;
  /** The keys of each prefixed relation. */
  readonly keysByPrefix = new Map<string, Set<Path[number]>>();
  readonly #byKey = new Map<Path[number], Reader[]>();
  readonly #ofItems: Reader[] = [];

  constructor(
    readers: readonly Reader[],
    private readonly places: Places,
  ) {
    for (const reader of readers) this.#add(reader);
  }

  get keys(): Path {
    return [...this.#byKey.keys()];
  }

  /** The place of each item of a list, or of each value of a record. */
  get items(): Place | undefined {
    return this.#ofItems.length > 0 ? this.places.of(this.#ofItems) : undefined;
  }

  at(key: Path[number]): Place | undefined {
    const readers = this.#byKey.get(key);
    return readers ? this.places.of([...readers, ...this.#ofItems]) : this.items;
  }

  #add({ path, prefixes = [], ...reader }: Reader): void {
    const [key, ...rest] = path;
    if (key !== undefined) {
      this.ignoresCase ||= !!reader.ignoreCase;
      this.kinds.add(typeof key === 'number' ? 'list' : 'object');
      for (const prefix of prefixes) remember(this.keysByPrefix, prefix, () => new Set()).add(key);
      remember(this.#byKey, key, () => []).push({ ...reader, path: rest });
    } else if (!reader.isIncidental) {
      this.skipsEmptyCell = (this.skipsEmptyCell ?? true) && !!reader.skipsEmptyCell;
      this.kinds.add(this.#addType(reader.type));
    }
  }

  /** Adds the readers of what is inside a value of the type, and gives its own kind. */
  #addType(given: unknown): Kind {
    const type = describeType(given);
    switch (type.kind) {
      case 'scalar':
        return SCALAR_KINDS[type.form] ?? 'text';
      case 'model':
        for (const reader of readersOfModel(type.model, this.places.variant)) this.#add(reader);
        return 'object';
      case 'union':
        this.#addUnion(type);
        return 'object';
      case 'tuple':
        type.parts.forEach((part, at) => this.#add({ path: [at], type: part }));
        return 'list';
      case 'list':
      case 'collection':
      case 'keyed':
        this.#ofItems.push({ path: [], type: type.parts.at(-1) });
        return type.kind === 'keyed' ? 'object' : 'list';
      case 'alternatives': {
        // A cell is left as it is for a member that takes text, and is otherwise spelled for the first.
        const kinds = type.parts
          .map((member) => this.#addType(member))
          .map((kind) => (kind === 'flag' ? 'text' : kind));
        const ofCells = kinds.filter((kind) => kind !== 'object' && kind !== 'list');
        for (const kind of kinds) if (!ofCells.includes(kind as never)) this.kinds.add(kind);
        return ofCells.find((kind) => kind === 'text' || kind === 'any') ?? ofCells[0] ?? kinds[0]!;
      }
      case 'encoded':
      case 'codec':
      case 'foreign':
      case 'invalid':
        return 'any';
    }
  }

  #addUnion({ tagPath: text, choices }: UnionDescription): void {
    const tagPath = parsePath(text)!;
    const members = choices.map(([tag, type]) => [tag, () => this.places.ofType(type)] as const);
    this.union = { tagPath, members: new Map(members) };
    this.#add({ path: tagPath, isIncidental: true });
    for (const [, type] of choices) this.#addType(type);
  }
}

/** The places of one call. Each model has one, so a model that contains itself stays finite. */
export class Places {
  readonly #ofModels = new Map<unknown, Place>();

  constructor(readonly variant: Variant) {}

  ofType(type: unknown): Place {
    return this.of([{ path: [], type }]);
  }

  of(readers: readonly Reader[]): Place {
    const create = (): Place => new Place(readers, this);
    const [first, ...others] = readers.filter((each) => !each.isIncidental || each.path.length > 0);
    const type = first?.path.length === 0 && others.length === 0 && describeType(first.type);
    if (!type || (type.kind !== 'model' && type.kind !== 'union')) return create();
    return remember(this.#ofModels, type.kind === 'model' ? type.model : type, create);
  }
}
