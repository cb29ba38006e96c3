import { notFound, redirect } from 'next/navigation';
import { type BeamSolution, isBeam } from '@/lib/mechanics/beam/solve';
import { entryFor } from '@/lib/server/access';
import type { Entry } from '@/lib/server/entry';
import { database } from '@/lib/server/database';
import type { Submitter } from '@/lib/server/exercises';
import type { Exercise } from '@/lib/server/sitting';
import { optionsOf, type Route } from '@/lib/server/routes';
import { allowed, type Props } from '../../outcome';
import { currentConvention, currentUser, ensureLearner } from '../../visitor';

export type PageProps = Props<'slug'>;

/** A problem that is this student's homework leads to the assignment. */
async function entryNamed(slug: string): Promise<Entry | undefined> {
  const entry = await allowed(entryFor(database(), await currentUser(), `${slug}`));
  return entry && 'assignment' in entry
    ? redirect(`/assignments/${entry.assignment}?sealed=1`)
    : entry;
}

/** A slug comes as it stands in the address, with any accents escaped. */
export async function findEntry({ params }: PageProps): Promise<Entry | undefined> {
  const { slug } = await params;
  try {
    return await entryNamed(decodeURIComponent(slug));
  } catch (error) {
    if (error instanceof URIError) return undefined;
    throw error;
  }
}

/** The problem in the visitor's convention. */
export async function exerciseOf(slug: string, route: Route = {}): Promise<Exercise> {
  const entry = (await entryNamed(slug)) ?? notFound();
  return { entry, solution: entry.solution(optionsOf(route, await currentConvention())) };
}

export async function exerciseFor(props: PageProps): Promise<Exercise> {
  const entry = (await findEntry(props)) ?? notFound();
  return { entry, solution: entry.solution({ convention: await currentConvention() }) };
}

export async function submitterFor(slug: string, route?: Route): Promise<Submitter> {
  return { ...(await exerciseOf(slug, route)), db: database(), learner: ensureLearner };
}

/** For what only a beam's elastic working has. */
export function onBeam<T extends Exercise>(exercise: T): T & { readonly solution: BeamSolution } {
  const { solution } = exercise;
  return isBeam(solution) ? { ...exercise, solution } : notFound();
}

export function linkTo({ slug }: Pick<Entry, 'slug'>, mode = ''): string {
  return `/problems/${encodeURIComponent(slug)}${mode && `/${mode}`}`;
}
