import type { ReactNode } from 'react';
import { SetOut } from '@/components/set-out';
import { exerciseIn, type Paper } from '@/lib/server/exams';

interface Props {
  readonly paper: Paper;
  /** What goes under a problem, given its questions. */
  readonly children: (parts: Paper['parts']) => ReactNode;
}

export function Problems({ paper, children }: Props): ReactNode {
  return [...new Set(paper.parts.map(({ slug }) => slug))].map((slug, k) => {
    const parts = paper.parts.filter((part) => part.slug === slug);
    const { entry, solution } = exerciseIn(paper, parts[0]);
    return (
      <SetOut key={k} title={`${k + 1}. ${entry.title}`} solution={solution}>
        {children(parts)}
      </SetOut>
    );
  });
}
