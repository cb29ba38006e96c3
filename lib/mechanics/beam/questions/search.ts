import { attempt } from '../../../algebra/budget';
import { symbolicScale } from '../../../algebra/functions';
import { approximate, type Point } from '../../../algebra/numeric';
import { Scalar } from '../../../algebra/scalar';
import type { Side } from '../../../problem/model';
import type { Order } from '../../../problem/order';
import type { Piece } from '../curve';
import type { Exact } from '../../answer';
import { type Branch, commonWinner, separate, type Vote, votesNearBorders } from './cases';
import { Landscape, type Peak, sideOf } from './peaks';
import { ROOT_WORK, valueAtRoot, Zeros } from './roots';

/** A search that needs more would end in a formula too long to be of use. */
const SEARCH_WORK = 9_000_000;

/** A peak or a crossing, in symbols. Without a place, it has no formula. */
export interface Candidate {
  readonly index: number;
  /** Grows from left to right. */
  readonly rank: number;
  readonly isInside: boolean;
  readonly side: Side;
  readonly place?: Exact;
}

/** Finds in numbers, all over what the problem allows, which place wins, and then gives that place in symbols. */
export class Search {
  readonly landscape: Landscape;
  private readonly zeros: readonly Zeros[];
  private readonly heights = new Map<Candidate, Scalar | undefined>();
  private readonly candidates = new Map<string, Candidate>();

  constructor(
    readonly pieces: readonly Piece[],
    private readonly order: Order,
    private readonly seeks: 'peaks' | 'crossings',
  ) {
    this.landscape = new Landscape(pieces);
    const vanishing = seeks === 'peaks' ? this.landscape.gradients : this.landscape.heights;
    this.zeros = vanishing.map(({ piece }) => new Zeros(piece, order));
  }

  identify(peak: Peak, point: Point): Candidate {
    const { index, where, x } = peak;
    const { from, to } = this.pieces[index];
    const isInside = where === 'inside';
    const place = isInside
      ? this.zeros[index].near(x, point)
      : { value: where === 'start' ? from : to };
    const key = `${index} ${where} ${place?.value.key}`;
    const candidate = this.candidates.get(key) ?? {
      index,
      rank: 3 * index + ['start', 'inside', 'end'].indexOf(where),
      isInside,
      side: sideOf(peak),
      place,
    };
    this.candidates.set(key, candidate);
    return candidate;
  }

  /** Undefined where there is no formula, or only one too large to be of use. */
  heightOf(candidate: Candidate): Scalar | undefined {
    const { index, place } = candidate;
    if (!this.heights.has(candidate)) {
      this.heights.set(
        candidate,
        place && attempt(ROOT_WORK, () => valueAtRoot(this.pieces[index].terms, place, this.order)),
      );
    }
    return this.heights.get(candidate);
  }

  best(point: Point): Peak[] {
    return this.seeks === 'peaks'
      ? this.landscape.highest(point)
      : this.landscape.crossings(point).slice(0, 1);
  }

  /** The points that can differ: a curve that only scales with its symbols needs just one. */
  points(): readonly Point[] {
    const { pieces, order } = this;
    const span = pieces[pieces.length - 1].to.minus(pieces[0].from);
    const terms = pieces.flatMap((piece) => piece.terms);
    const places = [
      ...pieces.flatMap(({ from, to }) => [from, to]),
      ...terms.flatMap((t) => (t.power ? [t.origin] : [])),
    ];
    const sizes = terms.map((t) => t.coefficient.times(span.pow(t.power)));
    const scale = symbolicScale(sizes[0] ?? Scalar.ONE);
    const onlyScales =
      places.every((x) => x.over(span).isConstant) &&
      terms.every(
        ({ wave }) => !wave || (wave.rate.times(span).isConstant && wave.phase.isConstant),
      ) &&
      sizes.every((size) => size.over(scale).isConstant);
    return onlyScales ? [order.typical()] : order.points();
  }

  /** One winner, or one for each case; undefined if there is no formula. */
  decide(): Branch<Candidate>[] | undefined {
    return attempt(SEARCH_WORK, () => this.takeVotes());
  }

  private takeVotes(): Branch<Candidate>[] | undefined {
    const vote = (point: Point): Vote<Candidate> => ({
      point,
      winners: this.best(point).map((peak) => this.identify(peak, point)),
    });
    const votes = this.points().map(vote);
    const winner = commonWinner(votes);
    const hasFormula = (candidate: Candidate): boolean =>
      !!(this.seeks === 'peaks' ? this.heightOf(candidate) : candidate.place);
    if (winner) return hasFormula(winner) ? [{ tests: [], winner }] : undefined;
    if (votes.some(({ winners }) => !winners.some(({ place }) => place))) return undefined;
    const all = [...votes, ...votesNearBorders(votes, vote, this.order)];
    const winners = [...new Set(all.flatMap(({ winners }) => winners.slice(0, 1)))];
    if (winners.length > 6 || all.some(({ winners }) => !winners.length)) return undefined;
    const branches = separate(all, this.bordersBetween(winners));
    return branches?.every((branch) => hasFormula(branch.winner)) ? branches : undefined;
  }

  /** True when the curve is level at a place where two pieces meet, but only for the given values. */
  isLevelByChance({ index, side, isInside }: Candidate): boolean {
    const gradient = this.landscape.gradients[index][side === 'left' ? 'end' : 'start'];
    return !isInside && !gradient.isZero && approximate(gradient, this.order.typical()) === 0;
  }

  /** The winner changes when a zero passes out of its piece, or when two peaks are level. */
  private bordersBetween(winners: readonly Candidate[]): Scalar[] {
    const profiles = this.seeks === 'peaks' ? this.landscape.gradients : this.landscape.heights;
    const ends = winners.flatMap(({ index }) =>
      profiles.slice(index, index + 2).flatMap(({ start, end }) => [start, end]),
    );
    const heights =
      this.seeks === 'peaks' ? winners.flatMap((winner) => this.heightOf(winner) ?? []) : [];
    return [
      ...ends,
      ...heights.flatMap((a, k) => heights.slice(k + 1).flatMap((b) => [a.minus(b), a.plus(b)])),
    ];
  }
}
