import { bisect, hornerValue, signChanges } from '../../algebra/isolate';
import { approximate, type Point } from '../../algebra/numeric';
import type { Scalar } from '../../algebra/scalar';
import { expandAbout, type Series, valueAt } from '../../algebra/series';
import { FlexureError } from '../../errors';
import type { Piece } from './curve';

const MOST_HALF_WAVES = 100;
const PROBES_PER_HALF_WAVE = 64;

function coefficientsAt(terms: Series, point: Point): number[] {
  const coefficients: number[] = [];
  for (const t of terms) if (!t.wave) coefficients[t.power] = approximate(t.coefficient, point);
  return Array.from(coefficients, (c) => c ?? 0);
}

function fromLocal(local: Series, origin: number, point: Point): (x: number) => number {
  const coefficients = coefficientsAt(local, point);
  const waves = local.flatMap(({ wave, coefficient }) => {
    if (!wave) return [];
    const [size, rate, phase] = [coefficient, wave.rate, wave.phase].map((v) =>
      approximate(v, point),
    );
    return [(x: number) => size * Math[wave.name](rate * x + phase)];
  });
  return (x) => waves.reduce((sum, wave) => sum + wave(x), hornerValue(coefficients, x - origin));
}

/** A series in floating point. It is first expanded exactly about a nearby origin, so that little cancels. */
export function sampler(terms: Series, near: Scalar, point: Point): (x: number) => number {
  return fromLocal(expandAbout(terms, near), approximate(near, point), point);
}

/** One piece of a curve, ready to be looked at in numbers for any values of the symbols. */
export class Profile {
  private readonly fromStart: Series;
  private cachedFromEnd?: Series;
  readonly start: Scalar;
  readonly end: Scalar;

  constructor(readonly piece: Piece) {
    this.fromStart = expandAbout(piece.terms, piece.from);
    this.start = valueAt(this.fromStart, piece.from);
    this.end = valueAt(piece.terms, piece.to);
  }

  limits(point: Point): [number, number] {
    return [approximate(this.piece.from, point), approximate(this.piece.to, point)];
  }

  at(point: Point): (x: number) => number {
    return fromLocal(this.fromStart, this.limits(point)[0], point);
  }

  /** Where the piece changes sign, strictly inside it. */
  crossings(point: Point): number[] {
    const [from, to] = this.limits(point);
    if (this.fromStart.some((t) => t.wave)) return this.waveCrossings(point, from, to);
    // A zero at either end is divided out first, or rounding could move it just inside.
    let coefficients = coefficientsAt(this.fromStart, point).map((c, k) => c * (to - from) ** k);
    while (coefficients[0] === 0) coefficients.shift();
    if (coefficients.length > 1 && approximate(this.end, point) === 0) {
      this.cachedFromEnd ??= expandAbout(this.piece.terms, this.piece.to, -1);
      for (let k = coefficientsAt(this.cachedFromEnd, point).findIndex(Boolean); k > 0; k--) {
        let sum = 0;
        coefficients = coefficients.slice(0, -1).map((c) => (sum += c));
      }
    }
    return signChanges(coefficients, 0, 1).map((t) => from + t * (to - from));
  }

  private waveCrossings(point: Point, from: number, to: number): number[] {
    const rates = this.fromStart.map(({ wave }) =>
      wave ? Math.abs(approximate(wave.rate, point)) : 0,
    );
    const halfWaves = (Math.max(...rates) * (to - from)) / Math.PI;
    if (halfWaves > MOST_HALF_WAVES) {
      throw new FlexureError('too-large', `A sine load may change sign ${MOST_HALF_WAVES} times.`);
    }
    const count = PROBES_PER_HALF_WAVE * Math.ceil(halfWaves + 2) + 1;
    const f = this.at(point);
    const posts = Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);
    const ends = [this.start, this.end].map((value) => approximate(value, point));
    const heights = posts.map((x, k) =>
      k === 0 ? ends[0] : k === count ? ends[1] : f(x) || Number.MIN_VALUE,
    );
    return posts
      .slice(1)
      .flatMap((x, k) =>
        Math.sign(heights[k]) * Math.sign(heights[k + 1]) < 0 ? [bisect(f, posts[k], x)] : [],
      );
  }
}
