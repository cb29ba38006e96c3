import { spend } from '../../algebra/budget';
import { GAUSS } from '../../algebra/gauss';
import { approximate, type Point } from '../../algebra/numeric';
import type { Scalar } from '../../algebra/scalar';
import { differentiate, valueAt } from '../../algebra/series';
import { added, dot, scaled, shortestSolution, Span, type Vector } from '../../algebra/vectors';
import type { Action, Side } from '../../problem/model';
import { momentTerms } from '../beam/actions';
import type { Context } from '../beam/context';
import { materialOf } from '../beam/methods/integration';
import { sampler } from '../beam/profile';
import { FREEDOMS } from '../beam/structure';

/** A place where a plastic hinge could form. */
export interface Section {
  /** A fraction of the length. */
  readonly x: number;
  /** The segment that it is in. At a station, that says which side is meant. */
  readonly segment: number;
  /** Absent inside a distributed load. */
  readonly station?: { readonly at: Scalar; readonly side: Side };
}

/** A bending moment along the beam, and the reactions that go with it. */
interface Field {
  readonly reactions: Vector;
  readonly applied?: (x: number, segment: number) => number;
}

/** Closer together toward the ends, so that a hinge just beside a station is still found. */
const SECTIONS_UNDER_LOAD = 200;
const PANELS = 6;

/**
 * A beam's elastic moments, and its states of self-stress, in numbers. Lengths are fractions of the beam's, and
 * the states are orthonormal in energy, so that a plastic turn at a section adds each in proportion to its value there.
 */
export class Fields {
  readonly sections: readonly Section[];
  readonly elastic: Vector;
  /** For each section, the value there of each state. */
  readonly selfStress: readonly Vector[];
  private readonly posts: Vector;
  private readonly holds: { x: number; station: number; isCouple: boolean; flexibility: number }[];
  private readonly nodes: { x: number; segment: number; weight: number }[];
  private readonly states: Field[] = [];
  private readonly loaded: Field;

  constructor(
    private readonly context: Context,
    loads: readonly Action[],
    point: Point,
  ) {
    const { beam, stations, segments, joints } = context;
    const length = approximate(beam.length, point);
    const stationOf = (at: Scalar): number => stations.findIndex((x) => context.isAt(x, at));
    this.posts = stations.map((x) => approximate(x, point) / length);
    this.holds = joints.flatMap((joint) =>
      FREEDOMS.filter((freedom) => joint[freedom]).map((freedom) => {
        const [station, isCouple] = [stationOf(joint.at), freedom === 'moment'];
        return {
          station,
          isCouple,
          x: this.posts[station],
          flexibility:
            approximate(joint[freedom]!.flexibility, point) / (isCouple ? 1 : length ** 2),
        };
      }),
    );
    this.nodes = segments.flatMap((stretch, segment) => {
      const [from, width] = [
        this.posts[segment],
        (this.posts[segment + 1] - this.posts[segment]) / PANELS,
      ];
      const flexibility = length / approximate(materialOf(context, stretch).rigidity, point);
      return Array.from({ length: PANELS }).flatMap((_, k) =>
        GAUSS.map(([t, weight]) => ({
          x: from + width * (k + (1 + t) / 2),
          segment,
          weight: (weight * width * flexibility) / 2,
        })),
      );
    });
    this.sections = segments.flatMap(({ from, to }, segment): Section[] => {
      const [start, end] = [this.posts[segment], this.posts[segment + 1]];
      const isCurved = loads.some(
        (load) =>
          load.type === 'distributed' &&
          stationOf(load.from) <= segment &&
          segment < stationOf(load.to),
      );
      const inside = Array.from({ length: isCurved ? SECTIONS_UNDER_LOAD - 1 : 0 }, (_, k) => ({
        segment,
        x: start + ((end - start) * (1 - Math.cos((Math.PI * (k + 1)) / SECTIONS_UNDER_LOAD))) / 2,
      }));
      const jumps =
        !segment ||
        this.holds.some(({ station, isCouple }) => isCouple && station === segment) ||
        context.loads.some((load) => load.type === 'couple' && stationOf(load.at) === segment);
      return [
        ...(jumps ? [{ x: start, segment, station: { at: from, side: 'right' as const } }] : []),
        ...inside,
        { x: end, segment, station: { at: to, side: 'left' } },
      ];
    });

    const terms = loads
      .flatMap((load) => momentTerms(load))
      .map((t) => ({ t, station: stationOf(t.origin) }));
    const pieces = segments.map(({ from }, segment) =>
      sampler(
        terms.filter(({ station }) => station <= segment).map(({ t }) => t),
        from,
        point,
      ),
    );
    const all = terms.map(({ t }) => t);
    const beyond = [
      approximate(valueAt(differentiate(all), beam.length), point) * length,
      approximate(valueAt(all, beam.length), point),
    ];
    const span = new Span();
    this.rows().forEach((row) => span.add(row));
    for (const reactions of span.complete(this.holds.length)) {
      const state = this.relaxed(this.relaxed({ reactions }));
      this.states.push({
        reactions: scaled(state.reactions, 1 / Math.sqrt(this.energy(state, state))),
      });
    }
    this.loaded = this.carrying((x, segment) => pieces[segment](x * length), beyond);
    spend((this.sections.length * this.holds.length * (this.states.length + 1)) / 10);
    this.elastic = this.sections.map(({ x, segment }) => this.momentOf(this.loaded, x, segment));
    this.selfStress = this.sections.map(({ x, segment }) =>
      this.states.map((state) => this.momentOf(state, x, segment)),
    );
  }

  /** For the deflection at x, in lengths of the beam: what the loads give while elastic, and what a unit turn at each section adds. */
  influence(x: number): { elastic: number; turns: Vector } {
    const unit = this.carrying((at) => Math.max(0, at - x), [1, 1 - x]);
    return {
      elastic: this.energy(unit, this.loaded),
      turns: this.sections.map((section) => this.momentOf(unit, section.x, section.segment)),
    };
  }

  private weightsAt(x: number, segment: number): number[] {
    return this.holds.map((hold) => (hold.station > segment ? 0 : hold.isCouple ? -1 : x - hold.x));
  }

  /** No shear and no moment past the right end, and no moment at a hinge. */
  private rows(): Vector[] {
    return [
      this.holds.map(({ isCouple }) => Number(!isCouple)),
      this.weightsAt(1, Infinity),
      ...this.hinges().map((station) => this.weightsAt(this.posts[station], station)),
    ];
  }

  private hinges(): number[] {
    const { context } = this;
    return context.hinges.map(({ at }) => context.stations.findIndex((x) => context.isAt(x, at)));
  }

  private carrying(applied: NonNullable<Field['applied']>, beyond: Vector): Field {
    const right = [
      ...beyond,
      ...this.hinges().map((station) => applied(this.posts[station], station)),
    ];
    return this.relaxed({ applied, reactions: shortestSolution(this.rows(), scaled(right, -1)) });
  }

  private momentOf({ reactions, applied }: Field, x: number, segment: number): number {
    return dot(reactions, this.weightsAt(x, segment)) + (applied?.(x, segment) ?? 0);
  }

  private energy(a: Field, b: Field): number {
    spend((this.nodes.length * this.holds.length) / 10);
    const bending = this.nodes.reduce(
      (total, { x, segment, weight }) =>
        total + weight * this.momentOf(a, x, segment) * this.momentOf(b, x, segment),
      0,
    );
    return this.holds.reduce(
      (total, { flexibility }, k) => total + flexibility * a.reactions[k] * b.reactions[k],
      bending,
    );
  }

  /** With the self-stress that makes its energy least. */
  private relaxed(field: Field): Field {
    return this.states.reduce(
      (own, state) => ({
        ...own,
        reactions: added(own.reactions, state.reactions, -this.energy(own, state)),
      }),
      field,
    );
  }
}
