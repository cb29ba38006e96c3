import type { Equation } from '../../../algebra/expr';
import { factorise, takeOutMonomial } from '../../../algebra/factor';
import { approximate, fromNumber, type Point } from '../../../algebra/numeric';
import { fromMonomial, monomialsOf } from '../../../algebra/polynomial';
import { hasRoot, Scalar } from '../../../algebra/scalar';
import type { Writer } from '../../../derivation/writer';
import type { Order } from '../../../problem/order';
import type { Test } from '../../answer';
import { isUnwieldy } from './roots';

/** Who wins for one set of values. More than one means a tie, or too close to tell. */
export interface Vote<T> {
  readonly point: Point;
  readonly winners: readonly T[];
}

export interface Branch<T> {
  readonly tests: readonly Test[];
  readonly winner: T;
}

const MOST_TESTS = 3;
const BORDERS = 24;
const HALVINGS = 14;

/** The first, from the left, that wins or ties everywhere. */
export function commonWinner<T>(votes: readonly Vote<T>[]): T | undefined {
  return votes[0].winners.find((winner) => votes.every(({ winners }) => winners.includes(winner)));
}

/** More votes, close on either side of where the winner changes, so that only a true border can fit them. */
export function votesNearBorders<T>(
  votes: readonly Vote<T>[],
  vote: (point: Point) => Vote<T>,
  order: Order,
): Vote<T>[] {
  const differ = (a: Vote<T>, b: Vote<T>): boolean =>
    !a.winners.some((winner) => b.winners.includes(winner));
  const pairs = votes
    .slice(1)
    .flatMap((next, k) => (differ(votes[k], next) ? [[votes[k], next]] : []));
  const perKind = new Map<string, number>();
  const kinds = [...new Set(votes.map(({ winners }) => winners[0]))];
  return pairs.flatMap(([a, b]) => {
    const kind = [a, b]
      .map(({ winners }) => kinds.indexOf(winners[0]))
      .sort()
      .join();
    perKind.set(kind, (perKind.get(kind) ?? 0) + 1);
    if ((perKind.get(kind) ?? 0) > BORDERS / kinds.length) return [];
    const found: Vote<T>[] = [];
    for (let k = 0, [low, high] = [a, b]; k < HALVINGS; k++) {
      const mean = (name: string): Scalar =>
        fromNumber((approximate(low.point.get(name)!) + approximate(high.point.get(name)!)) / 2);
      const point = order.completed(
        new Map([...low.point.keys()].map((name) => [name, mean(name)])),
      );
      if (!order.region.contains(point)) break;
      const middle = vote(point);
      found.push(middle);
      [low, high] = differ(low, middle) ? [low, middle] : [middle, high];
    }
    return found;
  });
}

/** The factors of these values that change sign among the votes. */
function marginsIn<T>(values: readonly Scalar[], votes: readonly Vote<T>[]): Scalar[] {
  const factors = values
    .filter((value) => !value.isZero && !isUnwieldy(value))
    .flatMap(({ top }) =>
      (hasRoot(top) ? takeOutMonomial : factorise)(top).factors.map(({ base }) => base),
    )
    .map((base) => Scalar.of(base));
  return [...new Map(factors.map((factor) => [factor.key, factor])).values()]
    .filter((factor) =>
      [1, -1].every((sign) => votes.some(({ point }) => approximate(factor, point) * sign > 0)),
    )
    .sort((a, b) => a.key.length - b.key.length);
}

/** Splits the region by the signs of `borders` until each part has one winner. Undefined if a few splits will not do. */
export function separate<T extends { readonly rank: number }>(
  votes: readonly Vote<T>[],
  borders: readonly Scalar[],
): Branch<T>[] | undefined {
  const margins = marginsIn(borders, votes).slice(0, 12);
  const heights = new Map(
    votes.map((vote) => [vote, margins.map((margin) => approximate(margin, vote.point))]),
  );
  const split = (
    group: readonly Vote<T>[],
    tests: readonly Test[],
    depth: number,
  ): Branch<T>[] | undefined => {
    const winner = commonWinner(group);
    if (winner !== undefined) return [{ tests, winner }];
    for (const [k, margin] of depth ? margins.entries() : []) {
      if (group.some((vote) => Number.isNaN(heights.get(vote)![k]))) continue;
      const halves = [1, -1].map((sign) =>
        group.filter((vote) => heights.get(vote)![k] * sign > 0),
      );
      if (halves.some((half) => !half.length)) continue;
      const first = split(halves[0], [...tests, { margin, passes: true }], depth - 1);
      const second = first && split(halves[1], [...tests, { margin, passes: false }], depth - 1);
      if (!second) continue;
      // On the border itself the two tie, and the one further left wins.
      const leftmost = (branches: Branch<T>[]): number =>
        Math.min(...branches.map((branch) => branch.winner.rank));
      if (leftmost(first) <= leftmost(second)) return [...first, ...second];
      const turned = (test: Test): Test =>
        test.margin === margin ? { margin: margin.negated(), passes: !test.passes } : test;
      return [...second, ...first].map((branch) => ({
        ...branch,
        tests: branch.tests.map(turned),
      }));
    }
    return undefined;
  };
  for (let depth = 1; depth <= MOST_TESTS; depth++) {
    const branches = split(votes, [], depth);
    if (branches) return branches;
  }
  return undefined;
}

/** 2a − L ≥ 0 reads a ≥ L/2. */
export function describeTest(write: Writer, { margin, passes }: Test): Equation {
  const terms = monomialsOf(margin.top);
  const side = (sign: bigint): typeof terms =>
    terms.filter(({ coefficient }) => coefficient * sign > 0n);
  const [plus, minus] = [1n, -1n].map((sign) =>
    Scalar.sum(side(sign).map((t) => Scalar.of(fromMonomial(t)).times(Number(sign)))),
  );
  const weight = (sign: bigint): bigint =>
    terms.length === 2 && side(sign).length === 1 ? side(sign)[0].coefficient * sign : 0n;
  const isFlipped = weight(-1n) > weight(1n);
  const divisor = Scalar.integer(weight(isFlipped ? -1n : 1n) || 1n);
  const sides = (isFlipped ? [minus, plus] : [plus, minus]).map((value) =>
    write.length(value.over(divisor)),
  );
  return { sides, relations: [passes ? (isFlipped ? '≤' : '≥') : isFlipped ? '>' : '<'] };
}
