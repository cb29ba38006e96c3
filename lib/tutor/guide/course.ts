import { Overtime, withBudget } from '../../algebra/budget';
import type { Equation } from '../../algebra/expr';
import { approximate } from '../../algebra/numeric';
import { Recent } from '../../algebra/recent';
import { Scalar } from '../../algebra/scalar';
import type { OwnLine, OwnLines } from '../../derivation/ask';
import type { Step } from '../../derivation/step';
import { FlexureError } from '../../errors';
import { isBeam } from '../../mechanics/beam/solve';
import type { Solution } from '../../mechanics/solution';
import { WORK } from '../../problem/limits';
import type { Diagnosis } from '../diagnose';
import { fingerprintOf, probesFor } from '../fingerprint';
import { readTask } from './read-task';
import type { Reading } from './reading';
import { slipBehind } from './step-slips';
import { isFinal, type Task, tasksOf, twinOf } from './tasks';

export interface StepJudgement extends Diagnosis {
  /** `follows` is wrong, but right from the student's own earlier lines. `invalid` costs nothing. */
  readonly verdict: 'correct' | 'follows' | 'incorrect' | 'invalid';
  readonly column?: number;
  readonly read: readonly Equation[];
  /** The course from here, where the line changes it. For a wrong line, that is the student's to choose. */
  readonly onward?: (isTaken?: boolean) => Course | undefined;
}

/** Each request replays a student's lines, so the latest derivations from them are kept. */
const MOST_KEPT = 8;

/** Anything can go wrong in a derivation from a wrong line, and then there is no going on from it. */
function tried<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Overtime) throw error;
    return undefined;
  }
}

function sameResults(a: Solution, b: Solution): boolean {
  const reactions = isBeam(a) ? a.context.reactions : [];
  const numbers = ({ problem, answers, unknowns }: Solution): number[] => [
    ...answers.flatMap(({ question, result }) =>
      fingerprintOf(result, probesFor(problem, question.quantity)),
    ),
    ...reactions.map(({ value }) => approximate(unknowns!.value(value), problem.order.typical())),
  ];
  const [ours, theirs] = [a, b].map(numbers);
  return ours.every(
    (value, k) =>
      Object.is(value, theirs[k]) || Math.abs(value - theirs[k]) <= 1e-9 * Math.abs(value),
  );
}

/** A line that takes the loads out of the working leaves nothing to be done after it. */
function isTrivial(own: OwnLine, { ask, sheet: { setting, unknowns } }: Task): boolean {
  const { loads } = setting.typesetter.style;
  const free = (zero: Scalar): Scalar => unknowns!.linear(zero).constant;
  const [theirs, ours] =
    own.kind === 'function' && ask?.kind === 'function'
      ? [own.terms, ask.terms()].map((terms) =>
          terms
            .filter(({ coefficient }) => !own.constant || !coefficient.symbols.has(own.constant))
            .map((t) => t.coefficient),
        )
      : own.kind === 'equation' && ask?.kind === 'equation'
        ? [[free(own.zero)], [ask.zero.constant]]
        : [
            [own.kind === 'value' ? own.value : Scalar.ZERO],
            [ask?.kind === 'value' ? ask.value : Scalar.ZERO],
          ];
  const isLoaded = (values: readonly Scalar[]): boolean =>
    values.some((value) =>
      [...value.symbols].some((name) => loads.has(name) || unknowns?.declared.has(name)),
    );
  const isBare = theirs.every((value) => value.isZero || value.isOne || value.negated().isOne);
  const isNumeric = setting.order.given.size > 0 || !loads.size;
  return own.kind === 'equation' && ours[0].isZero
    ? false
    : isBare || (!isNumeric && isLoaded(ours) && !isLoaded(theirs));
}

/** A derivation as one student's lines have shaped it, beside the true one by the same route. */
export class Course {
  private readonly children = new Recent<string, Course | undefined>(MOST_KEPT);

  private constructor(
    private readonly base: Solution,
    readonly solution: Solution,
    private readonly truth: Solution,
    private readonly own: OwnLines,
    /** True once the student has gone on from a wrong line, and from one that leaves nothing to do. */
    readonly isAstray: boolean,
    readonly isVoid: boolean,
  ) {}

  static of(solution: Solution): Course {
    return new Course(solution, solution, solution, new Map(), false, false);
  }

  get tasks(): readonly Task[] {
    return tasksOf(this.solution);
  }

  /** A right route ends in the same check as the usual one. */
  get steps(): readonly Step[] {
    const { base, solution } = this;
    return solution === base || this.isAstray
      ? solution.steps
      : [...solution.steps, ...base.steps.filter(({ kind }) => kind === 'check')];
  }

  /** What a person types can never make this throw. Without `explains`, no diagnosis is sought. */
  judge(task: Task, text: string, explains = true): StepJudgement {
    try {
      return withBudget(WORK.judging + WORK.solving, () => this.mark(task, text, explains));
    } catch (error) {
      if (!(error instanceof FlexureError)) throw error;
      return { verdict: 'invalid', message: error.message, column: error.place.column, read: [] };
    }
  }

  /** The course after a line that is known to have changed it. */
  after(task: Task, text: string): Course {
    return (
      this.children.get(`${task.key} ${text}`) ?? this.judge(task, text, false).onward?.() ?? this
    );
  }

  private mark(task: Task, text: string, explains: boolean): StepJudgement {
    const reading = withBudget(WORK.judging, () =>
      readTask(this.solution, task, text, this.isAstray),
    );
    const { read, own } = reading;
    const inTruth = this.isAstray ? this.isTrue(task, text) : reading.isRight;
    if (!reading.isRight && !inTruth) {
      const onward =
        own &&
        ((isTaken = true) =>
          isTaken ? this.adopting(task, text, own, true) : this.derive(task, own, true));
      return {
        verdict: 'incorrect',
        read,
        onward,
        message: 'That is not it. Check each term and its sign.',
        ...(explains && this.explain(task, text, reading)),
      };
    }
    const next = own && this.adopting(task, text, own, false);
    if (own?.kind === 'equation' && !next)
      throw new FlexureError(
        'invalid',
        'That is true, but this method cannot go on from it here. Give another equation.',
      );
    const recast =
      reading.isRecast || (own && !next) ? ' The steps that follow use the form shown here.' : '';
    const verdict = inTruth ? 'correct' : 'follows';
    return {
      verdict,
      read,
      onward: next && (() => next),
      message: `${inTruth ? 'That is right.' : 'That follows from your earlier line.'}${recast}`,
    };
  }

  private isTrue(task: Task, text: string): boolean {
    const twin = twinOf(task, this.truth);
    try {
      return !!twin && readTask(this.truth, twin, text).isRight;
    } catch (error) {
      if (error instanceof FlexureError) return false;
      throw error;
    }
  }

  private explain(task: Task, text: string, reading: Reading): Diagnosis | undefined {
    const general = reading.clue?.();
    if (isFinal(task) || /^(sign|no-load|origin-reversed)$/.test(general?.diagnosis ?? ''))
      return general;
    return slipBehind(this.solution, this.own, task, text, reading, this.isAstray) ?? general;
  }

  private adopting(task: Task, text: string, line: OwnLine, isWrong: boolean): Course | undefined {
    return this.children.of(`${task.key} ${text}`, () => this.derive(task, line, isWrong));
  }

  private derive(task: Task, line: OwnLine, isWrong: boolean): Course | undefined {
    const own = new Map([...this.own, [task.key, line]]);
    const isAstray = this.isAstray || isWrong;
    const solution = tried(() => this.base.again({ own }));
    const isSound = solution && (isAstray || tried(() => sameResults(this.base, solution)));
    return isSound
      ? new Course(
          this.base,
          solution,
          isAstray ? this.truth : solution,
          own,
          isAstray,
          this.isVoid || (isWrong && isTrivial(line, task)),
        )
      : undefined;
  }
}
