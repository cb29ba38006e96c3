import { randomBytes } from 'node:crypto';
import { type Actor, checkedLine, found, managedBy, refusal } from '../accounts/actor';
import { fromWallClock } from '../calendar';
import { catalogue } from '../catalogue';
import type { Database } from '../database';
import type { Assignment, SetProblem } from '../generated/client';
import { type Class, classOf, seatOf } from './classes';

export const MODES = { own: 'On my own: final answers', guided: 'Guided: every step' } as const;
const MOST_PROBLEMS = 30;

export type SetWork = Assignment & {
  readonly class: Class;
  readonly problems: readonly SetProblem[];
};
export const WITH_PROBLEMS = { class: true, problems: { orderBy: { position: 'asc' } } } as const;

/** As a form sends them. Times are on the class's clocks. */
export type Settings = Readonly<
  Record<
    | 'title'
    | 'mode'
    | 'opensAt'
    | 'dueAt'
    | 'solutionsAt'
    | 'attempts'
    | 'hintPenalty'
    | 'latePenalty',
    string
  >
>;

function wholeNumber(text: string, label: string, least: number): number | null {
  if (!text.trim()) return null;
  const number = Number(text.replace('%', ''));
  if (Number.isInteger(number) && number >= least && number <= 100) return number;
  throw refusal(`${label}: give a whole number from ${least} to 100, or leave it empty.`);
}

function readSettings(settings: Settings, { timeZone }: Class): Omit<Assignment, 'id' | 'classId'> {
  const opensAt = fromWallClock(settings.opensAt, timeZone, 'Opens');
  const dueAt = fromWallClock(settings.dueAt, timeZone, 'Due');
  const solutionsAt = settings.solutionsAt
    ? fromWallClock(settings.solutionsAt, timeZone, 'Solutions open')
    : null;
  const latePenalty = wholeNumber(settings.latePenalty, 'Late penalty', 0);
  if (dueAt <= opensAt) throw refusal('It must be due after it opens.');
  if (solutionsAt && solutionsAt < dueAt) throw refusal('Solutions cannot open before it is due.');
  if (solutionsAt && +solutionsAt === +dueAt && latePenalty !== null)
    throw refusal(
      'Late work ends when solutions open. Open them later, or leave the late penalty empty.',
    );
  if (!Object.hasOwn(MODES, settings.mode)) throw refusal('Choose a mode from the list.');
  return {
    title: checkedLine(settings.title, 'The title'),
    mode: settings.mode,
    opensAt,
    dueAt,
    solutionsAt,
    attempts: wholeNumber(settings.attempts, 'Attempts', 1),
    hintPenalty: wholeNumber(settings.hintPenalty, 'Hint penalty', 0) ?? 0,
    latePenalty,
  };
}

/** `version:7` is a published exercise, and anything else a public problem's slug. */
async function problemOf(
  db: Database,
  actor: Actor | undefined,
  choice: string,
): Promise<Pick<SetProblem, 'title' | 'source' | 'slug'>> {
  const [, id] = /^version:(\d{1,9})$/.exec(choice) ?? [];
  const { title, source } = found(
    id
      ? await db.version.findFirst({ where: { id: Number(id), exercise: managedBy(actor) } })
      : catalogue().find(choice),
  );
  return { title, source, slug: id ? null : choice };
}

export async function createAssignment(
  db: Database,
  actor: Actor | undefined,
  classId: number,
  settings: Settings,
  choices: readonly string[],
): Promise<number> {
  const data = readSettings(settings, await classOf(db, actor, classId));
  if (!choices.length || choices.length > MOST_PROBLEMS)
    throw refusal(`Tick from 1 to ${MOST_PROBLEMS} problems.`);
  const create = [];
  for (const [position, choice] of [...new Set(choices)].entries())
    create.push({
      ...(await problemOf(db, actor, choice)),
      position,
      salt: randomBytes(16).toString('hex'),
    });
  return (await db.assignment.create({ data: { ...data, classId, problems: { create } } })).id;
}

export async function assignmentOf(
  db: Database,
  actor: Actor | undefined,
  id: number,
): Promise<SetWork> {
  return found(
    await db.assignment.findFirst({
      where: { id, class: managedBy(actor) },
      include: WITH_PROBLEMS,
    }),
  );
}

/** Times can always move. What a mark was earned under cannot, once someone has started. */
export async function changeAssignment(
  db: Database,
  old: SetWork,
  settings: Settings,
): Promise<void> {
  const data = readSettings(settings, old.class);
  const isChanged = (['mode', 'attempts', 'hintPenalty'] as const).some(
    (key) => data[key] !== old[key],
  );
  if (isChanged && (await db.work.findFirst({ where: { problem: { assignmentId: old.id } } })))
    throw refusal(
      'Students have started, so the mode, the attempts and the hint penalty must stay as they are.',
    );
  await db.assignment.update({ where: { id: old.id }, data });
}

async function seatIn(
  db: Database,
  actor: Actor | undefined,
  { classId }: SetWork,
  id: number,
): Promise<number> {
  found((await seatOf(db, actor, id)).classId === classId);
  return id;
}

/** An empty time takes the extension away. */
export async function extend(
  db: Database,
  actor: Actor | undefined,
  set: SetWork,
  seat: number,
  until: string,
): Promise<void> {
  const key = { assignmentId: set.id, seatId: await seatIn(db, actor, set, seat) };
  if (!until) return void (await db.extension.deleteMany({ where: key }));
  const dueAt = fromWallClock(until, set.class.timeZone, 'Extended to');
  if (dueAt <= set.dueAt) throw refusal('An extension ends after the assignment is due.');
  await db.extension.upsert({
    where: { assignmentId_seatId: key },
    create: { ...key, dueAt },
    update: { dueAt },
  });
}

/** An empty mark lets the computed one count again. Every override stays on record. */
export async function overrideMark(
  db: Database,
  actor: Actor,
  set: SetWork,
  { seat, problem, mark, reason }: { seat: number; problem: number; mark: string; reason: string },
): Promise<void> {
  const seatId = await seatIn(db, actor, set, seat);
  const problemId = found(set.problems.find(({ id }) => id === problem)).id;
  const share = mark.trim() ? Number(mark.replace('%', '').replace(',', '.')) / 100 : null;
  if (share !== null && !(share >= 0 && share <= 1)) throw refusal('A mark is from 0 to 100.');
  const author = `${actor.name} (${actor.email})`;
  await db.override.create({
    data: { seatId, problemId, share, author, reason: checkedLine(reason, 'The reason', 500) },
  });
}
