import { stringify } from 'csv-stringify/sync';
import { type Database, sqlOf } from '../database';
import type { Assignment, Override, Work } from '../generated/client';
import type { Class, Seat } from './classes';
import { shareOf } from './times';

export interface Mark {
  /** From 0 to 1. */
  readonly share: number;
  readonly isStarted: boolean;
  readonly isOverridden: boolean;
}

/** A number is the sum of work that was all on time. */
type Earnings = Pick<Work, 'credits'> | number;

export function marksOn(
  { latePenalty }: Pick<Assignment, 'latePenalty'>,
  dueAt: Date,
  work?: Earnings,
  override?: Pick<Override, 'share'>,
): Mark {
  const set = override?.share ?? undefined;
  const earned =
    typeof work === 'object' ? shareOf(JSON.parse(work.credits), dueAt, latePenalty) : work;
  return {
    share: set ?? earned ?? 0,
    isStarted: work !== undefined,
    isOverridden: set !== undefined,
  };
}

export const mean = (shares: readonly number[]): number =>
  shares.reduce((a, b) => a + b, 0) / (shares.length || 1);

export interface Gradebook {
  readonly assignments: readonly Assignment[];
  readonly rows: readonly {
    readonly seat: Seat;
    /** By assignment, and in it by problem. */
    readonly marks: readonly (readonly Mark[])[];
  }[];
}

function byLearner(works?: string): Map<number, Earnings> {
  const pairs = works?.split(';').map((work) => work.split(' ')) ?? [];
  return new Map(
    pairs.map(([learnerId, credits]) => [
      Number(learnerId),
      credits.startsWith('[') ? { credits } : Number(credits),
    ]),
  );
}

/** Of a whole class, or of one assignment. */
export async function gradebookOf(
  db: Database,
  { id: classId }: Class,
  assignmentId?: number,
): Promise<Gradebook> {
  const assignments = await db.assignment.findMany({
    where: { classId, id: assignmentId },
    include: {
      extensions: true,
      problems: {
        orderBy: { position: 'asc' },
        select: {
          id: true,
          overrides: { orderBy: { id: 'asc' }, select: { seatId: true, share: true } },
        },
      },
    },
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
  });
  const seats = await db.seat.findMany({ where: { classId }, orderBy: { id: 'asc' } });
  const learners = await db.learner.findMany({
    where: { user: { seats: { some: { classId } } } },
    select: { id: true, userId: true },
  });
  const learnerOf = new Map(learners.map(({ id, userId }) => [userId, id]));
  // One row for each problem, since fetching thousands is slow.
  const all = await (
    await sqlOf(db)
  ).rows<{ id: number; works: string }>(
    `SELECT p.id, string_agg(w."learnerId" || ' ' ||
      CASE WHEN w."earnedAt" <= a."dueAt" THEN CAST(w.earned AS TEXT) ELSE w.credits END, ';') AS works
    FROM @"Assignment" a JOIN @"SetProblem" p ON p."assignmentId" = a.id JOIN @"Work" w ON w."problemId" = p.id
    WHERE a."classId" = $1 AND $2 IN (0, a.id) GROUP BY p.id`,
    ...[classId, assignmentId ?? 0],
  );
  const columns = assignments.map((assignment) => {
    const extended = new Map(assignment.extensions.map(({ seatId, dueAt }) => [seatId, +dueAt]));
    const problems = assignment.problems.map(({ id, overrides }) => ({
      works: byLearner(all.find((problem) => problem.id === id)?.works),
      overrides: new Map(overrides.map((override) => [override.seatId, override])),
    }));
    return ({ id, userId }: Seat): Mark[] => {
      const dueAt = new Date(Math.max(+assignment.dueAt, extended.get(id) ?? 0));
      return problems.map(({ works, overrides }) =>
        marksOn(assignment, dueAt, works.get(learnerOf.get(userId) ?? -1), overrides.get(id)),
      );
    };
  });
  const { compare } = new Intl.Collator('en');
  const rows = seats
    .sort((a, b) => compare(a.name, b.name))
    .map((seat) => ({ seat, marks: columns.map((marksOf) => marksOf(seat)) }));
  return { assignments, rows };
}

/** The mark tells Excel that it is UTF-8, and a cell that could start a formula is made text. */
export function toCsv(rows: readonly (readonly string[])[], delimiter = ','): string {
  return stringify(rows as string[][], {
    bom: true,
    delimiter,
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[,;]/,
  });
}

/** Where a comma is the decimal mark, Excel expects semicolons. */
export function gradebookCsv({ assignments, rows }: Gradebook, hasDecimalComma: boolean): string {
  const percent = (share: number): string =>
    `${+(share * 100).toFixed(1)}`.replace('.', hasDecimalComma ? ',' : '.');
  const lines = rows.map(({ seat, marks }) => {
    const shares = marks.map((own) => mean(own.map(({ share }) => share)));
    return [
      seat.name,
      seat.email,
      seat.studentId,
      seat.isListed ? 'yes' : 'no',
      ...[...shares, mean(shares)].map(percent),
    ];
  });
  const heading = [
    'Name',
    'Email',
    'Student ID',
    'On roster',
    ...assignments.map(({ title }) => `${title} (%)`),
    'Mean (%)',
  ];
  return toCsv([heading, ...lines], hasDecimalComma ? ';' : ',');
}
