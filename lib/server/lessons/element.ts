import { approximate } from '../../algebra/numeric';
import type { Solution } from '../../mechanics/solution';
import { faultAt } from './fault';

/** A short piece of a bent beam. */
export interface BentElement {
  readonly kind: 'element';
  /** At the top and the bottom, as shares of the greatest in any stage. */
  readonly strains: readonly [top: number, bottom: number];
  /** How far down the neutral surface lies, as a share of the depth. */
  readonly neutral: number;
}

const STRAINS = ['top_strain', 'bottom_strain'];

function strainsOf({ answers }: Solution): number[] {
  return STRAINS.map((id) => {
    const strain = answers.find(({ question }) => question.id === id)?.number;
    if (!strain)
      throw faultAt(1, `An element needs the questions ${STRAINS.join(' and ')}, in numbers.`);
    return approximate(strain);
  });
}

export function elementOf(solution: Solution, stages: readonly Solution[]): BentElement {
  const all = stages.map(strainsOf);
  const greatest = Math.max(...all.flat().map(Math.abs)) || 1;
  const [top, bottom] = strainsOf(solution);
  // With no moment there is no strain to place the neutral surface by, so it is taken from a bent stage.
  const [upper, lower] = [[top, bottom], ...all].find(([a, b]) => a !== b) ?? [1, -1];
  return {
    kind: 'element',
    strains: [top / greatest, bottom / greatest],
    neutral: upper / (upper - lower),
  };
}
