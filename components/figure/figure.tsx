import type { ReactNode } from 'react';
import type { Sketch } from '@/lib/derivation/sketch';
import { Drawing } from './drawing';
import { WIDTH } from './geometry';

/** The main figure also has markers, which a step can move to the places that it uses. */
export function Figure({
  sketch,
  isMain = false,
}: {
  sketch: Sketch;
  isMain?: boolean;
}): ReactNode {
  const { shapes, top, bottom } = new Drawing(sketch).finish();
  return (
    <svg
      className="figure"
      viewBox={`0 ${top} ${WIDTH} ${bottom - top}`}
      role="img"
      aria-label={sketch.description}
    >
      {shapes}
      {isMain && [0, 1].map((k) => <path key={k} className="marker" d="M0 -24V24" />)}
    </svg>
  );
}
