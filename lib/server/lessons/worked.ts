import type { Solution } from '../../mechanics/solution';
import { solve, type SolveOptions } from '../../mechanics/solve';
import { readProblem } from '../../problem/read-problem';
import { MOST_PACKED, ownSlug, packModel } from '../addresses';
import { type Excerpt, faultAt, within } from './fault';
import { type Finding, findingOf } from './findings';
import { checkInlineLatex } from './latex';

/** A problem that is not in the catalogue, solved. */
export interface Worked {
  readonly title: string;
  /** Its address under /problems. */
  readonly slug: string;
  readonly solution: Solution;
  readonly findings: readonly Finding[];
}

export function work(source: Excerpt, options?: SolveOptions): Worked {
  checkInlineLatex(source);
  return within(source, () => {
    const solution = solve(readProblem(source.text), options);
    const { title } = solution.problem;
    if (!title) throw faultAt(1, 'This problem needs a title.');
    if (packModel(source.text).length > MOST_PACKED)
      throw faultAt(1, 'This problem is too long to be carried in a link. Shorten its statement.');
    const findings = solution.answers.map((answer) => findingOf(solution, answer));
    return { title, slug: ownSlug(source.text), solution, findings };
  });
}
