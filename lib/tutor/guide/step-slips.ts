import { withBudget } from '../../algebra/budget';
import { once } from '../../algebra/once';
import { Recent } from '../../algebra/recent';
import { Scalar } from '../../algebra/scalar';
import { scale } from '../../algebra/series';
import type { OwnLines } from '../../derivation/ask';
import { isBeam } from '../../mechanics/beam/solve';
import { redundancy } from '../../mechanics/beam/statics';
import type { Detour, Solution } from '../../mechanics/solution';
import { WORK } from '../../problem/limits';
import type { Diagnosis } from '../diagnose';
import { ifPossible, MOST_TRIALS } from '../outcomes';
import { Estimator } from '../rough/beam';
import { roughCuts } from '../rough/cuts';
import { SLIPS } from '../slips';
import { OTHER_SLIPS } from '../slips/other-models';
import { inPart, type Mistake, type Slip, type Trial } from '../slips/slip';
import { readTask } from './read-task';
import type { Estimate, Reading } from './reading';
import { type BeamTask, isOnBeam, type Task, twinOf } from './tasks';

/** One way of making a slip. It has a `trial` if it is in a beam's elastic working. */
interface Suspect {
  readonly slip: Mistake;
  readonly detour: Detour;
  readonly trial?: Trial;
}

interface Slipped {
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

/** A line of statics has no place for a wall that is not there, even if that wall's reactions would fit it. */
function isCoincidence({ step, ask, context }: BeamTask, { beam = context.beam }: Trial): boolean {
  const isStatics = step.kind === 'equilibrium' && ask?.kind === 'equation';
  const addsWall = beam.supports.some(
    (support) => support.type === 'fixed' && !context.beam.supports.includes(support),
  );
  return isStatics && addsWall;
}

function suspectsAt(solution: Solution, task: Task): Suspect[] {
  const others = OTHER_SLIPS.filter((slip) => isNear(task, slip)).flatMap((slip) =>
    slip
      .detours(solution.problem)
      .slice(0, MOST_TRIALS)
      .map((detour) => ({ slip, detour })),
  );
  if (!isOnBeam(task)) return others;
  const survey = task.context.afresh();
  const part = isBeam(solution)
    ? solution.parts.findIndex(({ context }) => context === task.context)
    : -1;
  // A rod as a whole has no elastic working of its own.
  if (survey.beam.table) return others;
  const anywhere = { kind: 'point', field: 'deflection', at: Scalar.ZERO } as const;
  const trials = SLIPS.filter((slip) => isNear(task, slip)).flatMap((slip) =>
    (ifPossible(() => slip.trials(survey, anywhere)) ?? [])
      .filter(({ quantity, method = solution.method }) => !quantity && method === solution.method)
      .filter((trial) => !isCoincidence(task, trial))
      .slice(0, MOST_TRIALS)
      .map((trial): [Slip, Trial] => [slip, trial]),
  );
  return [
    ...[...trials, ...trialsInMoment(task)]
      .sort(([, a], [, b]) => Number(!!a.isRare) - Number(!!b.isRare))
      .map(([slip, trial]) => ({ slip, trial, detour: part < 0 ? trial : inPart(trial, part) })),
    ...others,
  ];
}

/** What each slip comes to in doubles, as far as Macaulay's method can speak for the one in use. */
function estimatesFor(solution: Solution, task: Task): (trial: Trial) => Estimate | undefined {
  if (!isOnBeam(task)) return () => undefined;
  const survey = task.context.afresh(task.context.order.typical());
  const estimator = new Estimator(survey);
  const isMacaulay = solution.method === 'macaulay';
  const reactions = task.context.reactions.map(({ freedom, joint }) =>
    survey.reactionName(freedom, joint.name),
  );
  const { ask, context } = task;
  const isCut =
    solution.method === 'integration' && ask?.kind === 'function' && ask.level === 'moment';
  // A slip can turn a segment's own coordinate round.
  const segment = isCut && !context.options.coordinates ? ask.within : undefined;
  return (trial) => {
    const isAlike = isMacaulay || !trial.tampering || !redundancy(survey);
    const rough = isAlike ? estimator.of(trial) : undefined;
    if (!rough) return undefined;
    // A support that a slip takes away gives nothing.
    const unknowns = new Map(reactions.map((name) => [name, rough.unknowns.get(name) ?? 0]));
    return isMacaulay
      ? { unknowns: new Map([...unknowns, ...rough.unknowns]), moments: [rough.curve('moment')] }
      : { unknowns, moments: segment && roughCuts(survey, segment, trial, rough) };
  };
}

/** The same task, in a derivation that has a slip at this step or just before it. */
function slippedTask(solution: Solution, task: Task, detour: Detour): Slipped | undefined {
  const { steps, answers } = solution;
  const ends = answers.map(({ step }) => steps.findIndex(({ id }) => id === step));
  const isEarly =
    (solution.problem.beam ?? solution.problem.frame) &&
    /^(free-body|equilibrium|moment|load|curvature|condition|continuity|solve)/.test(task.step.id);
  const count = isEarly ? 0 : ends.filter((end) => end < task.index).length + 1;
  const slipped = solution.again({
    questions: [0, count],
    stopsAtMoment: isEarly && task.step.kind === 'moment-equation' && !detour.own?.size,
    isUnread: true,
    ...detour,
  });
  const twin = twinOf(task, slipped);
  return twin && { solution: slipped, task: twin };
}

/** A slip, and what it leads to. Each is worked out when it is first needed. */
interface Lead {
  readonly slip: Mistake;
  readonly estimate: () => Estimate | undefined;
  readonly slipped: () => Slipped | undefined;
}

function leadsAt(solution: Solution, own: OwnLines, task: Task): Lead[] {
  const estimateOf = estimatesFor(solution, task);
  return suspectsAt(solution, task).map(({ slip, detour, trial }) => ({
    slip,
    // A student's own lines change what follows a slip, and an estimate knows nothing of them.
    estimate: once(() => (trial && !own.size ? estimateOf(trial) : undefined)),
    slipped: once(() => ifPossible(() => slippedTask(solution, task, { ...detour, own }))),
  }));
}

/** A slip can change the route so that a student's line has no place in it, and is left out. */
function goesOnFrom(own: OwnLines, { steps }: Solution): boolean {
  return [...own.keys()].every((key) =>
    steps.some(({ asks }) => asks.some((ask) => ask.key === key)),
  );
}

/** A wrong line is often followed by another. */
const known = new Recent<Task, readonly Lead[]>(4);

/** The slip after which a wrong line would have been right. With `isAstray`, one of the `own` lines is wrong too. */
export function slipBehind(
  solution: Solution,
  own: OwnLines,
  task: Task,
  text: string,
  { maySuit = () => true, mayHold }: Reading,
  isAstray = false,
): Diagnosis | undefined {
  if (task.step.kind === 'integrate' || task.ask?.kind === 'choice') return undefined;
  const fits = (lead: Lead): boolean => {
    const estimate = mayHold && lead.estimate();
    if (estimate && ifPossible(() => mayHold(estimate)) === false) return false;
    const slipped = lead.slipped();
    if (!slipped || !maySuit(slipped.task)) return false;
    if (isAstray && !goesOnFrom(own, slipped.solution)) return false;
    return readTask(slipped.solution, slipped.task, text, isAstray).isRight;
  };
  const slip = withBudget(WORK.diagnosing, () =>
    known.of(task, () => leadsAt(solution, own, task)).find((lead) => ifPossible(() => fits(lead))),
  )?.slip;
  return slip && { diagnosis: slip.id, message: slip.message };
}
