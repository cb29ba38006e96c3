// One turn at guided homework. It needs no database, so it can be played on another thread.

import { conventionNamed } from '../../problem/convention';
import type { Move, Terms } from '../../tutor/guide/guide';
import { Mastery } from '../../tutor/revision/mastery';
import type { Work } from '../generated/client';
import { type Exercise, type Played, play, type Request, sittingFrom } from '../sitting';
import { firstMethod, optionsOf, trySolution } from '../routes';
import type { Credit } from './times';
import { forgetVariant, type Source, variantFor } from './variants';

export type Begun = Pick<Work, 'seed' | 'method' | 'convention'>;

export interface Turn {
  readonly problem: Source;
  readonly seatId: number;
  /** The first move fixes these. Until then, the method and the signs are as the student has chosen. */
  readonly begun?: Begun;
  readonly way: { readonly method?: unknown; readonly convention: string };
  readonly terms: Terms;
  readonly moves: readonly Move[];
  readonly now: number;
  /** Without one, nothing changes. */
  readonly request?: Request;
}

/** All that the gradebook needs of a student's work on a problem. */
export interface Summary {
  readonly credits: readonly Credit[];
  readonly position: number;
  readonly firstWrong?: string;
  readonly isFinished: boolean;
}

/** What a turn leaves to be stored. */
export interface Entries {
  readonly begun: Begun;
  readonly rows: Played['rows'];
  readonly summary: Summary;
}

export function exerciseIn({
  problem,
  seatId,
  begun,
  way,
  terms,
}: Omit<Turn, 'moves' | 'now'>): Exercise {
  const entry = variantFor(problem, seatId, begun?.seed);
  const method = begun?.method ?? firstMethod(entry.solution(), [way.method]);
  const convention = conventionNamed((begun ?? way).convention);
  // A method that does not suit this beam gives way to the usual one.
  const wanted = trySolution(entry, optionsOf({ method }, convention));
  return { entry, terms, solution: 'steps' in wanted ? wanted : entry.solution({ convention }) };
}

export function playTurn(turn: Turn): Played & { exercise: Exercise; entries: Entries } {
  const exercise = exerciseIn(turn);
  const before = sittingFrom(exercise, turn.moves, new Mastery(new Map()));
  const played = turn.request
    ? play(exercise, before, turn.request)
    : { sitting: before, rows: [] };
  const { guide, position } = played.sitting;
  const moves = [...guide.done.flatMap((stage) => stage.moves), ...guide.moves];
  const summary: Summary = {
    credits: guide.done.map((stage) => [
      Number(stage.moves.at(-1)!.createdAt ?? turn.now),
      stage.credit / guide.score.total,
    ]),
    position,
    firstWrong: moves.find(({ verdict, kind }) => verdict === 'incorrect' || kind === 'skip')?.step,
    isFinished: !guide.task,
  };
  const { entry, solution } = exercise;
  const begun = {
    seed: entry.origin.seed ?? '',
    method: solution.method,
    convention: solution.convention.id,
  };
  if (summary.isFinished) forgetVariant(turn.problem, begun.seed);
  return { ...played, exercise, entries: { begun, rows: played.rows, summary } };
}
