import type { Expr } from './expr';
import { Recent } from './recent';
import type { Polynomial } from './polynomial';

/** A factor, and whether it was turned round to be positive. */
type Turn = readonly [base: Polynomial, isTurned: boolean];
type Kept = Map<string, { readonly expr: Expr; readonly turns: readonly Turn[] }>;

const MOST_KEPT = 2000;
const LONGEST_SHARED = 300;
const shared = new Recent<string, Kept>(16);

/**
 * What has been typeset. The variants of a problem share it, since their formulas are the same.
 * Only which way round a factor reads depends on their values, so that is checked before each use.
 */
export class TypesetMemory {
  private readonly small: Kept;
  private large?: Kept;
  private turns?: Turn[];

  constructor(
    style: string,
    private readonly test: (base: Polynomial) => boolean,
  ) {
    this.small = shared.of(style, () => new Map());
  }

  isTurned(base: Polynomial): boolean {
    const isTurned = this.test(base);
    this.turns?.push([base, isTurned]);
    return isTurned;
  }

  of(key: string, make: () => Expr): Expr {
    const kept = key.length > LONGEST_SHARED ? (this.large ??= new Map() as Kept) : this.small;
    const outer = this.turns;
    let found = kept.get(key);
    if (!found || found.turns.some(([base, isTurned]) => this.test(base) !== isTurned))
      try {
        const turns = (this.turns = []);
        found = { expr: make(), turns };
        if (kept.size >= MOST_KEPT) kept.clear();
        kept.set(key, found);
      } finally {
        this.turns = outer;
      }
    outer?.push(...found.turns);
    return found.expr;
  }
}
