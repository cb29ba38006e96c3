import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import type { Solution } from '@/lib/mechanics/beam/solve';

export function OwnCurve({
  solution,
  shape,
}: {
  solution: Solution;
  shape: readonly number[];
}): ReactNode {
  const description = 'The curve that your formula gives, under the beam and its supports.';
  const plots = [{ style: 'curve' as const, from: 0, to: 1, heights: shape }];
  return (
    <Figure sketch={{ ...sketchBeam(solution.context), dimensions: [], description, plots }} />
  );
}
