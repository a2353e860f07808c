import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';

/** The variables that the part being read can see. The names of our own begin with `$`. */
export class Variables {
  private readonly visible = new Map<string, number>();
  /** For each declaration, the slot that it hides. */
  private readonly declared: [name: string, hidden: number | undefined][] = [];
  private slots = 0;

  declare(name: string): number {
    this.declared.push([name, this.visible.get(name)]);
    this.visible.set(name, this.slots);
    return this.slots++;
  }

  /** Forgets the variables that `read` declares once it ends. */
  within<Result>(read: () => Result): Result {
    const count = this.declared.length;
    const result = read();
    for (const [name, hidden] of this.declared.splice(count).reverse()) {
      if (hidden === undefined) this.visible.delete(name);
      else this.visible.set(name, hidden);
    }
    return result;
  }

  /** `$first` is the user's `first` if there is one, and `$$first` is always the loop's. */
  slotOf(reference: string, place: Place): number {
    const slot = this.visible.get(reference.slice(1)) ?? this.visible.get(reference);
    if (slot !== undefined) return slot;
    const known = Array.from(this.visible.keys(), (name) => name.replace(/^(?:\$(?=.))?/, '$$'));
    return place.fail(unknownName('variable', reference, known));
  }

  entries(): [name: string, slot: number][] {
    return [...this.visible];
  }
}
