import { once } from '../algebra/once';
import { equationToText } from '../algebra/print-text';
import { collect, scale } from '../algebra/series';
import type { Ask } from '../derivation/ask';
import { Derivation, type Step } from '../derivation/step';
import { Examiner } from '../mechanics/beam/questions/examiner';
import { type BeamSolution, isBeam } from '../mechanics/beam/solve';
import type { Detour, Solution } from '../mechanics/solution';
import { WORK } from '../problem/limits';
import { isBeamQuantity } from '../problem/model';
import { deriveWith, ifPossible, MOST_TRIALS, outcomesOf } from './outcomes';
import { otherSlipsFor } from './slips/other-models';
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

/** By Macaulay's method. */
function onBeam(solution: BeamSolution): Flawed[] {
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
  return [...found.values()];
}

const linesOf = ({ substeps = [], equations }: Step): string =>
  [...substeps.flatMap((part) => part.equations), ...equations].map(equationToText).join();

/** In a section, a frame or a collapse. The same code writes both derivations, so a step that reads differently is wrong. */
function inOtherModels(solution: Solution): Flawed[] {
  const { problem, answers } = solution;
  const slips = new Set(answers.flatMap((answer) => otherSlipsFor(problem, answer)));
  const stepsWith = (detour: Detour): readonly Step[] =>
    ifPossible(() => solution.again(detour).steps, WORK.diagnosing) ?? [];
  const right = once(() => new Map(stepsWith({}).map((step) => [step.id, linesOf(step)])));
  const isBad = (step: Step): boolean => (right().get(step.id) ?? linesOf(step)) !== linesOf(step);
  return [...slips]
    .filter(({ isUnseen }) => !isUnseen)
    .flatMap((slip) => {
      // A change to the model would show in the figure, and not in a step.
      const detours = slip.detours(problem).filter(({ tampering }) => tampering);
      for (const detour of detours.slice(0, MOST_TRIALS)) {
        const steps = stepsWith(detour);
        const firstBad = steps.findIndex(isBad);
        if (firstBad >= 0) return { slip, steps, firstBad };
      }
      return [];
    });
}

/** An elastica is solved in numbers, so a slip would show in none of its steps. */
export const canBeFlawed = ({ problem }: Solution): boolean => !problem.beam?.isLarge;

const known = new WeakMap<Solution, readonly Flawed[]>();

/** One flawed solution for each slip that can be made in the working. */
export function flawedSolutions(solution: Solution): readonly Flawed[] {
  if (!canBeFlawed(solution)) return [];
  if (!known.has(solution))
    known.set(solution, [
      ...(isBeam(solution) ? onBeam(solution) : []),
      ...inOtherModels(solution),
    ]);
  return known.get(solution)!;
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
