import { approximate, type Point } from '../../../algebra/numeric';
import type { Scalar } from '../../../algebra/scalar';
import { differentiate } from '../../../algebra/series';
import type { Side, Stretch } from '../../../problem/model';
import type { Order } from '../../../problem/order';
import type { Piece } from '../curve';
import { Profile } from '../profile';

/** A place where the size of a curve could be greatest, in numbers. */
export interface Peak {
  readonly index: number;
  readonly where: 'start' | 'inside' | 'end';
  readonly x: number;
  readonly height: number;
}

const TIE = 1e-11;

export function clip(
  pieces: readonly Piece[],
  { from, to }: Partial<Stretch>,
  order: Order,
): Piece[] {
  return pieces.flatMap((piece) => {
    if ((from && order.compare(piece.to, from) <= 0) || (to && order.compare(piece.from, to) >= 0))
      return [];
    const start = from && order.compare(piece.from, from) < 0 ? from : piece.from;
    return [{ ...piece, from: start, to: to && order.compare(piece.to, to) > 0 ? to : piece.to }];
  });
}

export function sideOf({ where }: Peak): Side {
  return where === 'end' ? 'left' : 'right';
}

/** A curve and its gradient, piece by piece. */
export class Landscape {
  readonly heights: readonly Profile[];
  readonly gradients: readonly Profile[];
  private readonly jumps: readonly Scalar[];

  constructor(readonly pieces: readonly Piece[]) {
    this.heights = pieces.map((piece) => new Profile(piece));
    this.gradients = pieces.map(
      (piece) => new Profile({ ...piece, terms: differentiate(piece.terms) }),
    );
    this.jumps = this.heights.slice(1).map(({ start }, k) => start.minus(this.heights[k].end));
  }

  jumpsAfter(index: number, point: Point): boolean {
    return index < this.jumps.length && approximate(this.jumps[index], point) !== 0;
  }

  /** Left to right: each turning point, and each end of a piece from which the curve does not go on growing. */
  peaks(point: Point): Peak[] {
    const growth = (index: number, end: 'start' | 'end'): number =>
      Math.sign(approximate(this.heights[index][end], point)) *
      Math.sign(approximate(this.gradients[index][end], point));
    return this.heights.flatMap((profile, index) => {
      const [from, to] = profile.limits(point);
      const f = profile.at(point);
      const opens =
        (index === 0 || this.jumpsAfter(index - 1, point)) && growth(index, 'start') <= 0;
      const runsOn =
        index < this.jumps.length &&
        !this.jumpsAfter(index, point) &&
        growth(index + 1, 'start') > 0;
      const end = (where: 'start' | 'end', x: number): Peak => ({
        index,
        where,
        x,
        height: approximate(profile[where], point),
      });
      return [
        ...(opens ? [end('start', from)] : []),
        ...this.gradients[index]
          .crossings(point)
          .map((x): Peak => ({ index, where: 'inside', x, height: f(x) })),
        ...(growth(index, 'end') >= 0 && !runsOn ? [end('end', to)] : []),
      ];
    });
  }

  /** The greatest, and any that floating point cannot tell from it. */
  highest(point: Point): Peak[] {
    const peaks = this.peaks(point);
    const top = Math.max(...peaks.map(({ height }) => Math.abs(height)));
    return peaks.filter(({ height }) => Math.abs(height) >= top * (1 - TIE));
  }

  /** Where the curve changes sign: inside a piece, or at the end of the last piece that had the old sign. */
  crossings(point: Point): Peak[] {
    const found: Peak[] = [];
    let before: { sign: number; end: Peak } | undefined;
    this.heights.forEach((profile, index) => {
      const [from, to] = profile.limits(point);
      const inside = profile.crossings(point);
      const f = profile.at(point);
      const probes = [0.3, 0.7].map((t) => f(from + t * ((inside[0] ?? to) - from)));
      const sign = Math.sign(probes[0] + probes[1]);
      if (!sign) return;
      if (before && before.sign !== sign) found.push(before.end);
      found.push(...inside.map((x): Peak => ({ index, where: 'inside', x, height: 0 })));
      before = {
        sign: inside.length % 2 ? -sign : sign,
        end: { index, where: 'end', x: to, height: 0 },
      };
    });
    return found;
  }
}
