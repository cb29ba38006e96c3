// A polygon has no formula of its own, so its working adds up triangles.

import * as ex from '../../algebra/expr';
import type { Expr } from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import { capitalised, prose, type Prose } from '../../derivation/prose';
import type { Substep } from '../../derivation/step';
import { LENGTH, SECOND_MOMENT } from '../../notation/dimension';
import { AREA, type Pair } from '../../problem/section-model';
import { type Desk, raised, spelt } from './desk';
import { type Axes, type Fan, fanOf, secondOf, type Triangle } from './geometry';
import type { Row } from './parts-table';

/** With more triangles than this, only their totals are written. */
const MOST_TRIANGLES = 10;

const over = (top: Expr, bottom: number): Expr => ex.quotient(top, ex.integer(bottom));
const nameOf = (k: number): Expr => ex.label(`T${k + 1}`);
const coordinate = (axis: number, corner: number): Expr => ex.label(`${'zy'[axis]}${corner + 1}`);

/** ∫y² dA, ∫z² dA or ∫yz dA over a triangle with one corner at the origin. */
function secondFormula(area: Expr, [i, j]: Axes, at: (axis: number, corner: number) => Expr): Expr {
  const cross = spelt(at(i, 0), at(j, 1));
  if (i === j)
    return over(spelt(area, ex.sum([raised(at(i, 0), 2), cross, raised(at(i, 1), 2)])), 6);
  const twice = (corner: number): Expr =>
    ex.product([ex.integer(2), spelt(at(i, corner), at(j, corner))]);
  return over(spelt(area, ex.sum([twice(0), cross, spelt(at(i, 1), at(j, 0)), twice(1)])), 12);
}

export class PolygonWorking {
  private readonly fan: Fan;
  private readonly listed: readonly Triangle[];

  constructor(
    private readonly desk: Desk,
    private readonly row: Row,
  ) {
    this.fan = fanOf(row.piece, desk.point);
    this.listed = this.fan.triangles.length > MOST_TRIANGLES ? [] : this.fan.triangles;
  }

  areaAndCentroid(): Substep[] {
    const { desk, row, listed } = this;
    const areas = listed.map(({ area }) => desk.bare(area, AREA));
    const centroid = [0, 1].map((axis) => {
      const moments = listed.map(({ corners: [a, b] }, k) =>
        spelt(areas[k], this.length(a[axis].plus(b[axis]).over(3))),
      );
      const from = this.fan.apex[axis];
      const working = ex.sum([
        ...(from.isZero ? [] : [this.length(from)]),
        ex.quotient(ex.sum(moments), desk.bare(row.area, AREA)),
      ]);
      const sides = [ex.symbol('zy'[axis]), ...(listed.length > 1 ? [working] : [])];
      return desk.line(sides, row.centroid[axis], LENGTH);
    });
    return [
      {
        why: prose`${capitalised(row.title)} is a polygon${row.piece.isHole ? ', cut out' : ''}. Measure from its corner ${this.place(this.fan.apex)},
          and go round it anticlockwise. Each edge makes a triangle with that corner, whose area counts with its sign.`,
        equations: [],
      },
      ...listed.map(({ corners: [a, b], area }, k): Substep => {
        const cross = (p: Pair, q: Pair): Expr => spelt(this.length(p[0]), this.length(q[1]));
        const working = over(ex.sum([cross(a, b), ex.negation(cross(b, a))]), 2);
        return {
          why: prose`From ${this.place(a)} to ${this.place(b)}:`,
          equations: [desk.line([nameOf(k), working], area, AREA)],
        };
      }),
      {
        why: prose`A triangle’s centroid is the mean of its three corners. So the polygon’s area and centroid are:`,
        equations: [
          desk.line(
            [ex.label(`A${row.number}`), ...(areas.length > 1 ? [ex.sum(areas)] : [])],
            row.area,
            AREA,
          ),
          ...centroid,
        ],
      },
    ];
  }

  /** The second moment about the corner, and what is left of it about the polygon's own centroid. */
  second(axes: Axes): { substep: Substep; own: Expr } {
    const { desk, row, fan } = this;
    const total = Scalar.sum(fan.triangles.map((triangle) => secondOf(triangle, axes)));
    const terms = this.listed.map(({ corners, area }) =>
      secondFormula(desk.bare(area, AREA), axes, (axis, k) => this.length(corners[k][axis])),
    );
    const arms = axes.map((axis) => this.length(row.centroid[axis].minus(fan.apex[axis])));
    const shift = spelt(
      desk.bare(row.area, AREA),
      ...(axes[0] === axes[1] ? [raised(arms[0], 2)] : arms),
    );
    return {
      substep: {
        why: prose`About the corner ${this.place(fan.apex)} of ${row.title}, a triangle of area ${ex.label('T')} gives ${secondFormula(ex.label('T'), axes, coordinate)}.
          Add these. Then the parallel-axis theorem, used backward, moves the sum to the polygon’s centroid.`,
        equations: [
          ...this.listed.map((triangle, k) =>
            desk.line([terms[k]], secondOf(triangle, axes), SECOND_MOMENT),
          ),
          desk.line([ex.label('I_corner')], total, SECOND_MOMENT),
        ],
      },
      own: ex.sum([desk.bare(total, SECOND_MOMENT), ex.negation(shift)]),
    };
  }

  private length(value: Scalar): Expr {
    return this.desk.bare(value, LENGTH);
  }

  private place([z, y]: Pair): Prose {
    return prose`(${this.length(z)}, ${this.length(y)})`;
  }
}
