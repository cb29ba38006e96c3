// Functions along a beam, in doubles.

import { hornerValue, signChanges } from '../../algebra/isolate';
import type { Side } from '../../problem/model';

/** size · (x − origin)ⁿ, perhaps times one of the unknowns. */
export interface RoughTerm {
  readonly size: number;
  readonly origin: number;
  readonly power: number;
  readonly isBracket: boolean;
  /** Its index. */
  readonly unknown?: number;
}

export type RoughSeries = readonly RoughTerm[];

/** What is this small beside its neighbours is rounding error. */
export const NOISE = 1e-11;

/** A constant, which starts at `origin` if there is one. */
export function flat(size: number, unknown?: number, origin?: number): RoughTerm {
  return { size, origin: origin ?? 0, power: 0, isBracket: origin !== undefined, unknown };
}

export function changed(t: RoughTerm, size: number, power = t.power): RoughTerm {
  return { size, origin: t.origin, power, isBracket: t.isBracket, unknown: t.unknown };
}

/** Times a number, and times this unknown in place of its own. */
export function times(t: RoughTerm, factor: number, unknown?: number): RoughTerm {
  return {
    size: t.size * factor,
    origin: t.origin,
    power: t.power,
    isBracket: t.isBracket,
    unknown,
  };
}

export const scaled = (terms: RoughSeries, factor: number): RoughSeries =>
  factor === 1 ? terms : terms.map((t) => changed(t, t.size * factor));

export const opened = (terms: RoughSeries): RoughTerm[] =>
  terms.map((t) => ({ ...t, isBracket: false }));

export const derivative = (terms: RoughSeries): RoughTerm[] =>
  terms.filter((t) => t.power).map((t) => changed(t, t.size * t.power, t.power - 1));

/** The same term in powers of the distance from another origin, lowest first. */
export function about(t: RoughTerm, origin: number): RoughTerm[] {
  const terms: RoughTerm[] = [];
  for (let k = 0, binomial = 1; k <= t.power; binomial = (binomial * (t.power - k)) / ++k) {
    const size = t.size * binomial * (origin - t.origin) ** (t.power - k);
    terms.push({ size, origin, power: k, isBracket: true, unknown: t.unknown });
  }
  return terms;
}

function counts(t: RoughTerm, x: number, side: Side): boolean {
  const isHere = Math.abs(x - t.origin) <= NOISE * x;
  return !t.isBracket || (isHere ? side === 'right' : x > t.origin);
}

export function partAt(t: RoughTerm, x: number, side: Side): number {
  if (!counts(t, x, side)) return 0;
  let part = t.size;
  for (let k = 0; k < t.power; k++) part *= x - t.origin;
  return part;
}

/** Exactly 0 where the terms cancel. */
export function valueAt(terms: RoughSeries, x: number, side: Side): number {
  let [sum, size] = [0, 0];
  for (const t of terms) {
    const part = partAt(t, x, side);
    sum += part;
    size += Math.abs(part);
  }
  return Math.abs(sum) <= NOISE * size ? 0 : sum;
}

/** A stretch in which no bracket opens, and the polynomial in the distance from its start. */
interface Piece {
  readonly from: number;
  readonly width: number;
  readonly coefficients: readonly number[];
}

export function piecesOf(terms: RoughSeries, from: number, to: number): Piece[] {
  const origins = terms.filter((t) => t.isBracket && t.origin > from).map((t) => t.origin);
  const starts = [from, ...new Set(origins.sort((a, b) => a - b))].filter((x) => x < to);
  return starts.flatMap((start, k) => {
    const width = (starts[k + 1] ?? to) - start;
    if (width <= NOISE * to) return [];
    const [sums, sizes]: number[][] = [[], []];
    for (const t of terms)
      if (counts(t, start, 'right'))
        for (const { size, power } of about(t, start)) {
          sums[power] = (sums[power] ?? 0) + size;
          sizes[power] = (sizes[power] ?? 0) + Math.abs(size);
        }
    const coefficients = sums.map((sum, k) => (Math.abs(sum) <= NOISE * sizes[k] ? 0 : sum));
    return { from: start, width, coefficients };
  });
}

/** The leftmost place where the size is greatest. */
export function peakOf(pieces: readonly Piece[]): { x: number; height: number } {
  const peaks = pieces.flatMap(({ from, width, coefficients }) => {
    const gradient = coefficients.slice(1).map((c, k) => c * (k + 1));
    return [0, ...signChanges(gradient, 0, width), width].map((s) => ({
      x: from + s,
      height: hornerValue(coefficients, s),
    }));
  });
  const top = Math.max(...peaks.map(({ height }) => Math.abs(height)));
  return peaks.find(({ height }) => Math.abs(height) >= top * (1 - NOISE))!;
}

/** The leftmost place where the sign changes, or NaN. Rounding error is no sign. */
export function firstCrossing(pieces: readonly Piece[]): number {
  const stretches = pieces.flatMap(({ from, width, coefficients }) => {
    const posts = [0, ...signChanges(coefficients, 0, width), width];
    return posts.slice(1).map((end, k) => ({
      to: from + end,
      height: hornerValue(coefficients, 0.618 * end + 0.382 * posts[k]),
    }));
  });
  const top = Math.max(...stretches.map(({ height }) => Math.abs(height)));
  const signed = stretches.filter(({ height }) => Math.abs(height) > NOISE * top);
  return signed.find(({ height }, k) => height * signed[k + 1]?.height < 0)?.to ?? NaN;
}
