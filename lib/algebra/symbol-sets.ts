// A derivation has thousands of values in a few dozen sets of symbols, so each set is made once.

import type { Atom } from './atom';

interface Entry {
  readonly names: ReadonlySet<string>;
  /** The same set with one more name at its end. */
  readonly longer: Map<string, Entry>;
}

const MOST_SETS = 5000;
const EMPTY: Entry = { names: new Set(), longer: new Map() };
let count = 0;

export function symbolsAmong(atoms: readonly Atom[]): ReadonlySet<string> {
  if (count >= MOST_SETS) {
    EMPTY.longer.clear();
    count = 0;
  }
  let entry = EMPTY;
  for (const { kind, key } of atoms) {
    if (kind !== 'symbol') continue;
    let next = entry.longer.get(key);
    if (!next) {
      next = { names: new Set(entry.names).add(key), longer: new Map() };
      entry.longer.set(key, next);
      count++;
    }
    entry = next;
  }
  return entry.names;
}
