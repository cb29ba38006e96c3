import { FlexureError } from '../errors';
import type { Actor } from './accounts/actor';
import { baseSlug, cachedEntry, entryAt } from './addresses';
import { draftOf } from './authoring';
import { catalogue } from './catalogue';
import { timesFor } from './classes/times';
import type { Database } from './database';
import { Entry } from './entry';

/** The public problems that are a student's homework and whose solutions are still shut, with the assignment of each. */
export async function sealedProblems(
  db: Database,
  actor: Actor | undefined,
  now = Date.now(),
): Promise<Map<string, number>> {
  if (!actor) return new Map();
  const seat = { userId: actor.id };
  const assignments = await db.assignment.findMany({
    where: { class: { seats: { some: seat } }, opensAt: { lte: new Date(now) } },
    include: { problems: { select: { slug: true } }, extensions: { where: { seat } } },
  });
  const sealed = assignments.filter((assignment) => {
    const { areSolutionsOpen, isOpen } = timesFor(assignment, assignment.extensions[0], now);
    // With no time for solutions, a public problem is still not withheld for ever.
    return !areSolutionsOpen && (isOpen || assignment.solutionsAt);
  });
  return new Map(
    sealed.flatMap(({ id, problems }) =>
      problems.flatMap(({ slug }) => (slug ? [[slug, id] as const] : [])),
    ),
  );
}

export async function openProblems(db: Database, actor: Actor | undefined): Promise<Entry[]> {
  const sealed = await sealedProblems(db, actor);
  return catalogue()
    .solved()
    .filter(({ slug }) => !sealed.has(slug));
}

/** The problem at a slug, as far as this visitor may have it; or the assignment that seals it. */
export async function entryFor(
  db: Database,
  actor: Actor | undefined,
  slug: string,
): Promise<Entry | { assignment: number } | undefined> {
  // A draft's slug has its revision, so that answers to an earlier text are not shown against this one.
  const [, id, seed] = /^draft~(\d{1,9})~\d{1,9}(?:~(\d{1,9}))?$/.exec(slug) ?? [];
  if (!id) {
    const assignment = (await sealedProblems(db, actor)).get(baseSlug(slug));
    return assignment ? { assignment } : entryAt(slug);
  }
  const { source, title } = await draftOf(db, actor, Number(id));
  try {
    return cachedEntry(
      `${slug} ${source}`,
      () => new Entry(slug, source, { seed, title, group: 'Preview' }),
    );
  } catch (error) {
    if (error instanceof FlexureError) return undefined;
    throw error;
  }
}
