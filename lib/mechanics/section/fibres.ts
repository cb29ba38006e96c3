import { squareRoot } from '../../algebra/functions';
import type { Point } from '../../algebra/numeric';
import { remembered } from '../../algebra/once';
import { Scalar } from '../../algebra/scalar';
import { FlexureError } from '../../errors';
import type { Pair, Piece } from '../../problem/section-model';
import type { Desk } from './desk';
import { cornersOf, sizeOf, solidsAround, spotOf } from './geometry';
import type { Properties } from './properties';

/** A point of the material at which a stress could be greatest. */
export interface Fibre {
  readonly at: Pair;
  readonly piece: Piece;
}

/** The solids at each spot that has been looked at. Each slip looks at the same corners again. */
const touching = new WeakMap<readonly Piece[], { point: Point; solids: Map<string, Piece[]> }>();

/** Every corner that has material, and the two points of each circle that lie furthest along `gradient`. */
export function fibresOf(
  { section, plans, desk }: Pick<Properties, 'section' | 'plans' | 'desk'>,
  gradient: Pair,
): Fibre[] {
  const reach = 1e-6 * sizeOf(plans);
  const placesOn = (piece: Piece): readonly Pair[] => {
    if (piece.shape !== 'circle') return cornersOf(piece);
    const size = squareRoot(gradient[0].pow(2).plus(gradient[1].pow(2)), desk.setting.order.sign);
    const way = size.isZero ? [Scalar.ZERO, Scalar.ONE] : gradient.map((part) => part.over(size));
    return [-1, 1].map(
      (side) =>
        [0, 1].map((axis) =>
          piece.centre[axis].plus(way[axis].times(piece.radius).times(side)),
        ) as unknown as Pair,
    );
  };
  if (touching.get(section.pieces)?.point !== desk.point)
    touching.set(section.pieces, { point: desk.point, solids: new Map() });
  const { solids } = touching.get(section.pieces)!;
  return section.pieces.flatMap(placesOn).flatMap((at) => {
    const spot = spotOf(at, desk.point);
    const around = remembered(solids, spot.join(), () => solidsAround(plans, spot, reach));
    return around.map((piece) => ({ at, piece }));
  });
}

/** The first of the greatest. It must be so for all the values that the symbols may have, or for those given. */
export function greatestOf<T>(
  desk: Desk,
  items: readonly T[],
  measure: (item: T) => Scalar,
): { best: T; value: Scalar; restsOnGiven: boolean } {
  const { order } = desk.setting;
  const measured = items
    .map((item) => ({ item, value: measure(item) }))
    .map((one) => ({ ...one, size: desk.number(one.value) }));
  const top = measured.reduce((a, b) => (b.size > a.size + 1e-12 * Math.abs(a.size) ? b : a));
  const margins = [...new Map(measured.map(({ value }) => [value.key, value])).values()]
    .map((value) => top.value.minus(value))
    .filter((margin) => !margin.isConstant);
  if (margins.some((margin) => (order.sign(margin) ?? -1) < 0))
    throw new FlexureError(
      'ambiguous-order',
      'Which fibre is the extreme one depends on the symbols. Give them values, or order them in “assume”.',
    );
  return {
    best: top.item,
    value: top.value,
    restsOnGiven: margins.some((margin) => order.region.sign(margin) === undefined),
  };
}
