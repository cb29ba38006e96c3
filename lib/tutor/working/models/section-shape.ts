import { bisect } from '../../../algebra/isolate';
import { once } from '../../../algebra/once';
import { approximate, type Point } from '../../../algebra/numeric';
import { Scalar } from '../../../algebra/scalar';
import { extent, type Spot } from '../../../derivation/picture';
import { type Fibre, fibresOf } from '../../../mechanics/section/fibres';
import { outlineOf, planOf, spotOf } from '../../../mechanics/section/geometry';
import { cutAt, inNumbers } from '../../../mechanics/section/plastic';
import type { Properties, Second } from '../../../mechanics/section/properties';
import { sumOf } from '../numeric/calculate';

export interface Part {
  readonly area: number;
  readonly centroid: Spot;
  readonly own: Readonly<Record<Second, number>>;
  /** Its modulus over the first part's. */
  readonly ratio: number;
  /** −1 for a hole. */
  readonly sign: number;
  /** Of a circle. */
  readonly radius?: number;
}

export interface Corner {
  readonly at: Spot;
  readonly ratio: number;
}

/** A section in floating point, for one set of values. */
export interface SectionShape {
  readonly parts: readonly Part[];
  /** Of each material. */
  readonly ratios: readonly number[];
  readonly corners: readonly Corner[];
  /** The least and greatest z, and y. */
  readonly bounds: readonly Spot[];
  readonly equalAreaLevel: () => number;
  /** The first moments of both sides about a level, added. */
  readonly plasticModulusAt: (level: number) => number;
}

/** With `isUpright`, the stress does not vary across the section, so one corner will do for each level. */
export function shapesOf(
  properties: Properties,
  isUpright: boolean,
): (point: Point) => SectionShape {
  const { rows } = properties;
  const all = fibresOf(properties, [Scalar.ZERO, Scalar.ONE]);
  const keyOf = ({ at, piece }: Fibre): string =>
    `${isUpright || at[0].key} ${at[1].key} ${properties.ratioOf(piece).key}`;
  const fibres = [...new Map(all.map((fibre) => [keyOf(fibre), fibre])).values()];
  return (point) => {
    const number = (value: Scalar): number => approximate(value, point);
    const parts = rows.map(({ area, centroid, own, ratio, piece }): Part => ({
      area: number(area),
      centroid: spotOf(centroid, point),
      own: { iz: number(own.iz), iy: number(own.iy), iyz: number(own.iyz) },
      ratio: number(ratio),
      sign: piece.isHole ? -1 : 1,
      radius: piece.shape === 'circle' ? number(piece.radius) : undefined,
    }));
    const outline = rows.flatMap(({ piece }) => outlineOf(planOf(piece, point), 4));
    const bounds = ([0, 1] as const).map((axis) => extent(outline, axis));
    const pieces = once(() => rows.map(({ piece }) => inNumbers(piece, point)));
    const over = (
      level: number,
      share: (part: Part, below: ReturnType<typeof cutAt>) => number,
    ): number =>
      sumOf(parts, (part, k) => part.sign * part.ratio * share(part, cutAt(pieces()[k], level)));
    const excess = (level: number): number =>
      over(level, ({ area }, below) => below.area - area / 2);
    const moduli = new Map<number, number>();
    return {
      parts,
      bounds,
      ratios: [...new Set(parts.map(({ ratio }) => ratio))],
      corners: fibres.map(({ at, piece }) => ({
        at: spotOf(at, point),
        ratio: parts[rows.findIndex((row) => row.piece === piece)].ratio,
      })),
      equalAreaLevel: once(() => bisect(excess, ...bounds[1])),
      plasticModulusAt: (level) => {
        if (!Number.isFinite(level)) return NaN;
        const found =
          moduli.get(level) ??
          over(
            level,
            ({ area, centroid }, below) => 2 * below.moment + area * (centroid[1] - level),
          );
        moduli.set(level, found);
        return found;
      },
    };
  };
}
