import { approximate, type Point } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { distance, extent, type Spot } from '../../derivation/picture';
import type { Outline, Pair, Piece } from '../../problem/section-model';

/** A piece in numbers, for one set of values. */
export type Plan = { readonly piece: Piece } & (
  { readonly corners: readonly Spot[] } | { readonly centre: Spot; readonly radius: number }
);

/** Without a last point that only repeats the first. */
export function cornersOf(outline: Outline): readonly Pair[] {
  if (outline.shape === 'circle') return [];
  if (outline.shape === 'polygon')
    return outline.points.filter(
      (point, k, all) =>
        !point.every((value, axis) => value.equals(all[(k + 1) % all.length][axis])),
    );
  const { centre, width, height } = outline;
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([z, y]) => [
    centre[0].plus(width.times(z).over(2)),
    centre[1].plus(height.times(y).over(2)),
  ]);
}

/** Where a piece starts, stops or has a corner, along one axis. */
export function levelsOf(piece: Piece, axis: 0 | 1): Scalar[] {
  if (piece.shape !== 'circle') return cornersOf(piece).map((corner) => corner[axis]);
  return [piece.centre[axis].minus(piece.radius), piece.centre[axis].plus(piece.radius)];
}

export function sizesOf(piece: Piece): Scalar[] {
  return piece.shape === 'rectangle'
    ? [piece.width, piece.height]
    : piece.shape === 'circle'
      ? [piece.radius]
      : [];
}

export const spotOf = ([z, y]: Pair, point: Point): Spot => [
  approximate(z, point),
  approximate(y, point),
];

export function planOf(piece: Piece, point: Point): Plan {
  if (piece.shape === 'circle')
    return { piece, centre: spotOf(piece.centre, point), radius: approximate(piece.radius, point) };
  return { piece, corners: cornersOf(piece).map((corner) => spotOf(corner, point)) };
}

export function edgesOf<T>(corners: readonly T[]): [T, T][] {
  return corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]]);
}

export function outlineOf(plan: Plan, count = 72): readonly Spot[] {
  if ('corners' in plan) return plan.corners;
  const { centre, radius } = plan;
  return Array.from({ length: count }, (_, k) => [
    centre[0] + radius * Math.cos((2 * Math.PI * k) / count),
    centre[1] + radius * Math.sin((2 * Math.PI * k) / count),
  ]);
}

/** The greater of the section's width and height. */
export function sizeOf(plans: readonly Plan[]): number {
  const spots = plans.flatMap((plan) => outlineOf(plan, 4));
  return Math.max(
    ...([0, 1] as const).map((axis) => extent(spots, axis)).map(([low, high]) => high - low),
  );
}

/** The stretches of z that a piece covers at the height y. */
export function spansAt(plan: Plan, y: number): Spot[] {
  if ('radius' in plan) {
    const half = Math.sqrt(plan.radius ** 2 - (y - plan.centre[1]) ** 2);
    return half > 0 ? [[plan.centre[0] - half, plan.centre[0] + half]] : [];
  }
  const crossings = edgesOf(plan.corners)
    .filter(([a, b]) => a[1] <= y !== b[1] <= y)
    .map(([a, b]) => a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]))
    .sort((a, b) => a - b);
  return crossings.flatMap((z, k): Spot[] => (k % 2 ? [[crossings[k - 1], z]] : []));
}

export function covers(plan: Plan, spot: Spot): boolean {
  return 'radius' in plan
    ? distance(spot, plan.centre) < plan.radius
    : spansAt(plan, spot[1]).some(([from, to]) => from < spot[0] && spot[0] < to);
}

/** The solid piece whose material is at a spot. One that fills a hole is the smallest there. */
export function solidAt(plans: readonly Plan[], spot: Spot): Piece | undefined {
  const here = plans.filter((plan) => covers(plan, spot));
  const solids = here.filter(({ piece }) => !piece.isHole);
  return solids.length * 2 > here.length
    ? solids.reduce((a, b) => (sizeOf([b]) <= sizeOf([a]) ? b : a)).piece
    : undefined;
}

/** The solid pieces that touch a spot, found by looking all round it, and into each corner that is there. */
export function solidsAround(plans: readonly Plan[], spot: Spot, reach: number): Piece[] {
  const edges = plans.flatMap((plan) =>
    'corners' in plan ? edgesOf(plan.corners).flatMap((edge) => [edge, edge.toReversed()]) : [],
  );
  const along = edges
    .filter(([a]) => distance(a, spot) < reach)
    .map(([a, b]) => Math.atan2(b[1] - a[1], b[0] - a[0]));
  const angles = [
    ...Array.from({ length: 12 }, (_, k) => (k + 0.37) * (Math.PI / 6)),
    ...along.flatMap((angle) => [angle - 1e-3, angle + 1e-3]),
  ];
  return [
    ...new Set(
      angles.flatMap(
        (angle) =>
          solidAt(plans, [spot[0] + reach * Math.cos(angle), spot[1] + reach * Math.sin(angle)]) ??
          [],
      ),
    ),
  ];
}

export type Axes = readonly [0 | 1, 0 | 1];

export interface Triangle {
  /** The other two, measured from the apex. */
  readonly corners: readonly [Pair, Pair];
  /** Negative where the outline doubles back. */
  readonly area: Scalar;
}

/** A polygon as the triangles that its edges make with its first corner, taken anticlockwise. */
export interface Fan {
  readonly apex: Pair;
  readonly triangles: readonly Triangle[];
}

export function fanOf(outline: Outline, point: Point): Fan {
  const [apex, ...rest] = cornersOf(outline);
  const corners = rest.map(([z, y]): Pair => [z.minus(apex[0]), y.minus(apex[1])]);
  const triangles = edgesOf(corners)
    .slice(0, -1)
    .map(([a, b]): Triangle => ({
      corners: [a, b],
      area: a[0].times(b[1]).minus(b[0].times(a[1])).over(2),
    }))
    .filter(({ area }) => !area.isZero);
  if (approximate(Scalar.sum(triangles.map(({ area }) => area)), point) > 0)
    return { apex, triangles };
  return {
    apex,
    triangles: triangles
      .toReversed()
      .map(({ corners: [a, b], area }) => ({ corners: [b, a], area: area.negated() })),
  };
}

/** About the apex. */
export function secondOf({ corners: [a, b], area }: Triangle, [i, j]: Axes): Scalar {
  const weight = a[i].times(a[j].times(2).plus(b[j])).plus(b[i].times(b[j].times(2).plus(a[j])));
  return area.times(weight).over(12);
}

export interface Moments {
  readonly area: Scalar;
  readonly centroid: Pair;
  /** About its own centroid: ∫z², ∫y² and ∫yz. */
  readonly own: Readonly<Record<'iy' | 'iz' | 'iyz', Scalar>>;
}

/** Of the shape itself, whether it is solid or a hole. `point` tells which way round a polygon goes. */
export function momentsOf(outline: Outline, point: Point): Moments {
  if (outline.shape === 'circle') {
    const area = Scalar.PI.times(outline.radius.pow(2));
    const second = area.times(outline.radius.pow(2)).over(4);
    return { area, centroid: outline.centre, own: { iy: second, iz: second, iyz: Scalar.ZERO } };
  }
  if (outline.shape === 'rectangle') {
    const area = outline.width.times(outline.height);
    return {
      area,
      centroid: outline.centre,
      own: {
        iy: area.times(outline.width.pow(2)).over(12),
        iz: area.times(outline.height.pow(2)).over(12),
        iyz: Scalar.ZERO,
      },
    };
  }
  const { apex, triangles } = fanOf(outline, point);
  const total = (part: (triangle: Triangle) => Scalar): Scalar => Scalar.sum(triangles.map(part));
  const area = total((triangle) => triangle.area);
  const arms = [0, 1].map((axis) =>
    total(({ corners: [a, b], area }) => area.times(a[axis].plus(b[axis]))).over(area.times(3)),
  );
  const second = (...axes: Axes): Scalar =>
    total((triangle) => secondOf(triangle, axes)).minus(
      area.times(arms[axes[0]]).times(arms[axes[1]]),
    );
  return {
    area,
    centroid: [apex[0].plus(arms[0]), apex[1].plus(arms[1])],
    own: { iy: second(0, 0), iz: second(1, 1), iyz: second(0, 1) },
  };
}
