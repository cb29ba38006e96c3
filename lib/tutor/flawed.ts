import { collect, scale } from '../algebra/series';
import type { Ask } from '../derivation/ask';
import { Derivation, type Step } from '../derivation/step';
import { Examiner } from '../mechanics/beam/questions/examiner';
import type { BeamSolution } from '../mechanics/beam/solve';
import { isBeamQuantity } from '../problem/model';
import { deriveWith, outcomesOf } from './outcomes';
import type { Mistake, Trial } from './slips/slip';

/** A solution with one slip in it, and everything after it worked correctly from there. */
export interface Flawed {
  readonly slip: Mistake;
  readonly steps: readonly Step[];
  /** The index of the first step that is wrong. */
  readonly firstBad: number;
}

/** Steps are compared by what they assert, since two true lines can be written differently. */
function differ(a: Ask | undefined, b: Ask | undefined): boolean {
  if (a?.kind === 'value' && b?.kind === 'value') return !a.value.equals(b.value);
  if (a?.kind === 'equation' && b?.kind === 'equation')
    return !a.zero.plus(b.zero.times(-1)).toScalar().isZero;
  return (
    a?.kind === 'function' &&
    b?.kind === 'function' &&
    collect([...a.terms(), ...scale(b.terms(), -1)]).length > 0
  );
}

const known = new WeakMap<BeamSolution, readonly Flawed[]>();

/** One flawed solution for each slip that can be made in the working of this beam by Macaulay's method. */
export function flawedSolutions(solution: BeamSolution): readonly Flawed[] {
  const cached = known.get(solution);
  if (cached) return cached;
  const found = new Map<Mistake, Flawed>();
  for (const answer of solution.answers) {
    const { quantity } = answer.question;
    if (!isBeamQuantity(quantity)) continue;
    const stepsWith = (trial: Trial): readonly Step[] => {
      const working = deriveWith(solution, trial, new Derivation());
      // Other questions could have no answer after a slip, so their solutions stop at the curve.
      if (['curve', 'point', 'reaction'].includes(quantity.kind))
        new Examiner(working).find(quantity, 'answer');
      return working.context.steps.steps;
    };
    const right = stepsWith({});
    for (const { slip, trial, result } of outcomesOf(solution, answer)) {
      // Without its brackets, M(x) is still true near the right end, so no one step would be to blame.
      const isUnfair = trial.tampering?.opensBrackets === 'throughout';
      if (found.has(slip) || !trial.tampering || trial.method || isUnfair || !result()) continue;
      const steps = stepsWith(trial);
      const firstBad = steps.findIndex(({ id, asks }) =>
        differ(asks[0], right.find((step) => step.id === id)?.asks[0]),
      );
      if (firstBad >= 0) found.set(slip, { slip, steps, firstBad });
    }
  }
  known.set(solution, [...found.values()]);
  return flawedSolutions(solution);
}

/** Marks the choice of a step, counted from 0. */
export function judgeChoice(
  { slip, firstBad }: Flawed,
  chosen: number,
): { isCorrect: boolean; message: string } {
  if (chosen === firstBad) return { isCorrect: true, message: slip.message };
  const message =
    chosen < firstBad
      ? 'That step is right, and so is everything before it.'
      : 'The working has already gone wrong by then. Look earlier.';
  return { isCorrect: false, message };
}
