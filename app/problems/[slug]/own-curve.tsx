import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import { isBeam } from '@/lib/mechanics/beam/solve';
import type { Solution } from '@/lib/mechanics/solution';

export function OwnCurve({
  solution,
  shape,
}: {
  solution: Solution;
  shape: readonly number[];
}): ReactNode {
  if (!isBeam(solution)) return null;
  const description = 'The curve that your formula gives, under the beam and its supports.';
  const plots = [{ style: 'curve' as const, from: 0, to: 1, heights: shape }];
  return (
    <Figure sketch={{ ...sketchBeam(solution.context), dimensions: [], description, plots }} />
  );
}
