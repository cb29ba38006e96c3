import { substitute } from '../../algebra/functions';
import { Elimination, Linear } from '../../algebra/linear';
import { Scalar } from '../../algebra/scalar';
import { X } from '../../algebra/series';
import type { Pair } from '../../problem/section-model';
import { type Equilibrium, partsOn, scaledActions, totalOf } from './equilibrium';
import type { Loading, Structure } from './structure';

/** The unknown forces, and in each member the bending moment and the tension as formulas in its own x. */
export interface State {
  readonly values: ReadonlyMap<string, Scalar>;
  readonly moments: readonly Scalar[];
  readonly tensions: readonly Scalar[];
}

/** How a member is looked at: x runs from one end, and a positive moment stretches one named side. */
export interface View {
  /** 0 or 1: the end where x starts. */
  readonly start: number;
  readonly behind: ReadonlySet<number>;
  readonly along: Pair;
  /** +1 when the side that a positive moment stretches is on the right, going along x. */
  readonly hand: number;
  readonly side: 'lower' | 'right';
}

export const NO_LOADS: Loading = { actions: [], spreads: new Map() };

/** ∫ from 0 to `length`, of a polynomial in x. */
export function integral(value: Scalar, length: Scalar): Scalar {
  return Scalar.sum(
    value
      .coefficientsOf('x')
      .map((coefficient, power) => coefficient.times(length.pow(power + 1)).over(power + 1)),
  );
}

export function mapState(
  { values, moments, tensions }: State,
  change: (value: Scalar) => Scalar,
): State {
  return {
    values: new Map([...values].map(([name, value]) => [name, change(value)])),
    moments: moments.map(change),
    tensions: tensions.map(change),
  };
}

/** Finds the forces inside the members, by cutting each and keeping the side with less on it. */
export class Members {
  readonly views: readonly View[];

  constructor(
    private readonly structure: Structure,
    private readonly equilibrium: Equilibrium,
  ) {
    const { ends, directions, unknowns, loading } = structure;
    const acting = [
      ...loading.actions,
      ...unknowns.flatMap(({ actions }) => actions),
      ...equilibrium.basic.flatMap(({ actions }) => actions),
    ];
    this.views = ends.map((pair, member) => {
      const sides = pair.map((site) => structure.reach(site, member));
      const [near, far] = sides.map(
        (sites) =>
          acting.filter(({ site }) => sites.has(site)).length +
          [...loading.spreads.keys()].filter((k) => k !== member && sites.has(ends[k][0])).length,
      );
      const start = Number(far < near);
      const along: Pair = [
        directions[member][0].times(start ? -1 : 1),
        directions[member][1].times(start ? -1 : 1),
      ];
      const [dx, dy] = along.map((value) => structure.number(value));
      return {
        start,
        behind: sides[start],
        along,
        hand: Math.sign(dx || dy),
        side: dx ? 'lower' : 'right',
      };
    });
  }

  /** With every unknown force known, perhaps in terms of the redundants. */
  stateOf(loading: Loading, values: ReadonlyMap<string, Scalar>): State {
    const { structure } = this;
    const all = {
      ...loading,
      actions: [
        ...loading.actions,
        ...structure.unknowns.flatMap((unknown) =>
          scaledActions(unknown, values.get(unknown.name)!),
        ),
      ],
    };
    const forces = structure.frame.members.map(({ rigidity }, member) => {
      if (!rigidity)
        return {
          moment: Scalar.ZERO,
          tension: values.get(
            structure.unknowns.find(({ kind, index }) => kind === 'bar' && index === member)!.name,
          )!,
        };
      const { start, behind, along, hand } = this.views[member];
      const origin = structure.placeOf(structure.ends[member][start]);
      const [fx, fy, turn] = (['x', 'y', 'turn'] as const).map((way) =>
        totalOf(partsOn(structure, all, behind, way, origin)),
      );
      const [wx, wy] = loading.spreads.get(member) ?? [Scalar.ZERO, Scalar.ZERO];
      const across = (x: Scalar, y: Scalar): Scalar => along[0].times(y).minus(along[1].times(x));
      const lengthwise = (x: Scalar, y: Scalar): Scalar =>
        along[0].times(x).plus(along[1].times(y));
      return {
        moment: across(fx, fy)
          .times(X)
          .plus(across(wx, wy).times(X.pow(2)).over(2))
          .minus(turn)
          .times(hand),
        tension: lengthwise(fx, fy).plus(lengthwise(wx, wy).times(X)).negated(),
      };
    });
    return {
      values,
      moments: forces.map(({ moment }) => moment),
      tensions: forces.map(({ tension }) => tension),
    };
  }

  /** The same equations of equilibrium, with no working shown. A redundant that is not given is zero. */
  solve(loading: Loading, given: ReadonlyMap<string, Scalar> = new Map()): State {
    const { equilibrium } = this;
    const { basic, redundants, route } = equilibrium;
    const sizes = new Map([
      ...basic.map(({ name }) => [name, Scalar.symbol(name)] as const),
      ...redundants.map(({ name }) => [name, given.get(name) ?? Scalar.ZERO] as const),
    ]);
    const all = {
      ...loading,
      actions: [
        ...loading.actions,
        ...this.structure.unknowns.flatMap((unknown) =>
          scaledActions(unknown, sizes.get(unknown.name)!),
        ),
      ],
    };
    const names = new Set(basic.map(({ name }) => name));
    const system = new Elimination();
    for (const balance of route)
      system.add(
        Linear.sum(
          equilibrium
            .partsOf(balance, all)
            .map(({ value, arm }) => Linear.of(value.times(arm), names)),
        ),
      );
    const found = new Map([...system.found].map(([name, { constant }]) => [name, constant]));
    return this.stateOf(
      loading,
      new Map([...sizes].map(([name, size]) => [name, substitute(size, found)])),
    );
  }
}
