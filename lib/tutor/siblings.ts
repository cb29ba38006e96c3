// The variants of a problem have one beam, in symbols. Their values decide only which of two things is the greater.

import { approximate } from '../algebra/numeric';
import { Recent } from '../algebra/recent';
import { Scalar } from '../algebra/scalar';
import type { BeamSolution } from '../mechanics/beam/solve';
import { positionsOf } from '../problem/model';
import type { Noted } from '../problem/order';

/** The orders of one beam that are kept. */
const MOST_ORDERS = 4;

function beamKey({ problem, convention, answers }: BeamSolution, topic: unknown): string {
  const { beam, order, symbols, coordinates } = problem;
  const places = positionsOf(beam).map((place) => approximate(place, order.typical()));
  const ranks = places.map((x) => places.filter((other) => other < x).length);
  const quantities = answers.map(({ question }) => question.quantity);
  return JSON.stringify(
    [topic, beam, ranks, symbols, coordinates, quantities, convention.id],
    (_, value) => (value instanceof Scalar ? value.key : value),
  );
}

/** Keeps symbolic work on one variant for each other that would have made the same decisions. */
export class Siblings<Work> {
  private readonly kept: Recent<string, Noted<Work>[]>;

  constructor(most: number) {
    this.kept = new Recent(most);
  }

  /** What `work` returns may depend on the given values only through `Order`'s signs. */
  of(solution: BeamSolution, topic: unknown, work: () => Work): Work {
    const { order, isVariant, beam } = solution.problem;
    // Where a rod leaves its table is found by trying numbers.
    if (!isVariant || beam.table) return work();
    const known = this.kept.of(beamKey(solution, topic), () => []);
    const found = known.find(({ signs }) => order.agreesWith(signs));
    if (found) return found.value;
    const made = order.noting(work);
    if (known.unshift(made) > MOST_ORDERS) known.pop();
    return made.value;
  }
}
