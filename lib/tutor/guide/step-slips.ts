import { withBudget } from '../../algebra/budget';
import { Scalar } from '../../algebra/scalar';
import { scale } from '../../algebra/series';
import type { OwnLines } from '../../derivation/ask';
import type { Solution } from '../../mechanics/beam/solve';
import { WORK } from '../../problem/limits';
import type { Diagnosis } from '../diagnose';
import { ifPossible, MOST_TRIALS } from '../outcomes';
import { SLIPS } from '../slips';
import type { Slip, Trial } from '../slips/slip';
import { readTask } from './read-task';
import { type Task, twinOf } from './tasks';

interface Slipped {
  readonly slip: Slip;
  readonly solution: Solution;
  readonly task: Task;
}

const named = (id: string): Slip => SLIPS.find((slip) => slip.id === id)!;

/** A load can be mishandled in M(x) alone, after the reactions have been found rightly. */
function trialsInMoment({ context, step }: Task): [Slip, Trial][] {
  if (step.kind !== 'moment-equation') return [];
  return context.loads.slice(0, MOST_TRIALS).flatMap(({ id, type }) =>
    (
      [
        ['missing-load', 0],
        [type === 'couple' ? 'couple-sign' : 'load-direction', -1],
      ] as const
    ).map(([slip, factor]): [Slip, Trial] => [
      named(slip),
      {
        tampering: { moment: (terms, action) => (action.id === id ? scale(terms, factor) : terms) },
      },
    ]),
  );
}

function trialsAt(solution: Solution, task: Task): [Slip, Trial][] {
  const { step } = task;
  const survey = solution.context.afresh();
  const anywhere = { kind: 'point', field: 'deflection', at: Scalar.ZERO } as const;
  // A function that has been accepted holds no slip, but a condition or a free body may be misused later.
  const ids = [
    step.id,
    ...step.dependsOn.filter((id) => !/^(integrate|curvature|moment)/.test(id)),
  ];
  const near = SLIPS.filter((slip) => ids.some((id) => slip.step.test(id)));
  const trials = near.flatMap((slip) =>
    (ifPossible(() => slip.trials(survey, anywhere)) ?? [])
      .filter(({ quantity, method = solution.method }) => !quantity && method === solution.method)
      .slice(0, MOST_TRIALS)
      .map((trial): [Slip, Trial] => [slip, trial]),
  );
  return [...trials, ...trialsInMoment(task)].sort(
    ([, a], [, b]) => Number(!!a.isRare) - Number(!!b.isRare),
  );
}

const known = new WeakMap<Task, readonly Slipped[]>();

/** The same task, in each derivation that has a slip at this step or just before it. */
function slippedTasks(solution: Solution, own: OwnLines, task: Task): readonly Slipped[] {
  const { steps, answers } = solution;
  const ends = answers.map(({ step }) => steps.findIndex(({ id }) => id === step));
  const isInQuestion = /^(case|areas|derivative|answer|curve|slope|deflection)/.test(task.step.id);
  const questions = isInQuestion ? ends.filter((end) => end < task.index).length + 1 : 0;
  const found =
    known.get(task) ??
    withBudget(WORK.diagnosing, () =>
      trialsAt(solution, task).flatMap(([slip, { beam, tampering }]) => {
        const slipped = ifPossible(() => solution.again({ own, beam, tampering, questions }));
        const twin = slipped && twinOf(task, slipped);
        return slipped && twin ? [{ slip, solution: slipped, task: twin }] : [];
      }),
    );
  known.set(task, found);
  return found;
}

/** The slip after which a wrong line would have been right. */
export function slipBehind(
  solution: Solution,
  own: OwnLines,
  task: Task,
  text: string,
): Diagnosis | undefined {
  if (solution.problem.beam.table || task.step.kind === 'integrate' || task.ask?.kind === 'choice')
    return undefined;
  const found = slippedTasks(solution, own, task).find(
    (slipped) => ifPossible(() => readTask(slipped.solution, slipped.task, text))?.isRight,
  );
  return found && { diagnosis: found.slip.id, message: found.slip.message };
}
