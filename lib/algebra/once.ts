/** Does the work when its result is first wanted. */
export function once<T>(work: () => T): () => T {
  let found: { value: T } | undefined;
  return () => (found ??= { value: work() }).value;
}

/** The same, once for each key. */
export function remembered<Key, Value>(
  kept: Map<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value {
  if (!kept.has(key)) kept.set(key, make(key));
  return kept.get(key)!;
}
