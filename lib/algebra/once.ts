/** Does the work when its result is first wanted. */
export function once<T>(work: () => T): () => T {
  let found: { value: T } | undefined;
  return () => (found ??= { value: work() }).value;
}
