'use client';

import { type ReactNode, useState } from 'react';

/** Folded away, and fetched only when it is opened. */
export function OnDemand({
  summary,
  fetch,
}: {
  summary: string;
  fetch: () => Promise<ReactNode>;
}): ReactNode {
  const [content, setContent] = useState<ReactNode>();
  const [hasFailed, setFailed] = useState(false);
  function load(): void {
    setFailed(false);
    fetch().then(setContent, () => setFailed(true));
  }
  return (
    <details
      className="fold"
      onToggle={({ currentTarget }) => currentTarget.open && !content && load()}
    >
      <summary>{summary}</summary>
      {content ?? (
        <p role="status">
          {hasFailed ? 'The server did not answer. Close this, and open it again.' : 'Loading…'}
        </p>
      )}
    </details>
  );
}
