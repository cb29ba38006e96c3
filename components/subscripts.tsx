import type { ReactNode } from 'react';

/** In the engine's plain text, R_B stands for R with a subscript. */
export function withSubscripts(text: string): ReactNode[] {
  return text
    .split(/_([A-Za-z\d]+)/)
    .map((piece, k) => (k % 2 ? <sub key={k}>{piece}</sub> : piece));
}
