import { Random } from '../algebra/random';
import { FlexureError, Forbidden } from '../errors';
import { type Convention, conventionNamed } from '../problem/convention';
import { goalOf } from '../tutor/goal';
import { judgeGoal, type Judgement, judge } from '../tutor/judge';
import { setPaper } from '../tutor/revision/paper';
import { skillBehind, skillNamed } from '../tutor/revision/skills';
import { cachedEntry, variantSlug } from './addresses';
import type { Database } from './database';
import { Entry } from './entry';
import type { Exam, ExamPart } from './generated/client';
import type { Exercise } from './sitting';
import { stepOfSlip, submit } from './study';

export const EXAM_LENGTHS = [15, 30, 60, 90, 120, 180] as const;
/** For the last keystrokes to count, though the two clocks differ a little. */
const GRACE_MS = 5000;

export type Paper = Exam & { readonly parts: readonly ExamPart[] };

export interface Choice {
  readonly units: readonly number[];
  readonly minutes: number;
  readonly convention: Convention;
  readonly seed: string;
}

export function runningExam(db: Pick<Database, 'exam'>, learnerId: number): Promise<Exam | null> {
  return db.exam.findFirst({ where: { learnerId, handedInAt: null }, orderBy: { id: 'asc' } });
}

/** Sets a paper from `problems`, and starts the clock. A learner sits one exam at a time. */
export async function startExam(
  db: Database,
  learnerId: number,
  problems: readonly Entry[],
  { units, minutes, convention, seed }: Choice,
  now = Date.now(),
): Promise<number> {
  const running = await runningExam(db, learnerId);
  if (running) return running.id;
  if (!EXAM_LENGTHS.some((length) => length === minutes))
    throw new FlexureError('invalid', 'Choose a length from the list.');
  const random = new Random(seed);
  const pool = problems.flatMap((entry) => {
    const { unit, difficulty = 'standard' } = entry.problem.teaching;
    return unit ? { entry, unit, difficulty } : [];
  });
  const parts = setPaper(pool, units, minutes, random).flatMap(({ entry }) => {
    const variant = entry.problem.teaching.varied.length ? random.integer(1, 999_999) : undefined;
    return entry.problem.questions.map(({ id }) => ({
      slug: variant ? variantSlug(entry.slug, variant) : entry.slug,
      source: entry.source,
      seed: variant?.toString(),
      question: id,
    }));
  });
  if (!parts.length) throw new FlexureError('invalid', 'Tick at least one unit that has problems.');
  const data = {
    learnerId,
    convention: convention.id,
    startedAt: new Date(now),
    endsAt: new Date(now + minutes * 60_000),
    parts: { create: parts.map((part, position) => ({ ...part, position })) },
  };
  const { id } = await db.$transaction(
    async (tx) => (await runningExam(tx, learnerId)) ?? tx.exam.create({ data }),
  );
  return id;
}

export async function paperOf(
  db: Database,
  learnerId: number | undefined,
  id: number,
): Promise<Paper> {
  const exam = await db.exam.findFirst({
    where: { id, learnerId: learnerId ?? -1 },
    include: { parts: { orderBy: { position: 'asc' } } },
  });
  if (!exam) throw new Forbidden();
  return exam;
}

export function exerciseIn(exam: Exam, { slug, source, seed }: ExamPart): Exercise {
  const entry = cachedEntry(
    `${seed} ${slug} ${source}`,
    () => new Entry(slug, source, { seed: seed ?? undefined }),
  );
  return { entry, solution: entry.solution({ convention: conventionNamed(exam.convention) }) };
}

export interface Draft {
  readonly position: number;
  readonly text: string;
  /** By the server's clock. A draft that waited for the network still counts if it was typed in time. */
  readonly typedAt: number;
}

/** Keeps the latest of each answer. Returns why any of them cannot be read, and nothing of whether it is right. */
export async function saveDrafts(
  db: Database,
  exam: Paper,
  drafts: readonly Draft[],
): Promise<Record<number, string>> {
  const faults: Record<number, string> = {};
  for (const part of exam.handedInAt ? [] : exam.parts) {
    const draft = drafts.findLast(({ position }) => position === part.position);
    if (!draft || !(draft.typedAt > 0 && draft.typedAt <= +exam.endsAt + GRACE_MS)) continue;
    const [answer, typedAt] = [`${draft.text}`.slice(0, 2001), new Date(draft.typedAt)];
    await db.examPart.updateMany({
      where: {
        examId: exam.id,
        position: part.position,
        exam: { handedInAt: null },
        OR: [{ typedAt: null }, { typedAt: { lte: typedAt } }],
      },
      data: { answer, typedAt },
    });
    const { solution } = exerciseIn(exam, part);
    const asked = solution.answers.find(({ question }) => question.id === part.question)!;
    const read =
      answer.trim() && judgeGoal(goalOf(solution, asked), answer, () => ({ message: '' }));
    faults[part.position] = read && read.verdict === 'invalid' ? read.message : '';
  }
  return faults;
}

/** Marks the paper. A second hand-in only finishes what a first was stopped from doing. */
export async function handIn(
  db: Database,
  { id, learnerId }: Exam,
  now = Date.now(),
): Promise<void> {
  await db.exam.updateMany({
    where: { id, handedInAt: null },
    data: { handedInAt: new Date(now) },
  });
  const exam = await paperOf(db, learnerId, id);
  for (const part of exam.parts.filter(({ isCorrect }) => isCorrect === null)) {
    const { entry, solution } = exerciseIn(exam, part);
    const { question, answer: text, position } = part;
    const submission = { entry, question, text, convention: solution.convention };
    const { verdict } = await submit(db, async () => learnerId, submission);
    await db.examPart.update({
      where: { examId_position: { examId: id, position } },
      data: { isCorrect: verdict === 'correct' },
    });
  }
}

export interface MarkedPart {
  readonly part: ExamPart;
  readonly judgement: Judgement;
  /** What to revise, if it was not right. */
  readonly skill: string;
}

export function markedPart(exam: Exam, part: ExamPart): MarkedPart {
  const { entry, solution } = exerciseIn(exam, part);
  const answer = solution.answers.find(({ question }) => question.id === part.question)!;
  const judgement = judge(solution, answer, part.answer);
  const slipped = stepOfSlip(entry, judgement, solution.convention)?.skill;
  return { part, judgement, skill: skillNamed(slipped)?.id ?? skillBehind(solution, answer) };
}

/** Each problem is worth the same, however many questions it has. From 0 to 1. */
export function markOf(parts: readonly Pick<ExamPart, 'slug' | 'isCorrect'>[]): number {
  const slugs = [...new Set(parts.map(({ slug }) => slug))];
  const shares = parts.map(({ slug, isCorrect }) =>
    isCorrect ? 1 / parts.filter((other) => other.slug === slug).length : 0,
  );
  return shares.reduce((a, b) => a + b, 0) / slugs.length;
}
