'use client';

import type { ReactNode } from 'react';

export default function Failure(): ReactNode {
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
