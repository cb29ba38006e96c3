import { spend } from '../../../algebra/budget';
import { approximate, type Point } from '../../../algebra/numeric';
import {
  dot,
  largest,
  shortestSolution,
  Span,
  unitVector,
  type Vector,
} from '../../../algebra/vectors';
import type { Context } from '../../../mechanics/beam/context';
import { sampler } from '../../../mechanics/beam/profile';
import { integrate, sumOf } from '../numeric/calculate';

/** Where a student might put a plastic hinge. */
export interface Site {
  /** The stations up to this one are to its left. */
  readonly segment: number;
  /** A station, or the two midway between which it is. Absent: anywhere in the segment. */
  readonly between?: readonly [number, number];
}

/** A mechanism with its hinges in place, moving so that the loads do positive work. */
export interface Motion {
  /** Of each hinge. Sagging is positive. */
  readonly turns: Vector;
  /** Of each straight part. */
  readonly slopes: Vector;
  /** How far each hinge and each station moves. */
  readonly drops: Vector;
  /** Each load's work. */
  readonly works: Vector;
}

export interface Kink {
  readonly x: number;
  readonly segment: number;
}

const NOISE = 1e-9;

/** A beam as straight parts and hinges, in floating point, for one set of values. */
export class RigidBeam {
  readonly posts: Vector;
  readonly length: number;
  private readonly holds: readonly { station: number; isCouple: boolean }[];
  private readonly pins: readonly Kink[];
  private readonly loads: readonly (
    | { station: number; isCouple: boolean; value: number }
    | { from: number; to: number; intensity: (x: number) => number }
  )[];

  constructor(context: Context, point: Point) {
    const { stations, joints, loads, hinges } = context;
    const stationOf = (at: (typeof stations)[number]): number =>
      stations.findIndex((x) => context.isAt(x, at));
    this.posts = stations.map((x) => approximate(x, point));
    this.length = this.posts[this.posts.length - 1];
    this.holds = joints.flatMap(({ at, force, moment }) =>
      [force, moment].flatMap((hold, k) =>
        hold ? [{ station: stationOf(at), isCouple: k > 0 }] : [],
      ),
    );
    this.pins = hinges.map(({ at }) => ({ x: approximate(at, point), segment: stationOf(at) - 1 }));
    this.loads = loads.map((load) =>
      load.type === 'distributed'
        ? {
            from: approximate(load.from, point),
            to: approximate(load.to, point),
            intensity: sampler(load.intensity, load.from, point),
          }
        : {
            station: stationOf(load.at),
            isCouple: load.type === 'couple',
            value: approximate(load.value, point),
          },
    );
  }

  /** Under such a load, one segment may have two hinges. */
  get hasReversingLoad(): boolean {
    return this.posts.slice(1).some((end, k) => {
      const totals = [0.02, 0.25, 0.5, 0.75, 0.98].map((share) => {
        const x = this.posts[k] + (end - this.posts[k]) * share;
        return sumOf(this.loads, (load) =>
          'from' in load && load.from < x && x < load.to ? load.intensity(x) : 0,
        );
      });
      return Math.min(...totals) < 0 && Math.max(...totals) > 0;
    });
  }

  /** Undefined unless these hinges let the beam move in just one way, and all of them turn. */
  motion(hinges: readonly Kink[]): Motion | undefined {
    const kinks = [...hinges, ...this.pins];
    const span = new Span();
    for (const { station, isCouple } of this.holds) span.add(this.row(kinks, station, isCouple));
    spend(200 + 10 * this.holds.length * kinks.length);
    if (span.basis.length !== kinks.length + 1) return undefined;
    const [free] = span.complete(kinks.length + 2);
    if (hinges.some((_, k) => Math.abs(free[k + 2]) < NOISE)) return undefined;
    const works = this.worksOn(kinks, free);
    const total = sumOf(works, (work) => work);
    if (Math.abs(total) <= NOISE * largest(works)) return undefined;
    const mix = free.map((part) => part * Math.sign(total));
    const ordered = kinks
      .map((kink, k) => ({ ...kink, turn: mix[k + 2] }))
      .sort((a, b) => a.x - b.x || a.segment - b.segment);
    const slopes = ordered.reduce(
      (all, { turn }) => [...all, all[all.length - 1] + turn],
      [mix[1]],
    );
    return {
      turns: mix.slice(2, 2 + hinges.length),
      slopes: slopes.map(Math.abs).filter((slope) => slope > NOISE),
      drops: [...hinges.map(({ x }) => x), ...this.posts]
        .map((x) => Math.abs(this.height(kinks, mix, x)))
        .filter((drop) => drop > NOISE * this.length),
      works: works.map((work) => work * Math.sign(total)),
    };
  }

  /**
   * The reactions under `factor` times the loads, with these moments at the hinges, and the bending moment at a place.
   * NaN where statics leaves one open, as it does in a partial collapse.
   */
  statics(
    hinges: readonly Kink[],
    moments: Vector,
    factor: number,
  ): { reaction: (station: number) => number; moment: (at: Kink) => number } {
    const { holds, length } = this;
    const kinks = [...hinges, ...this.pins];
    // By virtual work: through each movement of the parts, the reactions and loads work as much as the moments do.
    const rowsFor = (all: readonly Kink[]): Vector[] => {
      const columns = holds.map(({ station, isCouple }) => this.row(all, station, isCouple));
      return columns[0].map((_, k) => columns.map((column) => column[k]));
    };
    const loadWork = (all: readonly Kink[], k: number): number =>
      factor * sumOf(this.worksOn(all, unitVector(all.length + 2, k)), (work) => work);
    const span = new Span();
    const equations = rowsFor(kinks)
      .map((row, k) => ({ row, right: (moments[k - 2] ?? 0) - loadWork(kinks, k) }))
      .filter(({ row }) => span.add(row, 1));
    const solution = shortestSolution(
      equations.map(({ row }) => row),
      equations.map(({ right }) => right),
    );
    const mixed = (row: Vector): number =>
      largest(span.rest(row)) < NOISE ? dot(row, solution) : NaN;
    return {
      reaction: (station) =>
        mixed(holds.map((hold) => Number(hold.station === station && !hold.isCouple))) / length,
      moment: (at) => mixed(rowsFor([at])[2]) + loadWork([at], 2),
    };
  }

  /** The height over the length, or the slope, at a station: for a unit drop, a unit tilt and a unit turn of each kink. */
  private row(kinks: readonly Kink[], station: number, isSlope: boolean): number[] {
    const x = this.posts[station];
    const behind = kinks.map((kink) =>
      kink.segment >= station ? 0 : isSlope ? 1 : (x - kink.x) / this.length,
    );
    return isSlope ? [0, 1, ...behind] : [1, x / this.length, ...behind];
  }

  private height(kinks: readonly Kink[], mix: Vector, x: number): number {
    return (
      mix[0] * this.length +
      mix[1] * x +
      sumOf(kinks, (kink, k) => mix[k + 2] * Math.max(0, x - kink.x))
    );
  }

  private worksOn(kinks: readonly Kink[], mix: Vector): number[] {
    spend(this.loads.length * (4 + kinks.length));
    return this.loads.map((load) => {
      if ('station' in load)
        return (
          load.value *
          dot(this.row(kinks, load.station, load.isCouple), mix) *
          (load.isCouple ? 1 : this.length)
        );
      const inside = kinks.map(({ x }) => x).filter((x) => x > load.from && x < load.to);
      const cuts = [load.from, ...inside.sort((a, b) => a - b), load.to];
      return sumOf(cuts.slice(1), (to, k) =>
        integrate((x) => load.intensity(x) * this.height(kinks, mix, x), cuts[k], to, 2),
      );
    });
  }

  /** `free` gives the place of a hinge that may be anywhere in its segment. */
  placed(sites: readonly Site[], free: (site: Site, index: number) => number): Kink[] {
    let count = 0;
    return sites.map((site) => ({
      segment: site.segment,
      x: site.between
        ? (this.posts[site.between[0]] + this.posts[site.between[1]]) / 2
        : free(site, count++),
    }));
  }
}
