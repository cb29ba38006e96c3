'use client';

import { useLinkStatus } from 'next/link';
import type { ReactNode } from 'react';

/** Inside a link, shows that its page is on the way. */
export function Pending(): ReactNode {
  return useLinkStatus().pending && <span aria-hidden="true">…</span>;
}
