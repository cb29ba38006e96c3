import type { Expr } from '../algebra/expr';

// A figure in the plane, as data. Any scale will do, and y is up.

export type Spot = readonly [number, number];

/** It sets the colour. */
export type Role =
  | 'solid'
  | 'other-solid'
  | 'void'
  | 'member'
  | 'bar'
  | 'ghost'
  | 'axis'
  | 'load'
  | 'reaction'
  | 'moment'
  | 'deflection'
  | 'tension'
  | 'compression'
  | 'note';

type Shape =
  | { readonly kind: 'line' | 'area'; readonly points: readonly Spot[] }
  /** A label stands as near as it can, on the side `toward`. */
  | { readonly kind: 'dot' | 'hinge' | 'text'; readonly at: Spot; readonly toward?: Spot }
  /** The ground lies `toward` of it. */
  | {
      readonly kind: 'support';
      readonly type: 'fixed' | 'pin' | 'roller';
      readonly at: Spot;
      readonly toward: Spot;
    }
  /** A force points `toward`. It pushes on its place, or with `pulls` starts from it. */
  | { readonly kind: 'force'; readonly at: Spot; readonly toward: Spot; readonly pulls?: boolean }
  | { readonly kind: 'couple'; readonly at: Spot; readonly isPositive: boolean }
  | { readonly kind: 'spread'; readonly points: readonly [Spot, Spot]; readonly toward: Spot }
  /** Drawn outside everything else, below or to the left. */
  | {
      readonly kind: 'dimension';
      readonly along: 0 | 1;
      readonly from: number;
      readonly to: number;
    };

export type Item = Shape & {
  readonly role: Role;
  readonly id?: string;
  readonly label?: Expr | string;
};

export interface Picture {
  /** For a reader who cannot see it. */
  readonly description: string;
  readonly items: readonly Item[];
  /** Room is kept for these too, so that several pictures can share one scale. */
  readonly bounds?: readonly Spot[];
  /** A chart fills its box, whatever the scales of its axes. */
  readonly isChart?: boolean;
}

export const plus = (a: Spot, b: Spot, factor = 1): Spot => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
];
export const distance = (a: Spot, b: Spot): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The least and greatest of one coordinate. */
export function extent(spots: readonly Spot[], axis: 0 | 1): Spot {
  return spots.reduce<Spot>(
    ([low, high], spot) => [Math.min(low, spot[axis]), Math.max(high, spot[axis])],
    [Infinity, -Infinity],
  );
}
