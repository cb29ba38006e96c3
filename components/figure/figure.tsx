import type { ReactNode } from 'react';
import type { Picture } from '@/lib/derivation/picture';
import type { Sketch } from '@/lib/derivation/sketch';
import { Drawing } from './drawing';
import { WIDTH } from './geometry';
import { Plane } from './plane';

/** The main figure also has markers, which a step can move to the places that it uses. */
export function Figure({
  sketch,
  isMain = false,
}: {
  sketch: Sketch | Picture;
  isMain?: boolean;
}): ReactNode {
  const { shapes, top, bottom } = (
    'items' in sketch ? new Plane(sketch) : new Drawing(sketch)
  ).finish();
  return (
    <svg
      className="figure"
      viewBox={`0 ${top} ${WIDTH} ${bottom - top}`}
      role="img"
      aria-label={sketch.description}
    >
      {shapes}
      {isMain &&
        !('items' in sketch) &&
        [0, 1].map((k) => <path key={k} className="marker" d="M0 -24V24" />)}
    </svg>
  );
}
