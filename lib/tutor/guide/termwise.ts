import { childrenOf, type Expr } from '../../algebra/expr';
import { flatMapped } from '../../algebra/lists';
import { type Measured, Measurer } from '../lines/measure';

const MOST_KEPT = 5;

/** Readings of one line are built from the same tokens, so their leaves are the same objects. */
function areSame(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  if (a.kind === 'bracket' && a.power !== (b as typeof a).power) return false;
  if (a.kind === 'call' && a.name !== (b as typeof a).name) return false;
  const [ours, theirs] = [childrenOf(a), childrenOf(b)];
  return (
    ours.length > 0 &&
    ours.length === theirs.length &&
    ours.every((child, k) => areSame(child, theirs[k]))
  );
}

/** The readings of a long sum differ in only a few of its terms. This measures each of the others once. */
export class TermwiseMeasurer extends Measurer {
  /** For each place in a sum, the terms that have stood there lately. */
  private readonly met: Expr[][] = [];

  override side(expr: Expr): Measured {
    if (expr.kind !== 'sum' || expr.terms.some(({ kind }) => kind === 'sum'))
      return super.side(expr);
    const parts = expr.terms.map((term, k) => {
      const earlier = this.met[k]?.find((other) => areSame(other, term));
      if (!earlier) this.met[k] = [term, ...(this.met[k] ?? []).slice(0, MOST_KEPT)];
      return super.side(earlier ?? term);
    });
    return {
      terms: flatMapped(parts, ({ terms }) => terms),
      cited: flatMapped(parts, ({ cited }) => cited),
    };
  }
}
