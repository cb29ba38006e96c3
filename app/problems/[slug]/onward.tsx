import { randomInt } from 'node:crypto';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { baseSlug, variantSlug } from '@/lib/server/addresses';
import { catalogue } from '@/lib/server/catalogue';
import type { Entry } from '@/lib/server/entry';
import { linkTo } from './entry';

/** The same problem with other numbers, and the next one, each to be worked in the same way. */
export function Onward({ entry, mode }: { entry: Entry; mode?: string }): ReactNode {
  const all = catalogue().list();
  const index = all.findIndex(({ slug }) => slug === baseSlug(entry.slug));
  const next = index < 0 ? undefined : all[index + 1];
  const { varied, unit } = entry.problem.teaching;
  return (
    <p className="onward">
      {index >= 0 && varied.length > 0 && (
        <Link
          href={linkTo({ slug: variantSlug(entry.slug, randomInt(1, 1e6)) }, mode)}
          prefetch={false}
        >
          Again, with other numbers
        </Link>
      )}
      {index < 0 && unit && (
        <Link href={`/practice?unit=${unit}`} prefetch={false}>
          A fresh problem in this unit
        </Link>
      )}
      {next ? (
        <Link href={linkTo(next, mode)} prefetch={false}>
          Next problem: {next.title}
        </Link>
      ) : (
        <Link href="/progress" prefetch={false}>
          What next?
        </Link>
      )}
    </p>
  );
}
