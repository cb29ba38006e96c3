/**
 * A cache of the few things most recently used. Derivations are large, and a server sees no end of them.
 * It is not a Map, whose outgrown tables keep what was deleted alive until a full collection.
 */
export class Recent<Key, Value> {
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];
  private readonly usedAt: number[] = [];
  private uses = 0;

  constructor(private readonly most: number) {}

  get(key: Key): Value | undefined {
    return this.values[this.keys.indexOf(key)];
  }

  of(key: Key, make: () => Value): Value {
    let slot = this.keys.indexOf(key);
    if (slot < 0) {
      const value = make();
      const { keys, values, usedAt } = this;
      slot = keys.length < this.most ? keys.length : usedAt.indexOf(Math.min(...usedAt));
      [keys[slot], values[slot]] = [key, value];
    }
    this.usedAt[slot] = ++this.uses;
    return this.values[slot];
  }
}
