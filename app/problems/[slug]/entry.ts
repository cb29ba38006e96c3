import { notFound } from 'next/navigation';
import type { Entry } from '@/lib/server/catalogue';
import { catalogue } from '@/lib/server/study';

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

export async function entryFor(props: PageProps): Promise<Entry> {
  return (await findEntry(props)) ?? notFound();
}
