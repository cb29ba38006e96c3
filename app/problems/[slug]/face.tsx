import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { signsOf } from '@/components/set-out';
import { Statement } from '@/components/statement';
import type { Exercise } from '@/lib/server/sitting';

/** How a problem is posed. */
export interface Face {
  readonly title: string;
  readonly statement: ReactNode;
  readonly figure: ReactNode;
  readonly signs: string;
}

export function faceOf({ entry, solution }: Exercise): Face {
  return {
    title: entry.title,
    statement: <Statement solution={solution} />,
    figure: <Figure sketch={solution.figure()} isMain />,
    signs: signsOf(solution),
  };
}
