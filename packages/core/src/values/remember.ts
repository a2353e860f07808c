interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value cached under `key`, created on the first request. */
export function remember<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = create()));
  return value;
}

/** `remember` for keys that may come from requests: past 256 of them, the oldest makes room. */
export function rememberRecent<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  const known = cache.get(key);
  if (known === undefined && cache.size >= 256) cache.delete(cache.keys().next().value!);
  return known ?? remember(cache, key, create);
}
