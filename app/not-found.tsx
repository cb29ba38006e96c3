import Link from 'next/link';
import type { ReactNode } from 'react';

export default function NotFound(): ReactNode {
  return (
    <div className="page narrow">
      <h1>There is no such page</h1>
      <p className="lead">The link may be mistyped, or its problem may have been renamed.</p>
      <Link className="button primary" href="/problems">
        See the problems
      </Link>
    </div>
  );
}
