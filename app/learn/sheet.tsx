import Link from 'next/link';
import type { ReactNode } from 'react';
import { log } from '@/lib/server/hosting/log';
import { ContentError } from '@/lib/server/lessons/fault';

/** A fault in the content is its author's to mend, so the page says where it is. */
export function orFault(draw: () => ReactNode): ReactNode {
  try {
    return draw();
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    log('warn', 'content', { message: error.message });
    return (
      <p className="notice" role="alert">
        This page cannot be shown until its file is mended. <code>{error.message}</code>
      </p>
    );
  }
}

interface Props {
  readonly place: string;
  readonly title: string;
  readonly isReference?: boolean;
  readonly children: ReactNode;
}

/** What a lesson and a page of reference share. */
export function Sheet({ place, title, isReference, children }: Props): ReactNode {
  return (
    <div className={isReference ? 'page lesson reference' : 'page lesson'}>
      <p className="eyebrow">
        <Link href="/learn">Learn</Link> / {place}
      </p>
      <h1>{title}</h1>
      {children}
    </div>
  );
}
