import { withBudget } from '../../algebra/budget';
import { Recent } from '../../algebra/recent';
import { Scalar } from '../../algebra/scalar';
import { scale } from '../../algebra/series';
import type { OwnLines } from '../../derivation/ask';
import type { Detour, Solution } from '../../mechanics/solution';
import { WORK } from '../../problem/limits';
import type { Diagnosis } from '../diagnose';
import { ifPossible, MOST_TRIALS } from '../outcomes';
import { SLIPS } from '../slips';
import { OTHER_SLIPS } from '../slips/other-models';
import type { Mistake, Slip, Trial } from '../slips/slip';
import { readTask } from './read-task';
import type { Reading } from './reading';
import { type BeamTask, isOnBeam, type Task, twinOf } from './tasks';

interface Slipped {
  readonly slip: Mistake;
  readonly solution: Solution;
  readonly task: Task;
}

const named = (id: string): Slip => SLIPS.find((slip) => slip.id === id)!;

/** A load can be mishandled in M(x) alone, after the reactions have been found rightly. */
function trialsInMoment({ context, step }: BeamTask): [Slip, Trial][] {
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

/** A function that has been accepted holds no slip, but a condition or a free body may be misused later. */
function isNear({ step }: Task, slip: Mistake): boolean {
  return [
    step.id,
    ...step.dependsOn.filter(
      (id) => !/^(integrate|curvature|moment|centroid|second-moment|parts|area)/.test(id),
    ),
  ].some((id) => slip.step.test(id));
}

function detoursAt(solution: Solution, task: Task): [Mistake, Detour][] {
  const others = OTHER_SLIPS.filter((slip) => isNear(task, slip)).flatMap((slip) =>
    slip
      .detours(solution.problem)
      .slice(0, MOST_TRIALS)
      .map((detour): [Mistake, Detour] => [slip, detour]),
  );
  if (!isOnBeam(task)) return others;
  const survey = task.context.afresh();
  const anywhere = { kind: 'point', field: 'deflection', at: Scalar.ZERO } as const;
  const trials = SLIPS.filter((slip) => isNear(task, slip)).flatMap((slip) =>
    (ifPossible(() => slip.trials(survey, anywhere)) ?? [])
      .filter(({ quantity, method = solution.method }) => !quantity && method === solution.method)
      .slice(0, MOST_TRIALS)
      .map((trial): [Slip, Trial] => [slip, trial]),
  );
  return [
    ...[...trials, ...trialsInMoment(task)].sort(
      ([, a], [, b]) => Number(!!a.isRare) - Number(!!b.isRare),
    ),
    ...others,
  ];
}

const known = new Recent<Task, readonly Slipped[]>(16);

/** The same task, in each derivation that has a slip at this step or just before it. */
function* slippedTasks(solution: Solution, own: OwnLines, task: Task): Generator<Slipped> {
  const { steps, answers } = solution;
  const ends = answers.map(({ step }) => steps.findIndex(({ id }) => id === step));
  const isEarly =
    solution.problem.beam &&
    /^(free-body|equilibrium|moment|load|curvature|condition|continuity|solve)/.test(task.step.id);
  const questions = isEarly ? 0 : ends.filter((end) => end < task.index).length + 1;
  for (const [slip, detour] of detoursAt(solution, task)) {
    const slipped = ifPossible(() => solution.again({ ...detour, own, questions }));
    const twin = slipped && twinOf(task, slipped);
    if (slipped && twin) yield { slip, solution: slipped, task: twin };
  }
}

/** The slip after which a wrong line would have been right. */
export function slipBehind(
  solution: Solution,
  own: OwnLines,
  task: Task,
  text: string,
  { maySuit = () => true }: Reading,
): Diagnosis | undefined {
  if (solution.problem.beam?.table || task.step.kind === 'integrate' || task.ask?.kind === 'choice')
    return undefined;
  const all = slippedTasks(solution, own, task);
  const among = (candidates: Iterable<Slipped>): Diagnosis | undefined => {
    for (const { slip, ...slipped } of candidates)
      if (
        ifPossible(
          () => maySuit(slipped.task) && readTask(slipped.solution, slipped.task, text).isRight,
        )
      )
        return { diagnosis: slip.id, message: slip.message };
    return undefined;
  };
  // A variant is one student's, so its slips are derived only until one fits, and none is kept.
  return solution.problem.isVariant
    ? withBudget(WORK.diagnosing, () => among(all))
    : among(known.of(task, () => withBudget(WORK.diagnosing, () => [...all])));
}
