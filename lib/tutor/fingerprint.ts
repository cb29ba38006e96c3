// A few of a result's values, which tell most results apart without any algebra.

import { approximate, fromNumber, type Point } from '../algebra/numeric';
import type { Scalar } from '../algebra/scalar';
import { type Series, valueAt } from '../algebra/series';
import type { Result } from '../mechanics/answer';
import type { Landscape } from '../mechanics/beam/questions/peaks';
import type { Extreme, Problem, Quantity } from '../problem/model';

const FRACTIONS = [0.113, 0.371, 0.647, 0.929];

/** The values that the problem is drawn with, and for a curve a few places along it. */
export function probesFor({ order, beam }: Problem, quantity: Quantity): Point[] {
  const point = order.typical();
  if (quantity.kind !== 'curve' || !beam) return [point];
  return FRACTIONS.map(
    (t) => new Map([...point, ['x', fromNumber(t * approximate(beam.length, point), 8)]]),
  );
}

/** A formula's values at some probes. It keeps no hold on the working that led to it. */
export type Printer = (probes: readonly Point[]) => number[];

function curvePrinter(brackets: Series, divisor: Scalar): Printer {
  return (probes) =>
    probes.map((point) => {
      const x = point.get('x')!;
      const open = brackets.filter(
        (t) => !t.isBracket || approximate(t.origin, point) < approximate(x),
      );
      return approximate(valueAt(open, x), point) / approximate(divisor, point);
    });
}

/** The exact form of a maximum is costly, and its number is not. */
export function peakPrinter(land: Landscape, divisor: Scalar, { wants }: Extreme): Printer {
  return ([point]) => {
    const [peak] = land.highest(point);
    return [wants === 'position' ? peak.x : peak.height / approximate(divisor, point)];
  };
}

export function printerOf(result: Result): Printer {
  if (result.kind === 'curve') return curvePrinter(result.curve.brackets, result.curve.divisor);
  return (probes) =>
    probes.map((point) => {
      if (result.kind === 'implicit') return result.at(point);
      if (result.kind === 'value') return approximate(result.value, point);
      const holding = result.cases.find(({ tests }) =>
        tests.every(({ margin, passes }) => approximate(margin, point) >= 0 === passes),
      );
      return holding ? approximate(holding.value, point) : NaN;
    });
}

export const fingerprintOf = (result: Result, probes: readonly Point[]): number[] =>
  printerOf(result)(probes);
