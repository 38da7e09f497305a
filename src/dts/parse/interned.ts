const MOST_KEPT = 50_000;
const kept = new Map<string, string>();

/**
 * One string for all copies of a name. Later look-ups then compare pointers, and a cache that keeps the name does not
 * keep the whole source that it was sliced from. An engine holds one copy of each property key.
 */
export function interned(name: string): string {
  let only = kept.get(name);
  if (only === undefined) {
    if (kept.size >= MOST_KEPT) kept.clear();
    only = Object.keys({ [name]: true })[0] ?? name;
    kept.set(only, only);
  }
  return only;
}
