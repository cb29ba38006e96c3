import { spend } from '../../algebra/budget';
import { approximate, type Point } from '../../algebra/numeric';
import type { Scalar } from '../../algebra/scalar';
import type { Vector } from '../../algebra/vectors';
import { FlexureError } from '../../errors';
import type { Side } from '../../problem/model';
import type { Context } from '../beam/context';
import { materialOf } from '../beam/methods/integration';
import { sampler } from '../beam/profile';

/** Where the working of an elastica can be made to go wrong on purpose. */
export interface ElasticaTampering {
  /** `linear` is the small-slope theory. `straight-arms` has the true curvature, but takes moments on the straight beam. */
  readonly theory?: 'linear' | 'straight-arms';
  /** Takes each dead force for a follower, and the reverse. */
  readonly swapsFollowers?: boolean;
}

/** x, y, the slope θ, the moment, and the sum of the forces to the left: across, then up. */
export type State = readonly [
  x: number,
  y: number,
  slope: number,
  moment: number,
  push: number,
  lift: number,
];

interface Hold {
  readonly movement: number;
  readonly flexibility: number;
}

interface Station {
  readonly s: number;
  readonly force?: Hold;
  readonly moment?: Hold;
  readonly isHinge: boolean;
  readonly loads: readonly {
    readonly isCouple: boolean;
    readonly follows: boolean;
    readonly value: number;
  }[];
}

interface Segment {
  readonly flexibility: number;
  readonly heat: number;
  readonly spreads: readonly { readonly follows: boolean; readonly at: (s: number) => number }[];
}

/** One pass along the rod, from guesses at its unknowns. */
export interface Shot {
  readonly load: number;
  /** All zero when the guesses are right. */
  readonly misses: Vector;
  /** For each segment, the state at the start of each of its steps, and at its end. */
  readonly states: readonly (readonly State[])[];
  readonly reactions: readonly { readonly force: number; readonly moment: number }[];
}

/** Room for the four rates of a step. */
const [STILL, A, B, C, D] = Array.from({ length: 5 }, () => new Float64Array(6));

/** A beam as an inextensible rod, with lengths over L, forces over EI/L² and moments over EI/L. */
export class Rod {
  readonly stations: readonly Station[];
  readonly unknowns: number;
  /** The station that cannot move sideways. */
  readonly anchor: number;
  private readonly segments: readonly Segment[];

  constructor(
    context: Context,
    point: Point,
    private readonly tampering: ElasticaTampering = {},
  ) {
    const { beam, stations, joints, loads, order } = context;
    const [length, rigidity] = [beam.length, beam.rigidity].map((value) =>
      approximate(value, point),
    );
    const pure = (value: Scalar, lengths: number, rigidities = 0): number =>
      approximate(value, point) * length ** lengths * rigidity ** rigidities;
    const follows = (load: { follows?: boolean }): boolean =>
      !!load.follows !== !!tampering.swapsFollowers;
    this.stations = stations.map((at) => {
      const {
        force,
        moment,
        isHinge = false,
      } = joints.find((joint) => context.isAt(joint.at, at)) ?? {};
      return {
        s: pure(at, -1),
        isHinge,
        force: force && {
          movement: pure(force.movement, -1),
          flexibility: pure(force.flexibility, -3, 1),
        },
        moment: moment && {
          movement: pure(moment.movement, 0),
          flexibility: pure(moment.flexibility, -1, 1),
        },
        loads: loads.flatMap((load) =>
          load.type !== 'distributed' && context.isAt(load.at, at)
            ? [
                {
                  isCouple: load.type === 'couple',
                  follows: follows(load),
                  value: pure(load.value, load.type === 'couple' ? 1 : 2, -1),
                },
              ]
            : [],
        ),
      };
    });
    this.segments = context.segments.map((stretch) => {
      const material = materialOf(context, stretch);
      const spreads = loads.flatMap((load) => {
        if (
          load.type !== 'distributed' ||
          order.compare(load.from, stretch.from) > 0 ||
          order.compare(stretch.to, load.to) > 0
        )
          return [];
        const intensity = sampler(load.intensity, stretch.from, point);
        return [
          {
            follows: follows(load),
            at: (s: number) => (intensity(s * length) * length ** 3) / rigidity,
          },
        ];
      });
      return {
        flexibility: 1 / pure(material.rigidity, 0, -1),
        heat: pure(material.heat, 1),
        spreads,
      };
    });
    const pinned = beam.supports.filter(({ type }) => type === 'pin' || type === 'fixed');
    if (pinned.length > 1)
      throw new FlexureError(
        'no-solution',
        'A beam that cannot stretch cannot bend between two supports that both hold it sideways. Make all but one of them rollers.',
        { path: ['beam', 'supports'] },
      );
    this.anchor = stations.findIndex((at) => context.isAt(at, (pinned[0] ?? joints[0]).at));
    this.unknowns =
      3 +
      this.stations.reduce(
        (count, { force, moment, isHinge }) =>
          count + Number(!!force) + Number(!!moment) + Number(isHinge),
        0,
      );
  }

  /** The guesses are the left end's height and slope, the anchor's sideways force, and each reaction and kink in order. */
  shoot(guesses: Vector, load: number, steps: number): Shot {
    const rest = guesses.slice(3);
    const misses: number[] = [];
    const states: State[][] = [];
    const reactions: Shot['reactions'][number][] = [];
    let [x, y, slope, moment, push, lift] = [0, guesses[0], guesses[1], 0, 0, 0];
    this.stations.forEach((station, k) => {
      const [force, couple] = [station.force, station.moment].map((hold) =>
        hold ? rest.shift()! : 0,
      );
      if (station.force)
        misses.push(y - load * station.force.movement + station.force.flexibility * force);
      if (station.moment)
        misses.push(slope - load * station.moment.movement + station.moment.flexibility * couple);
      reactions.push({ force, moment: couple });
      [push, lift, moment] = [
        push + (k === this.anchor ? guesses[2] : 0),
        lift + force,
        moment - couple,
      ];
      for (const { isCouple, follows, value } of station.loads) {
        const [across, up] = this.normal(follows ? slope : 0);
        if (isCouple) moment -= load * value;
        else [push, lift] = [push + load * value * across, lift + load * value * up];
      }
      if (station.isHinge) [slope, misses[misses.length]] = [slope + rest.shift()!, moment];
      if (k === this.segments.length) return;
      const width = this.stations[k + 1].s - station.s;
      const count = Math.max(1, Math.ceil(width * 8)) * (steps / 8);
      spend(count / 2);
      const path: State[] = [[x, y, slope, moment, push, lift]];
      for (let n = 0; n < count; n++)
        path.push(this.advance(path[n], k, station.s + (width * n) / count, width / count, load));
      states.push(path);
      [x, y, slope, moment, push, lift] = path[count];
    });
    return { load, misses: [...misses, moment, push, lift], states, reactions };
  }

  /** Anywhere along a shot, with x measured so that the anchor has not moved. */
  stateAt({ states, load }: Shot, s: number, side: Side = 'right'): State {
    const { stations, anchor } = this;
    const next = stations.findIndex(
      (station, k) => k > 0 && s < station.s + (side === 'left' ? 1e-12 : -1e-12),
    );
    const segment = (next < 0 ? stations.length - 1 : next) - 1;
    const path = states[segment];
    const width = (stations[segment + 1].s - stations[segment].s) / (path.length - 1);
    const index = Math.max(
      0,
      Math.min(path.length - 1, Math.floor((s - stations[segment].s) / width)),
    );
    const start = stations[segment].s + index * width;
    const [x, ...rest] = this.advance(path[index], segment, start, s - start, load);
    const held = states[anchor]?.[0] ?? states[anchor - 1].at(-1)!;
    return [x - held[0] + stations[anchor].s, ...rest];
  }

  /** The force across the rod, which is the rate at which the moment changes along it. */
  shearOf([, , slope, , push, lift]: State): number {
    return this.tampering.theory ? lift : lift * Math.cos(slope) - push * Math.sin(slope);
  }

  private normal(slope: number): [number, number] {
    return this.tampering.theory ? [0, 1] : [-Math.sin(slope), Math.cos(slope)];
  }

  /** Fills `rate` with how the state changes at `state` + by · `before`. It runs millions of times, so makes no arrays. */
  private rates(
    rate: Float64Array,
    state: State,
    before: Float64Array,
    by: number,
    { flexibility, heat, spreads }: Segment,
    s: number,
    load: number,
  ): void {
    const { theory } = this.tampering;
    const slope = state[2] + by * before[2];
    const lift = state[5] + by * before[5];
    const cos = theory === 'linear' ? 1 : Math.cos(slope);
    const sin = theory === 'linear' ? slope : Math.sin(slope);
    rate[0] = cos;
    rate[1] = sin;
    rate[2] = (state[3] + by * before[3]) * flexibility + load * heat;
    rate[3] = theory ? lift : lift * cos - (state[4] + by * before[4]) * sin;
    rate[4] = 0;
    rate[5] = 0;
    for (const { follows, at } of spreads) {
      const size = load * at(s);
      const turns = follows && !theory;
      rate[4] -= turns ? size * sin : 0;
      rate[5] += turns ? size * cos : size;
    }
  }

  /** One step of the classical Runge–Kutta method. */
  private advance(state: State, index: number, s: number, h: number, load: number): State {
    const segment = this.segments[index];
    this.rates(A, state, STILL, 0, segment, s, load);
    this.rates(B, state, A, h / 2, segment, s + h / 2, load);
    this.rates(C, state, B, h / 2, segment, s + h / 2, load);
    this.rates(D, state, C, h, segment, s + h, load);
    for (let k = 0; k < 6; k++) A[k] = state[k] + (h / 6) * (A[k] + 2 * B[k] + 2 * C[k] + D[k]);
    return [A[0], A[1], A[2], A[3], A[4], A[5]];
  }
}
