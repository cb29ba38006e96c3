import { type Actor, found } from '../accounts/actor';
import { type Database, sqlOf } from '../database';
import type { Assignment } from '../generated/client';
import { type Times, timesFor } from './times';

/** What stands above each problem of a student's homework. */
export interface Heading {
  readonly set: Assignment & { readonly class: { readonly timeZone: string } };
  readonly times: Times;
  readonly problemCount: number;
}

type Row = Assignment & { timeZone: string; extendedTo: Date | null; problemCount: number };

/** One query, since a whole class asks at once. An assignment that has not opened is not there. */
export async function headingOf(db: Database, actor: Actor, id: number): Promise<Heading> {
  const [row] = await (
    await sqlOf(db)
  ).rows<Row>(
    `SELECT a.*, c."timeZone", e."dueAt" AS "extendedTo",
      (SELECT COUNT(*) FROM @"SetProblem" p WHERE p."assignmentId" = a.id) AS "problemCount"
    FROM @"Assignment" a
    JOIN @"Class" c ON c.id = a."classId"
    JOIN @"Seat" s ON s."classId" = a."classId" AND s."userId" = $1
    LEFT JOIN @"Extension" e ON e."assignmentId" = a.id AND e."seatId" = s.id
    WHERE a.id = $2`,
    ...[actor.id, id],
  );
  const { timeZone, extendedTo, problemCount, ...set } = found(row);
  const times = timesFor(set, extendedTo ? { dueAt: extendedTo } : undefined, Date.now());
  found(times.hasOpened);
  return { set: { ...set, class: { timeZone } }, times, problemCount };
}
