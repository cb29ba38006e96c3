'use client';

import { type ReactNode, useEffect } from 'react';
import { useSpotlight } from './spotlight';

/** Only open steps are on the page, so until all are, this leads to the page that has them. */
export function PrintButton({
  isWhole,
  wholeHref,
}: {
  isWhole: boolean;
  wholeHref: string;
}): ReactNode {
  const { isFinished, finish } = useSpotlight();
  // With every step open, the diagrams have nothing left to give away.
  useEffect(() => {
    if (isWhole && !isFinished) finish();
  }, [isWhole, isFinished, finish]);
  return isWhole || isFinished ? (
    <button onClick={() => print()}>Print</button>
  ) : (
    <a href={wholeHref}>Open every step, to print</a>
  );
}
