import { substitute } from '../algebra/functions';
import { Scalar } from '../algebra/scalar';
import { collect, type Series, scale } from '../algebra/series';
import { combine, type Dimension, LENGTH, PURE } from '../notation/dimension';
import type { Setting } from '../problem/model';
import type { Curve } from './beam/curve';

/** A value in working units, as it reads when every symbol and number is in SI. A numeric EI is put in. */
export function inSI(
  { units, dimensions, implied }: Setting,
  value: Scalar,
  dimension: Dimension = PURE,
): Scalar {
  const plain = substitute(value, implied);
  if (!units || !dimensions) return plain;
  const rescaled = [...plain.symbols].flatMap((name) => {
    const size = units.sizeFor(dimensions.get(name) ?? PURE);
    return size.isOne ? [] : [[name, Scalar.symbol(name).over(size)] as const];
  });
  return substitute(plain, new Map(rescaled)).times(units.sizeFor(dimension));
}

/** The curve in brackets, as terms ÷ divisor. */
export function curveInSI(
  setting: Setting,
  curve: Curve,
  dimension: Dimension = PURE,
): { terms: Series; divisor: Scalar } {
  if (!setting.units && !setting.implied.size)
    return { terms: curve.brackets, divisor: curve.divisor };
  const divisor = setting.implied.size ? Scalar.ONE : curve.divisor;
  const terms = scale(curve.brackets, curve.divisor.inverse()).map((t) => ({
    ...t,
    coefficient: inSI(setting, t.coefficient, combine(dimension, LENGTH, -t.power)).times(divisor),
    origin: inSI(setting, t.origin, LENGTH),
    wave: t.wave && {
      ...t.wave,
      rate: inSI(setting, t.wave.rate, combine(PURE, LENGTH, -1)),
      phase: inSI(setting, t.wave.phase),
    },
  }));
  return { terms: collect(terms), divisor };
}
