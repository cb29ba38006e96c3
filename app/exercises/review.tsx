import type { Review } from '@/components/authoring/use-autosave';
import { Statement } from '@/components/statement';
import { FlexureError } from '@/lib/errors';
import { solve } from '@/lib/mechanics/solve';
import { readProblem } from '@/lib/problem/read-problem';
import { lintProblem } from '@/lib/tutor/lint';

/** Enough to catch a faulty range as it is typed. Publishing tries more. */
const QUICK_SEEDS = 2;

const faultsOf = (errors: readonly FlexureError[]): Review['faults'] =>
  errors.map(({ message, place: { line } }) => ({ message, line }));

/** What an author is told of a draft as they write it. */
export function reviewOf(source: string): Review {
  try {
    const { errors, warnings } = lintProblem(source, QUICK_SEEDS);
    const solution = solve(readProblem(source));
    return {
      faults: faultsOf(errors),
      warnings,
      statement: <Statement solution={solution} />,
      steps: solution.steps.map(({ id, title }) => [id, title.replaceAll('_', '')]),
    };
  } catch (error) {
    if (error instanceof FlexureError)
      return { faults: faultsOf([error]), warnings: [], steps: [] };
    throw error;
  }
}
