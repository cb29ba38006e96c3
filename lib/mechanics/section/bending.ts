import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { squareRoot } from '../../algebra/functions';
import { Scalar } from '../../algebra/scalar';
import { prose } from '../../derivation/prose';
import { chain } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import { combine, LENGTH, MOMENT, SECOND_MOMENT, STRESS } from '../../notation/dimension';
import type { Pair, Piece } from '../../problem/section-model';
import type { Finding } from '../report';
import { spelt } from './desk';
import { type Fibre, fibresOf, greatestOf } from './fibres';
import { sizeOf, solidsAround, spotOf } from './geometry';
import { arcTangent, NAMES, type Properties } from './properties';

export interface Loading {
  readonly Mz: Scalar;
  readonly My: Scalar;
  readonly step?: string;
  /** True in a beam, which is taken to be held against moving sideways. */
  readonly isGuided?: boolean;
}

type Working = Pick<Finding, 'why' | 'sides' | 'value' | 'dependsOn' | 'restsOnGiven' | 'substeps'>;

const [MZ, MY, SIGMA] = ['M_z', 'M_y', 'sigma'].map((name) => ex.label(name));
const GRADIENT = combine(STRESS, LENGTH, -1);
const offset = (axis: 0 | 1): Expr =>
  ex.sum([ex.label('zy'[axis]), ex.negation(axis ? NAMES.y : NAMES.z)]);

/** The stress in a section under one pair of moments: σ = n · gradient · (point − centroid). */
export class Bending {
  readonly gradient: Pair;
  readonly centroid: Pair;
  readonly step: string;

  constructor(
    readonly properties: Properties,
    readonly loading: Loading,
    /** True when the formula has been explained already, under another moment. */
    isRepeat = false,
  ) {
    const { desk } = properties;
    const { Mz, My } = loading;
    const product = loading.isGuided ? undefined : properties.product();
    const isSkew = !!product || !My.isZero;
    const knowns = [properties.second('iz'), ...(isSkew ? [properties.second('iy')] : [])];
    const [iz, iy = Scalar.ONE] = knowns.map(({ value }) => value);
    const iyz = product?.value ?? Scalar.ZERO;
    const determinant = iy.times(iz).minus(iyz.pow(2));
    const own = [
      My.times(iz).plus(Mz.times(iyz)).over(determinant),
      Mz.times(iy).plus(My.times(iyz)).over(determinant).negated(),
    ];
    const rates = (['k_z', 'k_y'] as const).map((name) => ex.label(name));
    const asks = isSkew
      ? own.map((value, axis) =>
          desk.ask(
            `gradient-${axis}`,
            rates[axis],
            value,
            GRADIENT,
            prose`Find ${rates[axis]}, the rate at which the stress grows with ${ex.label('zy'[axis])}.`,
          ),
        )
      : [];
    this.gradient = [asks[0]?.value ?? own[0], asks[1]?.value ?? own[1]];
    this.centroid = [
      isSkew ? properties.centroid(0).value : Scalar.ZERO,
      properties.centroid(1).value,
    ];

    const n = properties.isComposite ? [ex.label('n')] : [];
    const below = ex.sum([ex.product([NAMES.iy, NAMES.iz]), ex.negation(ex.power(NAMES.iyz, 2))]);
    const formulas = product
      ? [
          ex.quotient(ex.sum([ex.product([MY, NAMES.iz]), ex.product([MZ, NAMES.iyz])]), below),
          ex.negation(
            ex.quotient(ex.sum([ex.product([MZ, NAMES.iy]), ex.product([MY, NAMES.iyz])]), below),
          ),
        ]
      : [ex.quotient(MY, NAMES.iy), ex.negation(ex.quotient(MZ, NAMES.iz))];
    const linear = ex.sum(([1, 0] as const).map((axis) => ex.product([rates[axis], offset(axis)])));
    this.step = desk.steps.add({
      id: 'flexure',
      kind: 'flexure',
      title: isRepeat
        ? 'Under the other moment'
        : isSkew
          ? 'Bending about both axes'
          : 'The flexure formula',
      why: isRepeat
        ? prose`The same formula holds there.`
        : prose`Plane sections stay plane, so the stress grows in proportion to the distance from a line through the centroid.${
            product
              ? ' These axes are not principal, so each moment bends the section about both.'
              : isSkew
                ? ' These axes are principal, so each moment acts on its own, and the two add.'
                : ' A sagging moment compresses what is above it.'
          }${n.length ? prose` The real stress in a material is ${n[0]} times that in the transformed section.` : ''}`,
      equations: isSkew
        ? [
            chain(SIGMA, n.length ? ex.product([...n, linear]) : linear),
            ...(loading.step ? [] : [Mz, My]).flatMap((value, k) =>
              value.isConstant ? [desk.line([k ? MY : MZ], value, MOMENT)] : [],
            ),
            ...[1, 0].map((axis) =>
              desk.line([rates[axis], formulas[axis]], this.gradient[axis], GRADIENT),
            ),
          ]
        : [
            chain(SIGMA, ex.negation(ex.quotient(ex.product([...n, MZ, offset(1)]), NAMES.iz))),
            ...(Mz.equals(Scalar.symbol('M_z')) ? [] : [desk.line([MZ], Mz, MOMENT)]),
          ],
      asks: asks.toReversed().filter(({ value }) => !value.isZero),
      dependsOn: [...knowns.map(({ step }) => step), product?.step, loading.step],
    });
  }

  /** The piece whose material is meant at a point. */
  fibreAt(at: Pair, part?: number): Fibre {
    const { properties } = this;
    const { plans, desk } = properties;
    // The wider look takes in a point on a curve whose coordinates were rounded.
    const around =
      [1e-6, 1e-3]
        .map((reach) => solidsAround(plans, spotOf(at, desk.point), reach * sizeOf(plans)))
        .find(({ length }) => length) ?? [];
    const pieces = around.filter((piece) => part === undefined || piece.part === part);
    if (!pieces.length)
      throw new FlexureError(
        'invalid',
        `This point is not in ${around.length ? `part ${part}` : 'the section'}. Give [z, y] in the coordinates of the parts.`,
      );
    if (pieces.some((piece) => !properties.ratioOf(piece).equals(properties.ratioOf(pieces[0]))))
      throw new FlexureError(
        'invalid',
        `Two materials meet at this point. Add “part: ${pieces[0].part}”, or the other’s number.`,
      );
    return { at, piece: pieces[0] };
  }

  ratioOf(piece: Piece): Scalar {
    const { rows, tampering } = this.properties;
    return tampering.forgetsRatio ? Scalar.ONE : rows.find((row) => row.piece === piece)!.ratio;
  }

  stressAt({ at, piece }: Fibre, ratio = this.ratioOf(piece)): Scalar {
    return Scalar.sum(this.armsOf(at).map((arm, axis) => arm.times(this.gradient[axis]))).times(
      ratio,
    );
  }

  /** The flexure formula with one point put in. */
  work(fibre: Fibre, name: Expr, ratio = this.ratioOf(fibre.piece)): Working {
    const { properties, loading, gradient } = this;
    const { desk } = properties;
    const arms = this.armsOf(fibre.at).map((arm) => desk.bare(arm, LENGTH));
    const n = ratio.isOne ? [] : [desk.bare(ratio)];
    const skew = ex.sum(
      [1, 0]
        .filter((axis) => !gradient[axis].isZero)
        .map((axis) => spelt(desk.bare(gradient[axis], GRADIENT), arms[axis])),
    );
    const plain = (): Expr =>
      ex.negation(
        ex.quotient(
          spelt(...n, desk.bare(loading.Mz, MOMENT), arms[1]),
          desk.bare(properties.second('iz').value, SECOND_MOMENT),
        ),
      );
    const value = this.stressAt(fibre, ratio);
    const [z, y] = fibre.at.map((coordinate, axis) =>
      chain(ex.label('zy'[axis]), desk.quantity(coordinate, LENGTH)),
    );
    const formula =
      gradient[0].isZero && loading.My.isZero ? plain() : n.length ? spelt(...n, skew) : skew;
    return {
      value,
      sides: value.isZero ? [name] : [name, formula],
      why: prose`Put in ${gradient[0].isZero ? y : prose`${z} and ${y}`}.`,
      dependsOn: [this.step],
    };
  }

  /** The fibre of greatest tension, or with −1 of greatest compression. */
  extreme(way: 1 | -1): { fibre: Fibre; restsOnGiven: boolean } {
    const { best, restsOnGiven } = greatestOf(
      this.properties.desk,
      fibresOf(this.properties, this.gradient),
      (fibre) => this.stressAt(fibre).times(way),
    );
    return { fibre: best, restsOnGiven };
  }

  neutralAxis(): Working {
    const { desk } = this.properties;
    const [across, up] = this.gradient;
    if (across.isZero && up.isZero)
      throw new FlexureError(
        'no-solution',
        'With no moment there is no neutral axis. Give the section Mz or My.',
      );
    const name = ex.label('alpha');
    const why = prose`The stress is zero along the neutral axis. Its angle is from ${ex.label('z')} toward ${ex.label('y')}.`;
    if (across.isZero || desk.setting.order.sign(up) === 0)
      return {
        why,
        sides: [name],
        value: across.isZero ? Scalar.ZERO : Scalar.PI.over(2),
        dependsOn: [this.step],
      };
    const formula: Expr = {
      kind: 'call',
      name: 'atan',
      argument: ex.negation(ex.quotient(ex.label('k_z'), ex.label('k_y'))),
    };
    return {
      why,
      sides: [name, formula],
      value: arcTangent(across.over(up).negated()),
      dependsOn: [this.step],
    };
  }

  radius(): Working {
    const { desk, modulus } = this.properties;
    const [across, up] = this.gradient;
    const rate = squareRoot(across.pow(2).plus(up.pow(2)), desk.setting.order.sign);
    if (rate.isZero)
      throw new FlexureError(
        'no-solution',
        'With no moment the beam stays straight, and has no radius of curvature.',
      );
    const size = (argument: Expr): Expr => ({ kind: 'call', name: 'abs', argument });
    const E = ex.label('E');
    const squares = ex.sum(['k_y', 'k_z'].map((name) => ex.power(ex.label(name), 2)));
    const formula =
      across.isZero && this.loading.My.isZero
        ? ex.quotient(ex.product([E, NAMES.iz]), size(MZ))
        : ex.quotient(E, { kind: 'call', name: 'sqrt', argument: squares });
    return {
      why: prose`The strain grows by ${ex.quotient(ex.ONE, ex.label('rho'))} for each unit of distance from the neutral axis.`,
      sides: [ex.label('rho'), formula],
      value: modulus!.over(rate),
      dependsOn: [this.step],
    };
  }

  private armsOf(at: Pair): Scalar[] {
    const { fibre } = this.properties.tampering;
    return at
      .map((coordinate, axis) => coordinate.minus(this.centroid[axis]))
      .map((arm, axis) => fibre?.(arm, at[axis]) ?? arm);
  }
}
