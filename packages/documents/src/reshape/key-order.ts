import { type Data, writeKey } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';

/** Puts each new key where the key that it came from was, so that a renamed key keeps its position. */
export class KeyOrder {
  private readonly objects = new Map<Data, { keys: string[]; heirs: Map<string, string[]> }>();

  /** To be called before the object is changed. */
  note(object: Data, oldKey: string, newKey: string): void {
    let entry = this.objects.get(object);
    if (!entry) this.objects.set(object, (entry = { keys: Object.keys(object), heirs: new Map() }));
    const heirs = entry.heirs.get(oldKey);
    if (heirs) heirs.push(newKey);
    else entry.heirs.set(oldKey, [newKey]);
  }

  restore(budget: Budget, place: Place): void {
    for (const [object, { keys, heirs }] of this.objects) {
      budget.spend(keys.length, place);
      const order = new Set<string>();
      for (const key of keys) {
        order.add(key);
        for (const heir of heirs.get(key) ?? []) order.add(heir);
      }
      for (const key of order) {
        if (!Object.hasOwn(object, key)) continue;
        const value = object[key];
        delete object[key];
        writeKey(object, key, value);
      }
    }
  }
}
