import { Overtime, withBudget } from '../algebra/budget';
import { once, remembered } from '../algebra/once';
import { Recent } from '../algebra/recent';
import { Derivation } from '../derivation/step';
import { Context } from '../mechanics/beam/context';
import { type MethodId, METHODS, workBy } from '../mechanics/beam/methods';
import { Integrated } from '../mechanics/beam/methods/integrating';
import type { Answer, Result } from '../mechanics/answer';
import { Examiner } from '../mechanics/beam/questions/examiner';
import { clip, Landscape } from '../mechanics/beam/questions/peaks';
import { type BeamSolution, isBeam } from '../mechanics/beam/solve';
import type { Detour, Solution } from '../mechanics/solution';
import { checkStructure } from '../mechanics/beam/structure';
import { OnTable } from '../mechanics/beam/table/table';
import type { Working } from '../mechanics/beam/working';
import { isFrame } from '../mechanics/frame/solve';
import { withDerived } from '../mechanics/numbers';
import { WORK } from '../problem/limits';
import { type BeamQuantity, isBeamQuantity } from '../problem/model';
import { fingerprintOf, peakPrinter, type Printer, printerOf, probesFor } from './fingerprint';
import { estimatesOf } from './rough/estimate';
import { FIXED_SLIPS, SLIPS } from './slips';
import { otherSlipsFor } from './slips/other-models';
import { inPart, type Mistake, type Slip, type Trial } from './slips/slip';

/** What one way of making one slip leads to. */
export interface Outcome {
  readonly slip: Mistake;
  readonly trial: Trial;
  /** Its values at the probes, to rule it out cheaply. */
  readonly fingerprint: readonly number[];
  /** Derived only for an answer that has the fingerprint. */
  readonly result: () => Result | undefined;
}

export const MOST_TRIALS = 16;

/** A slip may lead nowhere: to a mechanism, to equations with no solution, or to too much algebra. */
export function ifPossible<T>(work: () => T, units: number = WORK.slip): T | undefined {
  try {
    return withBudget(units, work);
  } catch (error) {
    if (error instanceof Overtime) throw error;
    return undefined;
  }
}

export function deriveWith(
  { problem, convention, answers }: BeamSolution,
  { beam = problem.beam, tampering, method = 'macaulay' }: Trial,
  steps = new Derivation(undefined, true),
): Working {
  const context = new Context(beam, problem, { convention, tampering, steps });
  if (beam.table) {
    const working = new OnTable(context, beam.table, METHODS[method].derive);
    if (working.parts.some(({ isDeadEnd }) => isDeadEnd))
      throw new Error('The slip leaves no root.');
    return working;
  }
  checkStructure(beam, context.joints, problem.order);
  return workBy(
    context,
    method,
    answers.map(({ question }) => question),
  );
}

interface Followed extends Pick<Outcome, 'result'> {
  readonly print: Printer;
}

const settled = (result: Result): Followed => ({ print: printerOf(result), result: () => result });

/** Derives each trial, and shares the working between those that go wrong only once it is done. */
function workingsOf(solution: BeamSolution): (trial: Trial) => Working {
  const sound = new Map<MethodId, Working>();
  const soundBy = (method: MethodId = 'macaulay'): Working =>
    remembered(sound, method, () => deriveWith(solution, { method }));
  return (trial) => {
    if (trial.quantity) return soundBy();
    const { forgotten, ...others } = trial.tampering ?? {};
    const isLate = forgotten && !trial.beam && !Object.keys(others).length;
    const shared = isLate && soundBy(trial.method);
    return isLate && shared instanceof Integrated
      ? shared.forgetting(forgotten)
      : deriveWith(solution, trial);
  };
}

function follow(
  solution: BeamSolution,
  asked: BeamQuantity,
  trial: Trial,
  workingOf: (trial: Trial) => Working,
): Followed | undefined {
  const { quantity = asked } = trial;
  if (quantity.kind === 'extreme' && quantity.from && quantity.from === quantity.to)
    return settled({ kind: 'value', value: quantity.from });
  const working = workingOf(trial);
  const result = once(() => ifPossible(() => new Examiner(working).find(quantity, 'slip').result));
  if (quantity.kind !== 'extreme') {
    const own = result();
    return own && settled(own);
  }
  const { curve } = working.curve(quantity.field);
  const land = new Landscape(clip(curve.pieces, quantity, solution.problem.order));
  return { print: peakPrinter(land, curve.divisor, quantity), result };
}

type Wanted = (slip: Mistake, trial?: Trial) => boolean;

/** On a table, the loads are mistaken for the whole rod, and the working goes wrong in one lifted part. */
function trialsOf(
  { parts }: BeamSolution,
  survey: Context,
  slip: Slip,
  quantity: BeamQuantity,
): readonly Trial[] {
  const on = (context: Context): readonly Trial[] =>
    ifPossible(() => slip.trials(context, quantity)) ?? [];
  if (!survey.beam.table) return on(survey);
  return [
    ...on(survey).filter(({ tampering }) => !tampering),
    ...parts.flatMap(({ context }, index) =>
      on(context.afresh()).flatMap((trial) => (trial.tampering ? inPart(trial, index) : [])),
    ),
  ];
}

/** Most slips are ruled out in doubles. One that is named is always derived exactly. */
function onBeam(solution: BeamSolution, quantity: BeamQuantity, isWanted: Wanted): Outcome[] {
  const survey = solution.context.afresh();
  const workingOf = workingsOf(solution);
  const probes = probesFor(solution.problem, quantity);
  const estimate = estimatesOf(survey, quantity, probes);
  const suspects = SLIPS.filter((slip) => isWanted(slip)).flatMap((slip) =>
    trialsOf(solution, survey, slip, quantity)
      .slice(0, MOST_TRIALS)
      .filter((trial) => isWanted(slip, trial))
      .map((trial) => ({ slip, trial })),
  );
  return suspects.flatMap(({ slip, trial }) => {
    const followed = once(() => ifPossible(() => follow(solution, quantity, trial, workingOf)));
    const fingerprint = ifPossible(() => estimate(trial) ?? followed()?.print(probes));
    return fingerprint ? { slip, trial, fingerprint, result: () => followed()?.result() } : [];
  });
}

/** The question again, with each slip that belongs to a section, a frame, a collapse or an elastica. */
function inOtherModels(solution: Solution, answer: Answer, isWanted: Wanted): Outcome[] {
  const index = solution.answers.findIndex(({ question }) => question === answer.question);
  const follow = (detour: Detour): Omit<Outcome, 'slip'> | undefined => {
    const { answers, problem } = solution.again({
      ...detour,
      questions: [index, index + 1],
      isUnread: true,
    });
    const own = answers[0].result;
    if (own.kind !== 'value') return undefined;
    const result = { ...own, value: withDerived(problem, own.value) };
    const fingerprint = fingerprintOf(result, [solution.problem.order.typical()]);
    return { trial: {}, fingerprint, result: () => result };
  };
  const isDeterminate = isFrame(solution) && !solution.analysis.equilibrium.redundants.length;
  return otherSlipsFor(solution.problem, answer, isDeterminate)
    .filter((slip) => isWanted(slip))
    .flatMap((slip) =>
      slip
        .detours(solution.problem)
        .slice(0, MOST_TRIALS)
        .flatMap((detour) => ifPossible(() => follow(detour), WORK.diagnosing / 4) ?? [])
        .map((outcome) => ({ slip, ...outcome })),
    );
}

const known = new Recent<Answer, readonly Outcome[]>(32);

function deriveOutcomes(solution: Solution, answer: Answer, isWanted: Wanted): Outcome[] {
  const { quantity } = answer.question;
  const truth = fingerprintOf(answer.result, probesFor(solution.problem, quantity));
  const size = Math.max(...truth.map(Math.abs));
  return withBudget(WORK.diagnosing, () => [
    ...(isBeam(solution) && isBeamQuantity(quantity) ? onBeam(solution, quantity, isWanted) : []),
    ...inOtherModels(solution, answer, isWanted),
  ]).filter(({ fingerprint }) =>
    fingerprint.some((value, k) => Math.abs(value - truth[k]) > 1e-9 * size),
  );
}

/** What each slip leads to, where that differs from the truth. A few prove to have no `result`. */
export function outcomesOf(solution: Solution, answer: Answer): readonly Outcome[] {
  return known.of(answer, () => deriveOutcomes(solution, answer, () => true));
}

const foremost = new Recent<Answer, readonly Outcome[]>(32);

/** The few that would be named before a wrong sign or unit. */
export function foremostOutcomes(solution: Solution, answer: Answer): readonly Outcome[] {
  const isWanted: Wanted = ({ id }, trial) =>
    FIXED_SLIPS.some((slip) => slip.id === id) && !trial?.isRare;
  return foremost.of(answer, () => deriveOutcomes(solution, answer, isWanted));
}

/** True when this slip would change an answer. */
export function canSlip(solution: Solution, id: string): boolean {
  return solution.answers.some((answer) =>
    deriveOutcomes(solution, answer, (slip) => slip.id === id).some(({ result }) => result()),
  );
}
