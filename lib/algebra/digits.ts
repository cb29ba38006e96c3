import type { NumberExpr } from './expr';
import { Decimal } from './numeric';

export interface ShownNumber {
  readonly mantissa: string;
  /** The power of ten, where one is written. */
  readonly exponent?: number;
}

/** How a number is set for reading: rounded if it is approximate, and with a power of ten if it is extreme. */
export function shownNumber({ digits, shown }: NumberExpr): ShownNumber {
  if (shown === undefined && !digits.includes('e')) return { mantissa: digits };
  const exact = new Decimal(digits);
  const value = shown === undefined ? exact : exact.toSignificantDigits(shown);
  const figures = shown ?? value.sd();
  if (value.isZero()) return { mantissa: '0' };
  if (value.e > -5 && value.e < 6) {
    return { mantissa: value.toFixed(Math.max(0, figures - 1 - value.e)) };
  }
  return { mantissa: value.toExponential(figures - 1).split('e')[0], exponent: value.e };
}
