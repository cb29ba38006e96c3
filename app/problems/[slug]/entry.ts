import { notFound } from 'next/navigation';
import { type BeamSolution, isBeam } from '@/lib/mechanics/beam/solve';
import { entryAt } from '@/lib/server/addresses';
import type { Entry } from '@/lib/server/entry';
import { database } from '@/lib/server/database';
import type { Submitter } from '@/lib/server/exercises';
import type { Exercise } from '@/lib/server/guided';
import { optionsOf, type Route } from '@/lib/server/study';
import { currentConvention, ensureLearner } from '../../visitor';

export interface PageProps {
  readonly params: Promise<{ slug: string }>;
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A slug comes as it stands in the address, with any accents escaped. */
export async function findEntry({ params }: PageProps): Promise<Entry | undefined> {
  const { slug } = await params;
  try {
    return entryAt(decodeURIComponent(slug));
  } catch (error) {
    if (error instanceof URIError) return undefined;
    throw error;
  }
}

/** The problem in the visitor's convention. */
export async function exerciseOf(slug: string, route: Route = {}): Promise<Exercise> {
  const entry = entryAt(slug) ?? notFound();
  return { entry, solution: entry.solution(optionsOf(route, await currentConvention())) };
}

export async function exerciseFor(props: PageProps): Promise<Exercise> {
  return exerciseOf(((await findEntry(props)) ?? notFound()).slug);
}

export async function submitterFor(slug: string, route?: Route): Promise<Submitter> {
  return { ...(await exerciseOf(slug, route)), db: database(), learner: ensureLearner };
}

/** For what only a beam's elastic working has. */
export function onBeam<T extends Exercise>(exercise: T): T & { readonly solution: BeamSolution } {
  const { solution } = exercise;
  return isBeam(solution) ? { ...exercise, solution } : notFound();
}

export function linkTo({ slug }: Entry, mode = ''): string {
  return `/problems/${encodeURIComponent(slug)}${mode && `/${mode}`}`;
}
