import { Overtime, withBudget } from '../algebra/budget';
import { Recent } from '../algebra/recent';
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
import { type BeamQuantity, isBeamQuantity, type Quantity } from '../problem/model';
import { fingerprintOf, peakPrinter, type Printer, printerOf, probesFor } from './fingerprint';
import { Siblings } from './siblings';
import { FIXED_SLIPS, SLIPS } from './slips';
import { OTHER_SLIPS } from './slips/other-models';
import type { Mistake, Trial } from './slips/slip';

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

function once<T>(work: () => T): () => T {
  let found: { value: T } | undefined;
  return () => (found ??= { value: work() }).value;
}

interface Followed extends Pick<Outcome, 'result'> {
  readonly print: Printer;
}

const settled = (result: Result): Followed => ({ print: printerOf(result), result: () => result });

function follow(
  solution: BeamSolution,
  asked: BeamQuantity,
  trial: Trial,
  plain: () => Working,
): Followed | undefined {
  const { quantity = asked } = trial;
  if (quantity.kind === 'extreme' && quantity.from && quantity.from === quantity.to)
    return settled({ kind: 'value', value: quantity.from });
  const working = trial.quantity ? plain() : deriveWith(solution, trial);
  const result = once(() => ifPossible(() => new Examiner(working).find(quantity, 'slip').result));
  if (quantity.kind !== 'extreme') {
    const own = result();
    return own && settled(own);
  }
  const { curve } = working.curve(quantity.field);
  const land = new Landscape(clip(curve.pieces, quantity, solution.problem.order));
  return { print: peakPrinter(land, curve.divisor, quantity), result };
}

type Lead = Pick<Outcome, 'slip' | 'trial'> & Pick<Followed, 'print'>;

/** Which slips are wanted. The name tells one choice from another. */
interface Wanted {
  readonly name: string;
  readonly has: (slip: Mistake, trial?: Trial) => boolean;
}

function trialsFor(
  { context }: BeamSolution,
  quantity: BeamQuantity,
  wanted: Wanted,
): Pick<Lead, 'slip' | 'trial'>[] {
  const survey = context.afresh();
  return SLIPS.filter((slip) => wanted.has(slip)).flatMap((slip) =>
    (ifPossible(() => slip.trials(survey, quantity)) ?? [])
      .filter(({ tampering }) => !tampering || !survey.beam.table)
      .slice(0, MOST_TRIALS)
      .filter((trial) => wanted.has(slip, trial))
      .map((trial) => ({ slip, trial })),
  );
}

const leads = new Siblings<readonly Lead[]>(24);
/** The other kinds are searched for among numbers, which differ from one variant to the next. */
const SYMBOLIC: readonly Quantity['kind'][] = ['point', 'reaction', 'curve', 'extreme'];

/** Another variant's formulas can rule a slip out. One that is named is always derived on this variant. */
function onBeam(solution: BeamSolution, quantity: BeamQuantity, wanted: Wanted): Outcome[] {
  const plain = once(() => deriveWith(solution, {}));
  const tried = (trial: Trial): Followed | undefined =>
    ifPossible(() => follow(solution, quantity, trial, plain));
  const results = new Map<Trial, Outcome['result']>();
  const derive = (): Lead[] =>
    trialsFor(solution, quantity, wanted).flatMap(({ slip, trial }) => {
      const followed = tried(trial);
      if (followed) results.set(trial, followed.result);
      return followed ? { slip, trial, print: followed.print } : [];
    });
  const all = SYMBOLIC.includes(quantity.kind)
    ? leads.of(solution, [wanted.name, quantity], derive)
    : derive();
  const probes = probesFor(solution.problem, quantity);
  return all.flatMap(({ slip, trial, print }) => {
    const fingerprint = ifPossible(() =>
      print(trial.quantity ? probesFor(solution.problem, trial.quantity) : probes),
    );
    const result = results.get(trial) ?? once(() => tried(trial)?.result());
    return fingerprint ? { slip, trial, fingerprint, result } : [];
  });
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

function deriveOutcomes(solution: Solution, answer: Answer, wanted: Wanted): Outcome[] {
  const { quantity } = answer.question;
  const truth = fingerprintOf(answer.result, probesFor(solution.problem, quantity));
  const size = Math.max(...truth.map(Math.abs));
  return withBudget(WORK.diagnosing, () => [
    ...(isBeam(solution) && isBeamQuantity(quantity) ? onBeam(solution, quantity, wanted) : []),
    ...(OTHER_SLIPS.some((slip) => wanted.has(slip)) ? inOtherModels(solution, answer) : []),
  ]).filter(({ fingerprint }) =>
    fingerprint.some((value, k) => Math.abs(value - truth[k]) > 1e-9 * size),
  );
}

/** Derives the answer again with each slip in turn, and keeps the results that differ from the truth. */
export function outcomesOf(solution: Solution, answer: Answer): readonly Outcome[] {
  return known.of(answer, () => deriveOutcomes(solution, answer, { name: 'all', has: () => true }));
}

const foremost = new Recent<Answer, readonly Outcome[]>(32);

/** The few that would be named before a wrong sign or unit. */
export function foremostOutcomes(solution: Solution, answer: Answer): readonly Outcome[] {
  const has: Wanted['has'] = ({ id }, trial) =>
    FIXED_SLIPS.some((slip) => slip.id === id) && !trial?.isRare;
  return foremost.of(answer, () => deriveOutcomes(solution, answer, { name: 'foremost', has }));
}

/** True when this slip would change an answer. */
export function canSlip(solution: Solution, id: string): boolean {
  return solution.answers.some((answer) =>
    deriveOutcomes(solution, answer, { name: id, has: (slip) => slip.id === id }).some(
      ({ slip }) => slip.id === id,
    ),
  );
}
