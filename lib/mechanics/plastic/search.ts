import { approximate, type Point } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import { largest } from '../../algebra/vectors';
import { FlexureError } from '../../errors';
import type { Action } from '../../problem/model';
import { actionsWithin, concentrated } from '../beam/actions';
import type { Context } from '../beam/context';
import { Fields } from './fields';
import { type History, historyOf, type Yielded } from './history';
import {
  type Hinge,
  type Least,
  leastOf,
  type Mechanism,
  mechanismOf,
  type PlasticTampering,
} from './mechanism';

export interface Candidate extends Mechanism {
  readonly least: Least;
}

const MOST_CANDIDATES = 6;
const MOST_SPANS = 8;
/** Each is a whole elastic-plastic analysis, which costs more under a distributed load. */
const POINTS = { plain: 240, curved: 40 };

/** Finds the mechanisms that could govern a beam. */
export class Search {
  readonly fields: Fields;
  readonly history: History;
  /** The one that the history ends in. */
  readonly reached: Candidate;
  private found?: Candidate[];

  constructor(
    private readonly context: Context,
    private readonly plasticMoment: Scalar,
    private readonly tampering: PlasticTampering,
  ) {
    const run = this.run(context.loads, context.drawnAt);
    if (!run)
      throw new FlexureError(
        'no-solution',
        'These loads bend nothing, so no factor on them brings collapse.',
      );
    [this.fields, this.history] = [run.fields, run.history];
    const reached = this.candidate(run.history.mechanism, context.drawnAt);
    if (!reached)
      throw new FlexureError(
        'no-solution',
        'The hinges at collapse make no single mechanism. Try slightly different loads.',
      );
    this.reached = reached;
  }

  /** Those that a student should try, from left to right: each span's, with its hinge under each of its loads in turn. */
  candidates(): Candidate[] {
    return (this.found ??= this.findCandidates());
  }

  private findCandidates(): Candidate[] {
    const { context, fields } = this;
    const { order, joints, beam, loads, drawnAt } = context;
    const ends = order.sorted([
      Scalar.ZERO,
      ...joints.filter(({ force }) => force).map(({ at }) => at),
      beam.length,
    ]);
    const spans =
      ends.length > MOST_SPANS ? [] : ends.slice(1).map((to, k) => ({ from: ends[k], to }));
    const sets = spans.flatMap((span) => {
      const own = actionsWithin(loads, span, order, { from: span.from.isZero, to: true });
      const hinges =
        spans.length === 1
          ? this.history.mechanism
          : own.length
            ? this.run(own, drawnAt)?.history.mechanism
            : undefined;
      const inner = hinges?.find(
        ({ section: { station } }) =>
          !station ||
          (order.compare(station.at, span.from) > 0 && order.compare(station.at, span.to) < 0),
      );
      const under = fields.sections.filter(
        ({ station }) =>
          station && own.some((load) => load.type === 'point' && load.at.equals(station.at)),
      );
      const moved = inner
        ? under.map((section) =>
            hinges!
              .map((hinge) => (hinge === inner ? { ...hinge, section } : hinge))
              .sort((a, b) => a.section.x - b.section.x),
          )
        : [];
      return hinges ? [hinges, ...moved] : [];
    });
    const found = sets
      .slice(0, 3 * MOST_CANDIDATES)
      .flatMap((hinges) => this.candidate(hinges, drawnAt) ?? []);
    const others = [...new Map(found.map((one) => [one.key, one])).values()].filter(
      ({ key, least, hinges, point }) =>
        key !== this.reached.key &&
        least.number > 0 &&
        hinges.every((hinge) => this.staysInside(hinge, least, point)) &&
        hinges.every(({ turn }) => approximate(turn, point) !== 0),
    );
    const middle = ({ hinges, point }: Candidate): number =>
      hinges.reduce((total, { at }) => total + approximate(at, point) / hinges.length, 0);
    return [
      this.reached,
      ...others.sort((a, b) => a.least.number - b.least.number).slice(0, MOST_CANDIDATES - 1),
    ].sort((a, b) => middle(a) - middle(b));
  }

  /** The mechanisms that govern for other values of the open symbols. */
  elsewhere(): Candidate[] {
    const { context } = this;
    const isCurved = context.loads.some(({ type }) => type === 'distributed');
    const keyOf = ({ mechanism }: History): string =>
      mechanism
        .map(({ section: { segment, station }, sign }) => `${segment} ${station?.side} ${sign}`)
        .join();
    const shapeOf = ({ elastic }: Fields): number[] =>
      elastic.map((value) => value / largest(elastic));
    const usual = shapeOf(this.fields);
    const found = new Map<string, Candidate | undefined>([[keyOf(this.history), undefined]]);
    for (const [k, point] of context.order
      .points()
      .slice(1, POINTS[isCurved ? 'curved' : 'plain'])
      .entries()) {
      const run = this.run(context.loads, point);
      if (!run) continue;
      // With one load and one length, the symbols only set the scale.
      if (k < 1 && shapeOf(run.fields).every((value, n) => Math.abs(value - usual[n]) < 1e-9))
        return [];
      if (!found.has(keyOf(run.history)))
        found.set(keyOf(run.history), this.candidate(run.history.mechanism, point));
    }
    return [...found.values()].filter((candidate) => candidate !== undefined);
  }

  numberAt(point: Point): number {
    const run = this.run(this.context.loads, point);
    return (run && this.candidate(run.history.mechanism, point)?.least.number) ?? NaN;
  }

  /** A free hinge whose best place is an end of its segment has no least factor of its own. */
  private staysInside({ symbol, segment }: Hinge, { places }: Least, point: Point): boolean {
    if (!symbol) return true;
    const { stations } = this.context;
    const [from, at, to] = [stations[segment], places.get(symbol)!, stations[segment + 1]].map(
      (x) => approximate(x, point),
    );
    return Math.min(at - from, to - at) > 1e-5 * (to - from);
  }

  private run(
    loads: readonly Action[],
    point: Point,
  ): { fields: Fields; history: History } | undefined {
    const { context } = this;
    const fields = new Fields(context, loads, point);
    const length = approximate(context.beam.length, point);
    const size = largest(
      concentrated(loads, context.order).map(
        ({ type, value }) => approximate(value, point) * (type === 'point' ? length : 1),
      ),
    );
    const history = historyOf(fields, 1e-11 * size);
    return history && { fields, history };
  }

  private candidate(hinges: readonly Yielded[], point: Point): Candidate | undefined {
    const mechanism = mechanismOf(this.context, hinges, this.plasticMoment, point, this.tampering);
    return (
      mechanism && {
        ...mechanism,
        least: leastOf(this.context, mechanism, this.tampering.hingesMidway),
      }
    );
  }
}

let last: { context: Context; plasticMoment: Scalar; search: Search } | undefined;

/** Most slips only choose wrongly among the true mechanisms. They are tried in a row, and share one search. */
export function searchOf(
  context: Context,
  plasticMoment: Scalar,
  tampering: PlasticTampering,
): Search {
  const { hingesMidway, hingeWork, loadWork } = tampering;
  if (!context.steps.isUnread || hingesMidway || hingeWork || loadWork)
    return new Search(context, plasticMoment, tampering);
  const isSame =
    last?.context.beam === context.beam &&
    last.context.order === context.order &&
    last.plasticMoment.equals(plasticMoment);
  if (!isSame) last = { context, plasticMoment, search: new Search(context, plasticMoment, {}) };
  return last!.search;
}
