import { notFound } from 'next/navigation';
import type { Entry } from '@/lib/server/catalogue';
import { database } from '@/lib/server/database';
import type { Submitter } from '@/lib/server/exercises';
import type { Exercise } from '@/lib/server/guided';
import { catalogue, optionsOf, type Route } from '@/lib/server/study';
import { currentConvention, ensureLearner } from '../../visitor';

export interface PageProps {
  readonly params: Promise<{ slug: string }>;
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A slug comes as it stands in the address, with any accents escaped. */
export async function findEntry({ params }: PageProps): Promise<Entry | undefined> {
  const { slug } = await params;
  try {
    return catalogue().find(decodeURIComponent(slug));
  } catch (error) {
    if (error instanceof URIError) return undefined;
    throw error;
  }
}

/** The problem in the visitor's convention. */
export async function exerciseOf(slug: string, route: Route = {}): Promise<Exercise> {
  const entry = catalogue().find(slug) ?? notFound();
  return { entry, solution: entry.solution(optionsOf(route, await currentConvention())) };
}

export async function exerciseFor(props: PageProps): Promise<Exercise> {
  return exerciseOf(((await findEntry(props)) ?? notFound()).slug);
}

export async function submitterFor(slug: string, route?: Route): Promise<Submitter> {
  return { ...(await exerciseOf(slug, route)), db: database(), learner: ensureLearner };
}

export function linkTo({ slug }: Entry, mode = ''): string {
  return `/problems/${encodeURIComponent(slug)}${mode && `/${mode}`}`;
}
