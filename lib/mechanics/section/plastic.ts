import * as ex from '../../algebra/expr';
import { applyNamed, squareRoot, substitute, symbolicScale } from '../../algebra/functions';
import { bisect } from '../../algebra/isolate';
import { approximate, fromNumber, type Point } from '../../algebra/numeric';
import { approximation, solveFor } from '../../algebra/roots';
import { Scalar } from '../../algebra/scalar';
import { capitalised, prose } from '../../derivation/prose';
import { extent } from '../../derivation/picture';
import { FlexureError } from '../../errors';
import { LENGTH } from '../../notation/dimension';
import { AREA, MODULUS, type Piece } from '../../problem/section-model';
import { spelt } from './desk';
import { cornersOf, edgesOf, levelsOf, outlineOf, sizeOf } from './geometry';
import { drawSection } from './pictures';
import type { Known, Properties } from './properties';

const LEVEL = '#level';
export const [AXIS, PLASTIC_MODULUS] = [ex.label('y_p'), ex.label('Z')];

/** The area of a piece below a level, and the moment of that area about the level. */
interface Below {
  readonly area: Scalar;
  readonly moment: Scalar;
}

/** `near` is the level as a number, which decides what it cuts. */
function below(piece: Piece, level: Scalar, near: number, point: Point): Below {
  const number = (value: Scalar): number => approximate(value, point);
  if (piece.shape === 'circle') {
    const { radius, centre } = piece;
    const rise = level.minus(centre[1]);
    const share = (near - number(centre[1])) / number(radius);
    if (Math.abs(share) >= 1 - 1e-12)
      return share < 0
        ? { area: Scalar.ZERO, moment: Scalar.ZERO }
        : {
            area: Scalar.PI.times(radius.pow(2)),
            moment: Scalar.PI.times(radius.pow(2)).times(rise),
          };
    const half = squareRoot(radius.pow(2).minus(rise.pow(2)));
    const area = radius
      .pow(2)
      .times(Scalar.PI.over(2).plus(applyNamed('atan', rise.over(half))))
      .plus(rise.times(half));
    return { area, moment: area.times(rise).plus(half.pow(3).times(2).over(3)) };
  }
  // By Green's theorem, each edge adds the strip between it and z = 0.
  const edges = edgesOf(cornersOf(piece));
  const turn = Math.sign(
    edges.reduce((total, [a, b]) => total + number(a[0].plus(b[0]).times(b[1].minus(a[1]))), 0),
  );
  const strips = edges.flatMap(([a, b]) => {
    if (a[1].equals(b[1]) || Math.min(number(a[1]), number(b[1])) >= near) return [];
    const [[z0, y0], [z1, y1]] = [a, b].map((end) =>
      number(end[1]) <= near
        ? end
        : [a[0].plus(b[0].minus(a[0]).times(level.minus(a[1])).over(b[1].minus(a[1]))), level],
    );
    const [d0, d1, height] = [level.minus(y0), level.minus(y1), y1.minus(y0).times(turn)];
    return [
      {
        area: z0.plus(z1).times(height).over(2),
        moment: z0
          .times(d0.times(2).plus(d1))
          .plus(z1.times(d1.times(2).plus(d0)))
          .times(height)
          .over(6),
      },
    ];
  });
  return {
    area: Scalar.sum(strips.map(({ area }) => area)),
    moment: Scalar.sum(strips.map(({ moment }) => moment)),
  };
}

/** The same in numbers, for a piece whose sizes are numbers. */
export function cutAt(piece: Piece, y: number): Record<keyof Below, number> {
  const { area, moment } = below(piece, fromNumber(y, 16), y, new Map());
  return { area: approximate(area), moment: approximate(moment) };
}

/** The level that halves the area: exactly, unless it cuts a circle off its centre. */
function equalAreaAxis(properties: Properties): Scalar {
  const { desk, rows, plans } = properties;
  const { point, setting } = desk;
  const { order } = setting;
  const half = properties.area().value.over(2);
  const excess = (level: Scalar, near: number): Scalar =>
    Scalar.sum(
      rows.map(({ piece, weight }) => below(piece, level, near, point).area.times(weight)),
    ).minus(half);
  const [low, high] = extent(
    plans.flatMap((plan) => outlineOf(plan, 4)),
    1,
  );
  const size = sizeOf(plans);
  const numeric = rows.map((row) => ({
    weight: desk.number(row.weight),
    piece: inNumbers(row.piece, point),
  }));
  const excessAt = (y: number): number =>
    numeric.reduce(
      (total, { piece, weight }) => total + weight * cutAt(piece, y).area,
      -desk.number(half),
    );
  const plain = [properties.centroid(1).value, ...rows.flatMap(({ piece }) => levelsOf(piece, 1))];
  const exact = plain.find(
    (level) =>
      Math.abs(excessAt(desk.number(level))) < 1e-9 * desk.number(half) &&
      order.sign(excess(level, desk.number(level))) === 0,
  );
  if (exact) return exact;

  const near = bisect(excessAt, low, high);
  const cutsCircle = plans.some(
    (plan) => 'radius' in plan && Math.abs(near - plan.centre[1]) < plan.radius,
  );
  const roots = cutsCircle
    ? []
    : solveFor(excess(Scalar.symbol(LEVEL), near), LEVEL, order.sign).flatMap(
        (factor) => factor.roots ?? [],
      );
  const root = roots.find((candidate) => Math.abs(desk.number(candidate) - near) < 1e-7 * size);
  const sides = root ? plain.slice(1).map((level) => order.sign(root.minus(level))) : [undefined];
  if (root && !sides.includes(undefined)) return root;
  const scale = symbolicScale(
    substitute(
      plain.slice(1).find((level) => !level.isZero)!,
      order.given,
    ),
  );
  const isOneShape = rows.every(
    ({ piece, weight }) =>
      substitute(weight, order.given).isConstant &&
      [...levelsOf(piece, 0), ...levelsOf(piece, 1)].every(
        (level) => substitute(level.over(scale), order.given).isConstant,
      ),
  );
  if (root || !isOneShape)
    throw new FlexureError(
      'ambiguous-order',
      'Where the area is halved depends on the symbols. Give them values, or order them in “assume”.',
    );
  return approximation(fromNumber(near / desk.number(scale))).times(scale);
}

export function inNumbers(piece: Piece, point: Point): Piece {
  const put = (value: Scalar): Scalar => fromNumber(approximate(value, point), 16);
  return piece.shape === 'circle'
    ? { ...piece, radius: put(piece.radius), centre: [put(piece.centre[0]), put(piece.centre[1])] }
    : { ...piece, shape: 'polygon', points: cornersOf(piece).map(([z, y]) => [put(z), put(y)]) };
}

/** The first moments of the two halves about the line between them. */
export function plasticModulus(properties: Properties): Known {
  const { desk, rows, tampering } = properties;
  const area = properties.area();
  const own = tampering.yieldsAboutCentroid
    ? properties.centroid(1).value
    : equalAreaAxis(properties);
  const axis = desk.ask(
    'plastic-axis',
    AXIS,
    own,
    LENGTH,
    prose`Find ${AXIS}, the level of the neutral axis once the whole section has yielded.`,
  );
  const found = desk.steps.add({
    id: 'plastic-axis',
    kind: 'plastic-modulus',
    title: 'The equal-area axis',
    why: prose`When the whole section has yielded, the tension on one side balances the compression on the other.
      So the neutral axis halves the area, with ${desk.quantity(area.value.over(2), AREA)} on each side.`,
    equations: [desk.line([AXIS], axis.value, LENGTH)],
    sketch: () => drawSection(properties, { level: desk.number(axis.value) }),
    asks: [axis],
    dependsOn: [area.step],
  });
  const level = axis.value;
  const halves = rows.flatMap((row) => {
    const lower = below(row.piece, level, desk.number(level), desk.point);
    const upper = {
      area: row.area.minus(lower.area),
      moment: lower.moment.plus(row.area.times(row.centroid[1].minus(level))),
    };
    return [upper, lower]
      .map((part, k) => ({
        row,
        side: k ? 'below' : 'above',
        area: part.area.times(row.weight),
        moment: part.moment.times(row.weight),
      }))
      .filter((part) => Math.abs(desk.number(part.area)) > 1e-12 * desk.number(area.value));
  });
  const sum = Scalar.sum(halves.map(({ moment }) => moment));
  const scale = symbolicScale(level).pow(3);
  const value = level.isExact
    ? sum
    : approximation(fromNumber(desk.number(sum) / desk.number(scale))).times(scale);
  const total = desk.ask(
    'plastic-modulus',
    PLASTIC_MODULUS,
    value,
    MODULUS,
    prose`Find ${PLASTIC_MODULUS}, the plastic modulus.`,
  );
  const step = desk.steps.add({
    id: 'plastic-modulus',
    kind: 'plastic-modulus',
    title: 'The plastic modulus',
    why: prose`Take each area on either side of that axis, times the distance of its centroid from it. Both sides count as positive.`,
    substeps: level.isExact
      ? halves.map(({ row, side, area: part, moment }) => ({
          why: prose`${capitalised(row.title)}, ${side}:`,
          equations: [
            desk.line(
              [spelt(desk.bare(part, AREA), desk.bare(moment.over(part), LENGTH))],
              moment,
              MODULUS,
            ),
          ],
        }))
      : [],
    equations: [desk.line([PLASTIC_MODULUS], total.value, MODULUS)],
    asks: [total],
    dependsOn: [found],
  });
  return { value: total.value, step };
}
