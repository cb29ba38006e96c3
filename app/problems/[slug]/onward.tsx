import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Entry } from '@/lib/server/catalogue';
import { catalogue } from '@/lib/server/study';
import { linkTo } from './entry';

/** The next problem, to be worked in the same way. */
export function Onward({ entry, mode }: { entry: Entry; mode?: string }): ReactNode {
  const all = catalogue().list();
  const next = all[all.indexOf(entry) + 1];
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
