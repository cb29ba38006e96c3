import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { applyNamed, squareRoot } from '../../algebra/functions';
import { approximate } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import type { Ask } from '../../derivation/ask';
import { capitalised, prose } from '../../derivation/prose';
import type { Substep } from '../../derivation/step';
import { chain } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import { LENGTH, SECOND_MOMENT } from '../../notation/dimension';
import { AREA, type Piece, type Section } from '../../problem/section-model';
import { type Desk, raised, spelt } from './desk';
import { fibresOf, greatestOf } from './fibres';
import { type Moments, outlineOf, type Plan, planOf, sizeOf, solidAt } from './geometry';
import { type Row, tabulate } from './parts-table';
import { PolygonWorking } from './polygon-working';

/** Where the working of a section can be made to go wrong on purpose. */
export interface SectionTampering {
  /** What moving a piece's axis adds to its second moment. */
  readonly shift?: (area: Scalar, first: Scalar, second: Scalar) => Scalar;
  readonly ownMoment?: (own: Moments['own'], kind: Second) => Scalar;
  /** What a piece's area is multiplied by, for its material and for being a hole. */
  readonly weight?: (ratio: Scalar, isHole: boolean) => Scalar;
  /** Takes the centroid to be half way up. */
  readonly centresOnBounds?: boolean;
  readonly ignoresProduct?: boolean;
  /** The distance from the neutral axis to a fibre. */
  readonly fibre?: (distance: Scalar, coordinate: Scalar) => Scalar;
  readonly forgetsRatio?: boolean;
  readonly yieldsAboutCentroid?: boolean;
}

export type Second = 'iz' | 'iy' | 'iyz';

export interface Known {
  readonly value: Scalar;
  readonly step: string;
}

export const NAMES = {
  area: ex.label('A'),
  z: ex.label('z_C'),
  y: ex.label('y_C'),
  iz: ex.label('I_z'),
  iy: ex.label('I_y'),
  iyz: ex.label('I_yz'),
};
const AXES = { iz: [1, 1], iy: [0, 0], iyz: [0, 1] } as const;
const TITLES = {
  iz: 'Second moment about z',
  iy: 'Second moment about y',
  iyz: 'Product of inertia',
};

/** The area, centroid and second moments of a section, each derived when it is first wanted. */
export class Properties {
  readonly plans: readonly Plan[];
  readonly modulus?: Scalar;
  private readonly found = new Map<string, Known>();
  private table?: { rows: Row[]; step: string };

  constructor(
    readonly desk: Desk,
    readonly section: Section,
    private readonly needs: readonly Scalar[],
    readonly tampering: SectionTampering = {},
  ) {
    this.plans = section.pieces.map((piece) => planOf(piece, desk.point));
    this.modulus = section.pieces.find(({ isHole }) => !isHole)!.modulus ?? section.modulus;
  }

  get rows(): readonly Row[] {
    return (this.table ??= tabulate(this, this.needs)).rows;
  }

  get isComposite(): boolean {
    return this.section.pieces.some((piece) => !this.ratioOf(piece).isOne);
  }

  /** A hole is of the material that it is cut from. */
  ratioOf(piece: Piece): Scalar {
    if (!this.modulus) return Scalar.ONE;
    if (!piece.isHole || piece.modulus)
      return (piece.modulus ?? this.section.modulus ?? this.modulus).over(this.modulus);
    const hole = this.plans.find((plan) => plan.piece === piece)!;
    const others = this.plans.filter(
      (plan) =>
        !plan.piece.isHole &&
        (sizeOf([plan]) > sizeOf([hole]) * (1 + 1e-9) || plan.piece.part < piece.part),
    );
    const rim = outlineOf(hole, 12);
    const inside = rim.map(([z, y], k): [number, number] => [
      0.98 * z + 0.01 * (rim.at(k - 1)![0] + rim[(k + 1) % rim.length][0]),
      0.98 * y + 0.01 * (rim.at(k - 1)![1] + rim[(k + 1) % rim.length][1]),
    ]);
    const ratios = inside
      .flatMap((spot) => solidAt(others, spot) ?? [])
      .map((solid) => this.ratioOf(solid));
    if (ratios.every((ratio) => ratio.equals(ratios[0]))) return ratios[0] ?? Scalar.ONE;
    throw new FlexureError(
      'invalid',
      'This hole is cut from two materials. Make it two holes, one in each.',
      { path: ['section', 'parts', piece.part] },
    );
  }

  area(): Known {
    return this.once('area', () => {
      const { desk, rows } = this;
      const areas = rows.map(({ area, weight }) => area.times(weight));
      if (rows.length === 1) return { value: areas[0], step: this.table!.step };
      const ask = desk.ask(
        'area',
        NAMES.area,
        Scalar.sum(areas),
        AREA,
        prose`Find ${NAMES.area}, the area of the whole ${this.isComposite ? 'transformed ' : ''}section.`,
      );
      const equations = [
        desk.line(
          [NAMES.area, ex.sum(areas.map((area) => desk.bare(area, AREA)))],
          ask.value,
          AREA,
        ),
      ];
      return {
        value: ask.value,
        step: desk.steps.add({
          id: 'area',
          kind: 'centroid',
          title: 'Area',
          why: prose`Add the parts.`,
          equations,
          asks: [ask],
          dependsOn: [this.table!.step],
        }),
      };
    });
  }

  centroid(axis: 0 | 1): Known {
    const [name, letter] = axis ? [NAMES.y, 'y'] : [NAMES.z, 'z'];
    return this.once(`centroid-${letter}`, () => {
      const { desk, rows } = this;
      const draft = {
        id: `centroid-${letter}`,
        kind: 'centroid',
        title: axis ? 'Height of the centroid' : 'The centroid, across',
      } as const;
      const [first] = rows.map(({ centroid }) => centroid[axis]);
      if (rows.length === 1) return { value: first, step: this.table!.step };
      if (rows.every(({ centroid }) => centroid[axis].equals(first))) {
        const why = prose`Every part has its centroid at the same ${ex.symbol(letter)}, so the whole does too.`;
        return {
          value: first,
          step: desk.steps.add({
            ...draft,
            why,
            equations: [desk.line([name], first, LENGTH)],
            dependsOn: [this.table!.step],
          }),
        };
      }
      const area = this.area();
      const moment = Scalar.sum(
        rows.map((row) => row.area.times(row.weight).times(row.centroid[axis])),
      );
      const own = this.tampering.centresOnBounds
        ? Scalar.sum(this.bounds(axis)).over(2)
        : moment.over(area.value);
      const ask = desk.ask(
        draft.id,
        name,
        own,
        LENGTH,
        prose`Find ${name}, the ${ex.symbol(letter)} of the centroid.`,
      );
      const parts = rows
        .filter(({ centroid }) => !centroid[axis].isZero)
        .map((row) =>
          spelt(desk.bare(row.area.times(row.weight), AREA), desk.bare(row.centroid[axis], LENGTH)),
        );
      const why = prose`Divide the first moment of the parts about ${chain(ex.symbol(letter), ex.ZERO)} by their area.`;
      const equations = [
        desk.line(
          [name, ex.quotient(ex.sum(parts), desk.bare(area.value, AREA))],
          ask.value,
          LENGTH,
        ),
      ];
      return {
        value: ask.value,
        step: desk.steps.add({ ...draft, why, equations, asks: [ask], dependsOn: [area.step] }),
      };
    });
  }

  second(kind: Second): Known {
    return this.once(kind, () => {
      const { desk, rows, tampering } = this;
      const centroids = AXES[kind].map((axis) => this.centroid(axis));
      const asks: Ask[] = [];
      const shares = rows.map((row) => {
        const [first, second] = AXES[kind].map((axis, k) =>
          row.centroid[axis].minus(centroids[k].value),
        );
        const shift =
          tampering.shift?.(row.area, first, second) ?? row.area.times(first).times(second);
        const name = rows.length > 1 ? ex.label(`${NAMES[kind].name}${row.number}`) : NAMES[kind];
        const own = tampering.ownMoment?.(row.own, kind) ?? row.own[kind];
        const whose =
          rows.length > 1
            ? prose`what ${row.title} adds to ${NAMES[kind]}${row.piece.isHole ? ' (a hole’s share is negative)' : ''},`
            : prose`the ${kind === 'iyz' ? 'product of inertia' : 'second moment'}`;
        const ask = desk.ask(
          `${kind}-${row.number}`,
          name,
          own.plus(shift).times(row.weight),
          SECOND_MOMENT,
          prose`Find ${name}, ${whose} about the section’s centroid.`,
        );
        if (!ask.value.isZero) asks.push(ask);
        const arms =
          kind === 'iyz'
            ? [first, second].map((arm) => desk.bare(arm, LENGTH))
            : [raised(desk.bare(first.times(Math.sign(desk.number(first))), LENGTH), 2)];
        const working = own.isZero ? undefined : this.ownWorking(row, kind);
        const terms = ex.sum([
          ...(working ? [working.own] : []),
          ...(shift.isZero ? [] : [spelt(desk.bare(row.area, AREA), ...arms)]),
        ]);
        const weighted = row.weight.isOne
          ? terms
          : ex.product([desk.bare(row.weight), ex.grouped(terms)]);
        const substep: Substep = {
          why: rows.length > 1 ? prose`${capitalised(row.title)}:` : [],
          equations: [
            desk.line([name, ...(ask.value.isZero ? [] : [weighted])], ask.value, SECOND_MOMENT),
          ],
        };
        return {
          value: ask.value,
          substeps: working?.substep ? [working.substep, substep] : [substep],
        };
      });
      const sum = Scalar.sum(shares.map(({ value }) => value));
      const total =
        rows.length > 1
          ? desk.ask(
              kind,
              NAMES[kind],
              sum,
              SECOND_MOMENT,
              prose`Find ${NAMES[kind]} for the whole section.`,
            )
          : undefined;
      const law =
        kind === 'iyz'
          ? ex.product([ex.label('A'), ex.label('d_z'), ex.label('d_y')])
          : ex.product([ex.label('A'), ex.power(ex.label('d'), 2)]);
      const step = desk.steps.add({
        id: `second-moment-${kind}`,
        kind: 'second-moment',
        title: TITLES[kind],
        why: total
          ? prose`By the parallel-axis theorem, each part gives its value about its own centroid, plus ${law} for the distance to the section’s.`
          : prose`It is wanted about the centroid.`,
        substeps: shares.flatMap(({ substeps }) => substeps),
        equations: total ? [desk.line([NAMES[kind]], total.value, SECOND_MOMENT)] : [],
        asks: total ? [...asks, total] : asks,
        dependsOn: centroids.map((known) => known.step),
      });
      return { value: total?.value ?? sum, step };
    });
  }

  /** Zero, with no working, where the pieces show that it is. */
  product(): Known | undefined {
    const [area, z, y, zy] = [[], [0], [1], [0, 1]].map((axes) =>
      Scalar.sum(
        this.rows.map((row) =>
          axes.reduce((total, axis) => total.times(row.centroid[axis]), row.area.times(row.weight)),
        ),
      ),
    );
    const value = Scalar.sum(this.rows.map((row) => row.own.iyz.times(row.weight)))
      .plus(zy)
      .minus(z.times(y).over(area));
    return value.isZero || this.tampering.ignoresProduct ? undefined : this.second('iyz');
  }

  /** The greatest and least second moments, and the angle from z to the axis of the greatest. */
  principal(): Record<'greatest' | 'least' | 'angle', Scalar> & { step: string } {
    const { desk } = this;
    const knowns = (['iz', 'iy', 'iyz'] as const).map((kind) => this.second(kind));
    const [iz, iy, iyz] = knowns.map(({ value }) => value);
    const [mean, half] = [iz.plus(iy).over(2), iz.minus(iy).over(2)];
    const { sign } = desk.setting.order;
    const radius = squareRoot(half.pow(2).plus(iyz.pow(2)), sign);
    const side = sign(iyz.isZero ? half : iyz);
    if (side === undefined)
      throw new FlexureError(
        'ambiguous-order',
        'Which axis is the stronger depends on the symbols. Give them values, or say which is larger in “assume”.',
      );
    // The tangent of half the angle on Mohr's circle.
    const tangent = iyz.isZero ? undefined : half.minus(radius).over(iyz);
    const angle = tangent ? arcTangent(tangent) : side < 0 ? Scalar.PI.over(2) : Scalar.ZERO;
    const { step } = this.once('principal', () => ({
      value: radius,
      step: desk.steps.add({
        id: 'principal-axes',
        kind: 'principal-axes',
        title: 'Mohr’s circle',
        why: prose`As the axes turn, the second moments go round a circle. The principal axes are where the product of inertia is zero.`,
        equations: [
          desk.line(
            [ex.label('I_mean'), ex.quotient(ex.sum([NAMES.iz, NAMES.iy]), ex.integer(2))],
            mean,
            SECOND_MOMENT,
          ),
          desk.line(
            [
              ex.label('R'),
              {
                kind: 'call',
                name: 'sqrt',
                argument: ex.sum([
                  raised(ex.quotient(ex.sum([NAMES.iz, ex.negation(NAMES.iy)]), ex.integer(2)), 2),
                  raised(NAMES.iyz, 2),
                ]),
              },
            ],
            radius,
            SECOND_MOMENT,
          ),
        ],
        dependsOn: knowns.map((known) => known.step),
      }),
    }));
    return { greatest: mean.plus(radius), least: mean.minus(radius), angle, step };
  }

  /** The lowest and highest level that has material. */
  bounds(axis: 0 | 1): Scalar[] {
    const fibres = fibresOf(this, axis ? [Scalar.ZERO, Scalar.ONE] : [Scalar.ONE, Scalar.ZERO]).map(
      ({ at }) => at[axis],
    );
    return [-1, 1].map((way) => greatestOf(this.desk, fibres, (level) => level.times(way)).best);
  }

  private once(key: string, derive: () => Known): Known {
    const known = this.found.get(key) ?? derive();
    this.found.set(key, known);
    return known;
  }

  private ownWorking(row: Row, kind: Second): { own: Expr; substep?: Substep } {
    const [{ desk }, { piece }] = [this, row];
    if (piece.shape === 'polygon') return new PolygonWorking(desk, row).second(AXES[kind]);
    const length = (value: Scalar): Expr => desk.bare(value, LENGTH);
    if (piece.shape === 'circle')
      return {
        own: ex.quotient(spelt({ kind: 'pi' }, raised(length(piece.radius), 4)), ex.integer(4)),
      };
    const [base, depth] = kind === 'iz' ? [piece.width, piece.height] : [piece.height, piece.width];
    return { own: ex.quotient(spelt(length(base), raised(length(depth), 3)), ex.integer(12)) };
  }
}

/** With the angles that everyone knows written as parts of π. */
export function arcTangent(tangent: Scalar): Scalar {
  const angles = [6, 4, 3].flatMap((part) => [part, -part]).map((part) => Scalar.PI.over(part));
  const isNegative = tangent.isConstant && approximate(tangent) < 0;
  return (
    angles.find((angle) =>
      applyNamed('sin', angle).over(applyNamed('cos', angle)).equals(tangent),
    ) ?? applyNamed('atan', tangent.times(isNegative ? -1 : 1)).times(isNegative ? -1 : 1)
  );
}
