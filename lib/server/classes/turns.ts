// Reads and stores turns at guided homework. A lecture hall takes hundreds a second, so this asks the database little.

import { LRUCache } from 'lru-cache';
import type { Move } from '../../tutor/guide/guide';
import { type Actor, found } from '../accounts/actor';
import { type Database, sqlOf } from '../database';
import type { Assignment } from '../generated/client';
import { observeWith } from '../mastery';
import type { Sql } from '../storage/sql';
import { CLOSED, storedSummary, termsOf } from './homework';
import { timesFor } from './times';
import type { Begun, Entries, Turn } from './turn';
import { setSlug, type Source } from './variants';

export interface Asked extends Pick<Turn, 'way' | 'request'> {
  readonly id: number;
  /** From 1. */
  readonly number: number;
}

/** Plays a turn, here or on another thread. A refusal is for the student to read. */
export type Desk<Reply> = (
  turn: Turn,
  refusal?: string,
) => Promise<{ entries: Entries; reply: Reply }>;

type Standing = Source &
  Omit<Assignment, 'id' | 'classId'> & { seatId: number; extendedTo: Date | null } & (
    (Begun & { position: number }) | { position: null }
  );

async function standingOf(sql: Sql, actor: Actor, { id, number }: Asked): Promise<Standing> {
  const [row] = await sql.rows<Standing>(
    `SELECT p.id, p.title, p.source, p.salt, s.id AS "seatId", e."dueAt" AS "extendedTo",
      a.mode, a."opensAt", a."dueAt", a."solutionsAt", a."latePenalty", a.attempts, a."hintPenalty",
      w.seed, w.method, w.convention, w.position
    FROM @"Assignment" a
    JOIN @"SetProblem" p ON p."assignmentId" = a.id
    JOIN @"Seat" s ON s."classId" = a."classId" AND s."userId" = $1
    LEFT JOIN @"Extension" e ON e."assignmentId" = a.id AND e."seatId" = s.id
    LEFT JOIN @"Work" w ON w."problemId" = p.id AND w."learnerId" = $2
    WHERE a.id = $3 AND p.position = $4`,
    ...[actor.id, actor.learnerId, id, number - 1],
  );
  return found(row);
}

/** Unfinished work. Moves are only ever added, so a list is current if it is as long as the work says. */
const known = new LRUCache<string, readonly Move[]>({ max: 2000 });

/** Only what a replay needs, since every turn sends its moves to another thread. */
function lean({ key, step, skill, kind, text, verdict, diagnosis, isOwn }: Move, at: number): Move {
  return { key, step, skill, kind, text, verdict, diagnosis, isOwn, createdAt: at };
}

/** The moves, the marks and the mastery, or none of them. False if another request has got in first. */
async function store(
  sql: Sql,
  learnerId: number,
  { problem, now }: Turn,
  { begun, rows, summary }: Entries,
): Promise<boolean> {
  const work = { problemId: problem.id, learnerId, ...begun, ...storedSummary(summary) };
  const isSameWay = 'old.method = excluded.method AND old.convention = excluded.convention';
  if (!(await sql.insert('Work', work, '"problemId", "learnerId"', isSameWay))) return false;
  for (const row of rows) {
    if (!(await sql.insert('Move', { learnerId, createdAt: new Date(now), ...row }))) return false;
    const isSuccess = row.verdict === 'correct' || row.verdict === 'follows';
    if (row.isFirst) await observeWith(sql, learnerId, { skill: row.skill, isSuccess }, now);
  }
  return true;
}

/** A request from an older position, such as a second click, changes nothing. */
export async function takeTurn<Reply>(
  db: Database,
  actor: Actor,
  asked: Asked,
  desk: Desk<Reply>,
): Promise<Reply> {
  const sql = await sqlOf(db);
  const [standing, now, { learnerId }] = [await standingOf(sql, actor, asked), Date.now(), actor];
  const { id, title, source, salt, seatId, extendedTo } = standing;
  const times = timesFor(standing, extendedTo ? { dueAt: extendedTo } : undefined, now);
  found(times.hasOpened && standing.mode === 'guided');

  const name = `${salt} ${learnerId}`;
  let [begun, moves]: [Begun | undefined, readonly Move[]] = [undefined, []];
  if (standing.position !== null) {
    const { seed, method, convention, position } = standing;
    const where = { learnerId, problem: setSlug(standing), method, convention };
    const kept = known.get(name);
    begun = { seed, method, convention };
    moves =
      kept?.length === position
        ? kept
        : (await db.move.findMany({ where, orderBy: { position: 'asc' } })).map((row) =>
            lean(row, +row.createdAt),
          );
  }
  const turn: Turn = {
    problem: { id, title, source, salt },
    seatId,
    begun,
    moves,
    now,
    terms: termsOf(standing),
    way: asked.way,
    request: times.isOpen ? asked.request : undefined,
  };
  const { entries, reply } = await desk(turn, asked.request && !times.isOpen ? CLOSED : undefined);
  if (
    entries.rows.length &&
    !(await sql.transaction((tx) => store(tx, learnerId, turn, entries)))
  ) {
    known.delete(name);
    return takeTurn(db, actor, { ...asked, request: undefined }, desk);
  }
  if (entries.summary.isFinished) known.delete(name);
  else known.set(name, [...moves, ...entries.rows.map((row) => lean(row, now))]);
  return reply;
}
