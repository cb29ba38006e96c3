import Link from 'next/link';
import type { ReactNode } from 'react';
import { baseSlug } from '@/lib/server/addresses';
import type { Entry } from '@/lib/server/entry';
import { catalogue } from '@/lib/server/catalogue';
import { linkTo } from './entry';

/** The next problem, to be worked in the same way. */
export function Onward({ entry, mode }: { entry: Entry; mode?: string }): ReactNode {
  const all = catalogue().list();
  const next = all.find((_, k) => all[k - 1]?.slug === baseSlug(entry.slug));
  return (
    <p className="onward">
      {next ? (
        <Link href={linkTo(next, mode)} prefetch={false}>
          Next problem: {next.title}
        </Link>
      ) : (
        <Link href="/progress">See your progress</Link>
      )}
    </p>
  );
}
