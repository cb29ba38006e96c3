'use client';

import { type ReactNode, useState } from 'react';
import type { Spot } from '@/lib/tutor/guide/prompts';
import { toPage, WIDTH } from './figure/geometry';

/** Closer than this, two places go on different rows. */
const CROWDED = 0.1;

/** A place on the figure, then what is known there. */
export function ConditionPicker({
  figure,
  spots,
  pick,
}: {
  figure: ReactNode;
  spots: readonly Spot[];
  pick: (text: string) => void;
}): ReactNode {
  const [chosen, setChosen] = useState<Spot>();
  const ends: number[] = [];
  const rows = spots.map(({ at }) => {
    const free = ends.findIndex((end) => at - end >= CROWDED);
    const row = free < 0 ? ends.length : free;
    ends[row] = at;
    return row;
  });
  return (
    <div className="picker">
      {figure}
      <div
        className="picker-places"
        role="group"
        aria-label="Places on the beam"
        style={{ height: `${ends.length * 2}rem` }}
      >
        {spots.map((spot, k) => (
          <button
            key={spot.place}
            type="button"
            aria-label={spot.place}
            aria-pressed={spot === chosen}
            onClick={() => setChosen(spot)}
            style={{ left: `${(100 * toPage(spot.at)) / WIDTH}%`, top: `${rows[k] * 2}rem` }}
          >
            ↑
          </button>
        ))}
      </div>
      <div className="choices" role="group" aria-label="Conditions there">
        <span>{chosen ? `At ${chosen.place}:` : 'Pick a place.'}</span>
        {chosen?.conditions.map((text) => (
          <button key={text} type="button" onClick={() => pick(text)}>
            {text}
          </button>
        ))}
      </div>
    </div>
  );
}
