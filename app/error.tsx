'use client';

import { type ReactNode, useEffect } from 'react';
import { OVERTIME } from '@/lib/algebra/budget';

export default function Failure({ error }: { error: { digest?: string } }): ReactNode {
  const isSlow = error.digest === OVERTIME;
  useEffect(() => void (isSlow && location.reload()), [isSlow]);
  if (isSlow) return <p className="page narrow">This needs a longer calculation…</p>;
  return (
    <div className="page narrow">
      <h1>Something went wrong</h1>
      <p className="lead">
        The page could not be made. Answers that you have already checked are saved.
      </p>
      <button className="button primary" onClick={() => location.reload()}>
        Try again
      </button>
    </div>
  );
}
