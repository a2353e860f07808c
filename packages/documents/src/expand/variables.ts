import { type Data, isObject, isPlainObject, remember } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { type ArrayMerge, mergeInto } from '../merging/merge.ts';
import { readOwn, readOwnPath } from '../paths/read-own.ts';

/** A variable, or a part of one. */
interface Slot {
  readonly name: string;
  /** As the document declares it. */
  readonly declared: unknown;
  /** From the caller or the importing document: data, which wins. */
  readonly given: unknown;
  readonly place: Place;
  readonly children: Map<string, Slot>;
  result?: { readonly value: unknown };
}

interface Expansion {
  readonly expand: (template: unknown, place: Place) => unknown;
  /** Whether a key is neither a directive nor computed. */
  readonly isPlainKey: (key: string) => boolean;
  /** How a given array meets a declared one. */
  readonly arrays: ArrayMerge;
  readonly budget: Budget;
}

/** The variables of one document. They may refer to each other in any order, and each is expanded once. */
export class Variables {
  private readonly root: Slot;
  private readonly open = new Set<Slot>();
  private readonly plainness = new Map<Slot, boolean>();

  constructor(
    declared: Data,
    given: Data,
    place: Place,
    private readonly expansion: Expansion,
  ) {
    this.root = { name: '', declared, given, place, children: new Map() };
  }

  /** For a hint. */
  names(): string[] {
    const { declared, given, result } = this.root;
    return [declared, given, result?.value ?? {}].flatMap((block) => Object.keys(block as Data));
  }

  /** Also those that nothing uses, so that their mistakes show. */
  expandAll(): void {
    this.valueOf(this.root, this.root.place);
  }

  /** A file that the variables themselves import can only be handed those that came from outside. */
  forImport(): Data {
    return (this.root.result?.value ?? this.root.given) as Data;
  }

  /** The result must not be changed. */
  read(keys: readonly string[], place: Place): unknown {
    let [slot, at] = [this.root, 0];
    while (at < keys.length && this.canEnter(slot)) {
      const child = this.child(slot, keys[at++]!);
      if (child.declared === undefined && child.given === undefined) return undefined;
      slot = child;
    }
    return readOwnPath(this.valueOf(slot, place), keys.slice(at));
  }

  /** Entering, where the keys are known beforehand, lets one part of a variable use another. */
  private canEnter(slot: Slot): boolean {
    const { declared, given } = slot;
    if (slot.result || !isObject(declared)) return false;
    if (given !== undefined && !(isPlainObject(declared) && isPlainObject(given))) return false;
    return (
      this.open.has(slot) ||
      remember(this.plainness, slot, () => Object.keys(declared).every(this.expansion.isPlainKey))
    );
  }

  private child(slot: Slot, key: string): Slot {
    return remember(slot.children, key, () => ({
      name: slot === this.root ? key : `${slot.name}.${key}`,
      declared: readOwn(slot.declared, key),
      given: readOwn(slot.given, key),
      place: slot.place.at(Array.isArray(slot.declared) ? Number(key) : key),
      children: new Map(),
    }));
  }

  private valueOf(slot: Slot, user: Place): unknown {
    if (slot.result) return slot.result.value;
    if (this.open.has(slot)) {
      const open = [...this.open];
      const names = [...open.slice(open.indexOf(slot)), slot].map(({ name }) => name);
      user.fail(`the variables form a cycle: ${names.join(' → ')}`);
    }
    const { expand, arrays, budget } = this.expansion;
    this.open.add(slot);
    const merges = isPlainObject(slot.given) || (arrays === 'byIndex' && Array.isArray(slot.given));
    const isReplaced = slot.given !== undefined && !merges;
    const declared = isReplaced ? undefined : expand(slot.declared, slot.place);
    this.open.delete(slot);
    slot.result = { value: mergeInto(declared, slot.given, arrays, budget, slot.place) };
    return slot.result.value;
  }
}
