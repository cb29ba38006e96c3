// Where doubles cancel and every value is a ratio of integers, integers are several times quicker than decimals.

import type { Fraction } from './atom';
import { spend } from './budget';
import { abs, weight } from './integers';
import type { Point } from './numeric';
import type { Polynomial } from './polynomial';

/** Not in lowest terms. `size` is what the top would be if nothing cancelled. */
interface Ratio {
  readonly top: bigint;
  readonly size: bigint;
  readonly bottom: bigint;
}

/** A sum this many times smaller than its terms may be a zero that an approximate root has missed. */
const DOUBTFUL = 10n ** 30n;
/** Past this the integers do not fit in a double, and cost more than decimals. */
const LARGEST = 1n << 1000n;

function ratioAt(a: Polynomial, point: Point): Ratio | undefined {
  if (typeof a === 'bigint') return { top: a, size: abs(a), bottom: 1n };
  const x = a.atom.kind === 'symbol' ? point.get(a.atom.key)?.ratio : undefined;
  if (!x) return undefined;
  let [top, size, bottom] = [0n, 0n, 1n];
  for (let k = a.coefficients.length - 1; k >= 0; k--) {
    spend(4 * weight(size));
    if (size) {
      top *= x[0];
      size *= abs(x[0]);
      bottom *= x[1];
    }
    if (a.coefficients[k] === 0n) continue;
    const term = ratioAt(a.coefficients[k], point);
    if (!term || size > LARGEST || bottom > LARGEST) return undefined;
    top = top * term.bottom + term.top * bottom;
    size = size * term.bottom + term.size * bottom;
    bottom *= term.bottom;
  }
  return { top, size, bottom };
}

function numberAt(a: Polynomial, point: Point): number {
  const ratio = ratioAt(a, point);
  if (!ratio || ratio.size > LARGEST || ratio.bottom > LARGEST) return NaN;
  const { top, size, bottom } = ratio;
  return top && abs(top) * DOUBTFUL < size ? NaN : Number(top) / Number(bottom);
}

/** The value to fifteen digits, or undefined where only decimals can tell. */
export function rationalValue({ top, bottom }: Fraction, point: Point): number | undefined {
  const above = numberAt(top, point);
  const value = Number.isNaN(above) ? NaN : above / numberAt(bottom, point);
  return Number.isFinite(value) ? value : undefined;
}
