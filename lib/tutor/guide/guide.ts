import type { Solution } from '../../mechanics/solution';
import { skillOfTask } from '../revision/skills';
import { Course, type StepJudgement } from './course';
import { HINT_LEVELS } from './hints';
import type { Task } from './tasks';

/** One thing that a student did. A guided problem is stored as its moves, and rebuilt from them. */
export interface Move {
  readonly key: string;
  readonly step: string;
  readonly skill: string;
  /** `answer`, `hint`, `show`, `skip`, or `go-on` from a wrong answer. */
  readonly kind: string;
  /** What was typed, or the level of the hint. */
  readonly text: string;
  readonly verdict: string | null;
  readonly diagnosis: string | null;
  /** True when the working goes on from this line. */
  readonly isOwn: boolean;
  /** Once it has been stored. */
  readonly createdAt?: { valueOf(): number };
}

export type Outcome = 'correct' | 'follows' | 'shown' | 'skipped' | 'wrong';

/** The rules of an assignment. Under them a step can be skipped, but is never shown. */
export interface Terms {
  /** For each line. */
  readonly attempts?: number;
  /** As a share of a line. */
  readonly hintCost: number;
}

export interface Stage {
  readonly task: Task;
  readonly outcome: Outcome;
  readonly moves: readonly Move[];
  /** From 0 to 1. */
  readonly credit: number;
}

const ENDINGS: Readonly<Record<string, Outcome | undefined>> = {
  show: 'shown',
  skip: 'skipped',
  'go-on': 'wrong',
};
const COST = 0.25;
const FOLLOW_THROUGH = 0.5;

/** Where one student stands in one guided problem. */
export class Guide {
  course: Course;
  readonly done: Stage[] = [];
  /** On the task in hand. */
  moves: Move[] = [];
  private latest?: { move: Move; judgement: StepJudgement };

  constructor(
    start: Course | Solution,
    moves: readonly Move[] = [],
    readonly terms?: Terms,
  ) {
    this.course = start instanceof Course ? start : Course.of(start);
    // A move for another task was sent twice, or made before the problem was changed.
    for (const move of moves) if (move.key === this.task?.key) this.apply(move);
  }

  get task(): Task | undefined {
    return this.course.tasks[this.done.length];
  }

  get score(): { earned: number; total: number } {
    return {
      earned: this.done.reduce((sum, { credit }) => sum + credit, 0),
      total: this.course.tasks.length,
    };
  }

  /** The latest wrong answer, if the working could go on from it. */
  get wayOn(): string | undefined {
    const { task, course } = this;
    const last = this.moves.findLast(({ kind }) => kind === 'answer');
    if (!task || !last || this.done.length + 1 >= course.tasks.length) return undefined;
    const { onward } =
      last === this.latest?.move ? this.latest.judgement : course.judge(task, last.text, false);
    return onward?.(false) && last.text;
  }

  /** True when the working ahead holds values that the student has not found, and may not see. */
  get isVeiled(): boolean {
    return this.done.some(({ outcome }) => outcome === 'skipped');
  }

  /** The last level sets the step up with the values so far. */
  get hintLevels(): number {
    return HINT_LEVELS.length - Number(this.isVeiled);
  }

  get attemptsLeft(): number {
    return (
      (this.terms?.attempts ?? Infinity) - this.moves.filter(({ kind }) => kind === 'answer').length
    );
  }

  /** How many levels of hint are open, given those that come free. */
  hintsOpen(free: number): number {
    const asked = this.moves.map(({ kind, text }) =>
      kind === 'hint' ? HINT_LEVELS.findIndex((level) => level === text) + 1 : 0,
    );
    return Math.max(free, ...asked);
  }

  /** Each of these returns the moves that it made, to be stored. */
  answer(text: string): { judgement: StepJudgement; moves: Move[] } {
    const task = this.task!;
    const judgement = this.course.judge(task, text);
    if (judgement.verdict === 'invalid') return { judgement, moves: [] };
    const moves = [this.make('answer', text.trim(), judgement)];
    this.latest = { move: moves[0], judgement };
    if (judgement.verdict === 'incorrect' && this.attemptsLeft < 1) {
      const onward = this.goOn();
      return {
        judgement: { ...judgement, message: `${judgement.message} That was your last attempt.` },
        moves: [...moves, ...(onward.length ? onward : [this.make('skip', '')])],
      };
    }
    const also = judgement.verdict === 'incorrect' ? undefined : this.alsoAnswered(task, text);
    return { judgement, moves: also ? [...moves, also] : moves };
  }

  hint(free: number): Move[] {
    const open = this.hintsOpen(free);
    if (open < this.hintLevels) return [this.make('hint', HINT_LEVELS[open])];
    return [this.make(this.terms ? 'skip' : 'show', '')];
  }

  goOn(): Move[] {
    const text = this.wayOn;
    return text === undefined ? [] : [this.make('go-on', text)];
  }

  /** “R_A + R_B = W, so R_B = W/2” answers two tasks. So do two conditions, and a number given for a formula. */
  private alsoAnswered(before: Task, typed: string): Move | undefined {
    const { task } = this;
    const isNext =
      task?.ask?.kind === 'equation'
        ? typed.split('=').length > 2
        : task?.ask?.kind === 'value' &&
          (task.index === before.index || task.step.dependsOn.includes(before.step.id));
    if (!task || !isNext || (task.step.kind !== 'numbers' && before.ask?.kind !== 'equation'))
      return undefined;
    const { verdict } =
      task.step.kind === 'numbers' || /[=≈]/u.test(typed)
        ? this.course.judge(task, typed, false)
        : { verdict: undefined };
    return verdict === 'correct' || verdict === 'follows'
      ? this.make('answer', typed.trim(), { verdict })
      : undefined;
  }

  private make(kind: string, text: string, judgement?: Partial<StepJudgement>): Move {
    const { key, step } = this.task!;
    const isOwn = kind === 'go-on' || (!!judgement?.onward && judgement.verdict !== 'incorrect');
    const move = {
      key,
      step: step.id,
      skill: skillOfTask(this.course.solution, this.task!),
      kind,
      text,
      verdict: judgement?.verdict ?? null,
      diagnosis: judgement?.diagnosis ?? null,
      isOwn,
    };
    this.apply(move);
    return move;
  }

  private apply(move: Move): void {
    const { course } = this;
    const task = this.task!;
    const isRight = move.verdict === 'correct' || move.verdict === 'follows';
    const outcome = isRight ? (move.verdict as Outcome) : ENDINGS[move.kind];
    if (!outcome) return void this.moves.push(move);
    if (move.isOwn) this.course = course.after(task, move.text);
    const { ask } = task;
    const isEmpty =
      course.isVoid ||
      (ask?.kind === 'value' ? ask.value.isZero : ask?.kind === 'function' && !ask.terms().length);
    const worth =
      outcome === 'correct' ? 1 : outcome === 'follows' && !isEmpty ? FOLLOW_THROUGH : 0;
    const hints = this.moves.filter(({ kind }) => kind === 'hint').length;
    const tried = Math.max(COST, 1 - COST * (this.moves.length - hints));
    const left = this.terms
      ? tried - this.terms.hintCost * hints
      : Math.max(COST, tried - COST * hints);
    this.done.push({
      task,
      outcome,
      moves: [...this.moves, move],
      credit: worth * Math.max(0, left),
    });
    this.moves = [];
  }
}
