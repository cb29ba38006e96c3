import { Overtime, withBudget } from '../algebra/budget';
import { approximate, fromNumber, type Point } from '../algebra/numeric';
import { Recent } from '../algebra/recent';
import { valueAt } from '../algebra/series';
import { Context } from '../mechanics/beam/context';
import { METHODS, workBy } from '../mechanics/beam/methods';
import type { Answer, Result } from '../mechanics/answer';
import { Examiner } from '../mechanics/beam/questions/examiner';
import { clip, Landscape } from '../mechanics/beam/questions/peaks';
import { type BeamSolution, isBeam } from '../mechanics/beam/solve';
import type { Solution } from '../mechanics/solution';
import { checkStructure } from '../mechanics/beam/structure';
import { OnTable } from '../mechanics/beam/table/table';
import type { Working } from '../mechanics/beam/working';
import { withDerived } from '../mechanics/numbers';
import { WORK } from '../problem/limits';
import { type BeamQuantity, isBeamQuantity, type Problem, type Quantity } from '../problem/model';
import { FIXED_SLIPS, SLIPS } from './slips';
import { OTHER_SLIPS } from './slips/other-models';
import type { Mistake, Slip, Trial } from './slips/slip';

/** What one way of making one slip leads to. */
export interface Outcome {
  readonly slip: Mistake;
  readonly trial: Trial;
  /** Its values at the probes, to rule it out cheaply. */
  readonly fingerprint: readonly number[];
  /** Worked out only for an answer that has the fingerprint. */
  readonly result: () => Result | undefined;
}

export const MOST_TRIALS = 16;
const FRACTIONS = [0.113, 0.371, 0.647, 0.929];

/** The values that the problem is drawn with, and for a curve a few places along it. */
export function probesFor({ order, beam }: Problem, quantity: Quantity): Point[] {
  const point = order.typical();
  if (quantity.kind !== 'curve' || !beam) return [point];
  return FRACTIONS.map(
    (t) => new Map([...point, ['x', fromNumber(t * approximate(beam.length, point), 8)]]),
  );
}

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
): Working {
  const context = new Context(beam, problem, { convention, tampering });
  if (beam.table) return new OnTable(context, beam.table, METHODS[method].derive);
  checkStructure(beam, context.joints, problem.order);
  return workBy(
    context,
    method,
    answers.map(({ question }) => question),
  );
}

export function fingerprintOf(result: Result, probes: readonly Point[]): number[] {
  return probes.map((point) => {
    if (result.kind === 'implicit') return result.at(point);
    if (result.kind === 'value') return approximate(result.value, point);
    if (result.kind === 'cases') {
      const holding = result.cases.find(({ tests }) =>
        tests.every(({ margin, passes }) => approximate(margin, point) >= 0 === passes),
      );
      return holding ? approximate(holding.value, point) : NaN;
    }
    const x = point.get('x')!;
    const open = result.curve.brackets.filter(
      (t) => !t.isBracket || approximate(t.origin, point) < approximate(x),
    );
    return approximate(valueAt(open, x), point) / approximate(result.curve.divisor, point);
  });
}

/** It keeps no hold on the working that led to it. */
function settled(slip: Slip, trial: Trial, result: Result, probes: readonly Point[]): Outcome {
  return { slip, trial, fingerprint: fingerprintOf(result, probes), result: () => result };
}

function outcomeOf(
  solution: BeamSolution,
  asked: BeamQuantity,
  slip: Slip,
  trial: Trial,
  plain: () => Working,
): Outcome | undefined {
  const { order } = solution.problem;
  const { quantity = asked } = trial;
  const probes = probesFor(solution.problem, quantity);
  if (quantity.kind === 'extreme' && quantity.from && quantity.from === quantity.to)
    return settled(slip, trial, { kind: 'value', value: quantity.from }, probes);
  const working = trial.quantity ? plain() : deriveWith(solution, trial);
  let found: { result: Result | undefined } | undefined;
  const result = (): Result | undefined =>
    (found ??= { result: ifPossible(() => new Examiner(working).find(quantity, 'slip').result) })
      .result;
  if (quantity.kind !== 'extreme') {
    const own = result();
    return own && settled(slip, trial, own, probes);
  }
  // The exact form of a maximum is costly, and its number is not.
  const { curve } = working.curve(quantity.field);
  const [peak] = new Landscape(clip(curve.pieces, quantity, order)).highest(probes[0]);
  const number =
    quantity.wants === 'position' ? peak.x : peak.height / approximate(curve.divisor, probes[0]);
  return { slip, trial, fingerprint: [number], result };
}

type Wanted = (slip: Mistake, trial?: Trial) => boolean;

function onBeam(solution: BeamSolution, quantity: BeamQuantity, isWanted: Wanted): Outcome[] {
  const survey = solution.context.afresh();
  let working: Working | undefined;
  const plain = (): Working => (working ??= deriveWith(solution, {}));
  return SLIPS.filter((slip) => isWanted(slip)).flatMap((slip) =>
    (ifPossible(() => slip.trials(survey, quantity)) ?? [])
      .filter(({ tampering }) => !tampering || !survey.beam.table)
      .slice(0, MOST_TRIALS)
      .filter((trial) => isWanted(slip, trial))
      .flatMap(
        (trial) => ifPossible(() => outcomeOf(solution, quantity, slip, trial, plain)) ?? [],
      ),
  );
}

const detoured = new Recent<Solution, readonly { slip: Mistake; solution: Solution }[]>(12);

/** The whole problem with each slip that belongs to a section, a frame, a collapse or an elastica. */
function inOtherModels(solution: Solution, answer: Answer): Outcome[] {
  const all = detoured.of(solution, () =>
    OTHER_SLIPS.flatMap((slip) =>
      slip
        .detours(solution.problem)
        .slice(0, MOST_TRIALS)
        .flatMap(
          (detour) =>
            ifPossible(() => ({ slip, solution: solution.again(detour) }), WORK.diagnosing / 4) ??
            [],
        ),
    ),
  );
  return all.flatMap(({ slip, solution: { answers, problem } }) => {
    const own = answers.find(({ question }) => question.id === answer.question.id)?.result;
    if (own?.kind !== 'value') return [];
    const result = { ...own, value: withDerived(problem, own.value) };
    const fingerprint = ifPossible(() => fingerprintOf(result, [solution.problem.order.typical()]));
    return fingerprint ? [{ slip, trial: {}, fingerprint, result: () => result }] : [];
  });
}

const known = new Recent<Answer, readonly Outcome[]>(32);

function deriveOutcomes(solution: Solution, answer: Answer, isWanted: Wanted): Outcome[] {
  const { quantity } = answer.question;
  const truth = fingerprintOf(answer.result, probesFor(solution.problem, quantity));
  const size = Math.max(...truth.map(Math.abs));
  return withBudget(WORK.diagnosing, () => [
    ...(isBeam(solution) && isBeamQuantity(quantity) ? onBeam(solution, quantity, isWanted) : []),
    ...(OTHER_SLIPS.some((slip) => isWanted(slip)) ? inOtherModels(solution, answer) : []),
  ]).filter(({ fingerprint }) =>
    fingerprint.some((value, k) => Math.abs(value - truth[k]) > 1e-9 * size),
  );
}

/** Derives the answer again with each slip in turn, and keeps the results that differ from the truth. */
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
    deriveOutcomes(solution, answer, (slip) => slip.id === id).some(({ slip }) => slip.id === id),
  );
}
