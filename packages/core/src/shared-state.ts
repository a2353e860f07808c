/**
 * One value per process, whichever installed copy (or module format) asks first. Copies of
 * different versions meet here, so a value's shape may grow but never change.
 */
export function sharedBetweenCopies<T>(name: string, value: T): T {
  const registry = globalThis as Record<symbol, T | undefined>;
  return (registry[Symbol.for(`mapwright.${name}`)] ??= value);
}

interface Settings {
  /** Rises whenever cached plans go stale. */
  epoch: number;
  codegen: boolean;
  messages: Readonly<Record<string, unknown>> | undefined;
  readonly defaultConverters: Map<unknown, unknown>;
}

export const settings: Settings = sharedBetweenCopies<Settings>('settings', {
  epoch: 0,
  codegen: true,
  messages: undefined,
  defaultConverters: new Map(),
});

export function dropCachedPlans(): void {
  settings.epoch++;
}

/** A cache that starts afresh after `dropCachedPlans`. */
export function untilPlansDrop<T>(create: () => T): () => T {
  let epoch = -1;
  let cache: T;
  const refresh = (): T => {
    cache = create();
    epoch = settings.epoch;
    return cache;
  };
  return () => (epoch === settings.epoch ? cache : refresh());
}
