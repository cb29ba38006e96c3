import { Scalar } from '../../algebra/scalar';
import type { Context } from '../../mechanics/beam/context';
import { spansOf, underLiveLoad } from '../../mechanics/beam/questions/serviceability';
import type { Serviceability } from '../../problem/model';
import type { Estimator, RoughBeam } from './beam';
import { peakOf, piecesOf } from './terms';

/** The worst deflection over its limit, or the least value of a symbol that brings that down to 1. */
export function roughUsage(
  context: Context,
  estimator: Estimator,
  total: RoughBeam,
  { limits, symbol }: Serviceability,
): number[] | undefined {
  // The curve under live load is derived apart, so a slip in the working does not reach it.
  const beam = underLiveLoad(total.beam);
  const live = beam === total.beam ? total : estimator.of({ beam });
  if (!live) return undefined;
  const spans = spansOf({ ...total, order: context.order });
  const usages = (['live', 'total'] as const).flatMap((load) => {
    const { value, isDivisor } = limits[load];
    const curve = { live, total }[load].curve('deflection');
    return spans.map((span) => {
      const [from, to, limit] = [span.from, span.to, value].map((size) => context.drawn(size));
      const { height } = peakOf(piecesOf(curve, from, to));
      return Math.abs(height) / (isDivisor ? (to - from) / limit : limit);
    });
  });
  return [Math.max(...usages) * (symbol ? context.drawn(Scalar.symbol(symbol)) : 1)];
}
