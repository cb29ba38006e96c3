// Where a student stands in a guided problem, and what a request makes of it. Nothing here is stored.

import type { Solution } from '../mechanics/solution';
import { Course, type StepJudgement } from '../tutor/guide/course';
import { Guide, type Move, type Terms } from '../tutor/guide/guide';
import type { Mastery } from '../tutor/revision/mastery';
import { skillOfTask } from '../tutor/revision/skills';
import type { Entry } from './entry';
import type { Move as Row } from './generated/client';

/** One problem, by one method, in one convention. In an assignment, it has terms. */
export interface Exercise {
  readonly entry: Entry;
  readonly solution: Solution;
  readonly terms?: Terms;
}

export interface Sitting {
  readonly guide: Guide;
  /** How many moves are stored. A request names the position that it saw. */
  readonly position: number;
  readonly mastery: Mastery;
  /** The tasks that have been met, before a restart too. */
  readonly met: ReadonlySet<string>;
}

export interface Request {
  readonly position: number;
  readonly kind: 'answer' | 'hint' | 'go-on' | 'restart';
  readonly text?: string;
}

export const RESTART: Omit<Move, 'createdAt'> = {
  key: '',
  step: '',
  skill: '',
  kind: 'restart',
  text: '',
  verdict: null,
  diagnosis: null,
  isOwn: false,
};

/** Every student starts from the same course, which keeps the derivations from their commonest lines. */
const courses = new WeakMap<Solution, Course>();

function guideFrom({ solution, terms }: Exercise, moves: readonly Move[]): Guide {
  const course = courses.get(solution) ?? Course.of(solution);
  courses.set(solution, course);
  const start = moves.findLastIndex(({ kind }) => kind === RESTART.kind) + 1;
  return new Guide(course, moves.slice(start), terms);
}

export const keyOf = ({
  entry,
  solution,
}: Exercise): Record<'problem' | 'method' | 'convention', string> => ({
  problem: entry.slug,
  method: solution.method,
  convention: solution.convention.id,
});

export function sittingFrom(exercise: Exercise, moves: readonly Move[], mastery: Mastery): Sitting {
  return {
    guide: guideFrom(exercise, moves),
    position: moves.length,
    mastery,
    met: new Set(moves.map(({ key }) => key)),
  };
}

/** In an assignment every hint has its price, so none is open from the start. */
export function freeHints({ guide, mastery }: Sitting): number {
  const { task, course, terms } = guide;
  return terms || !task ? 0 : mastery.freeHints(skillOfTask(course.solution, task));
}

function movesFor(
  sitting: Sitting,
  { kind, text = '' }: Request,
): { moves: Move[]; judgement?: StepJudgement } {
  const { guide } = sitting;
  if (kind === 'restart') return { moves: guide.terms ? [] : [RESTART] };
  if (!guide.task) return { moves: [] };
  if (kind === 'answer') return guide.answer(`${text}`);
  return { moves: kind === 'hint' ? guide.hint(freeHints(sitting)) : guide.goOn() };
}

export interface Played {
  readonly sitting: Sitting;
  readonly judgement?: StepJudgement;
  /** The moves that were made, to be stored. */
  readonly rows: readonly Omit<Row, 'id' | 'learnerId' | 'createdAt'>[];
}

/** It uses `before` up. A request from an older position, such as a second click, changes nothing. */
export function play(exercise: Exercise, before: Sitting, request: Request): Played {
  if (request.position !== before.position) return { sitting: before, rows: [] };
  const { tasks } = before.guide.course;
  const { moves, judgement } = movesFor(before, request);
  const rows = moves.map((move, k) => ({
    ...move,
    ...keyOf(exercise),
    position: before.position + k,
    question: tasks.find(({ key }) => key === move.key)?.answer?.question.id ?? null,
    isFirst: move !== RESTART && !before.met.has(move.key) && moves[k - 1]?.key !== move.key,
  }));
  const sitting = {
    ...before,
    guide: moves[0] === RESTART ? guideFrom(exercise, []) : before.guide,
    position: before.position + rows.length,
    met: new Set([...before.met, ...moves.map(({ key }) => key)]),
  };
  return { sitting, judgement, rows };
}
