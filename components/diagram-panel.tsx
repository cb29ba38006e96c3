'use client';

import { type PointerEvent, type ReactNode, useEffect, useState } from 'react';
import { formatAmount } from '@/lib/derivation/scale';
import type { Diagrams } from '@/lib/mechanics/beam/diagrams';
import { heightAt, Strip } from './diagram-strip';
import { fromPage, WIDTH } from './figure/geometry';
import { useSpotlight } from './spotlight';

const NOTCHES = 200;

/** The shapes come with the page. The values would give the answers away, so they come when asked for. */
export function DiagramPanel({
  initial,
  fetchValues,
}: {
  initial: Diagrams;
  fetchValues: () => Promise<Diagrams>;
}): ReactNode {
  const [fetched, setFetched] = useState<Diagrams>();
  const [cursor, setCursor] = useState<number>();
  const { isFinished } = useSpotlight();
  const { diagrams, along, chosen } = fetched ?? initial;
  const hasValues = !!diagrams[0].scale;

  useEffect(() => {
    if (isFinished && !hasValues) fetchValues().then(setFetched, () => {});
  }, [isFinished, hasValues, fetchValues]);

  function follow({ clientX, currentTarget }: PointerEvent<HTMLElement>): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setCursor(
      Math.round(Math.min(1, Math.max(0, fromPage(((clientX - left) / width) * WIDTH))) * NOTCHES) /
        NOTCHES,
    );
  }

  const place = cursor === undefined ? '' : `x = ${formatAmount(cursor * along.size, along, 3)}`;
  const readings = diagrams.flatMap((diagram) =>
    diagram.scale && cursor !== undefined
      ? `${diagram.title} ${formatAmount(heightAt(diagram, cursor) * diagram.scale.size, diagram.scale, 3)}`
      : [],
  );
  return (
    <section className="diagrams" aria-label="Diagrams">
      <div className="strips" onPointerMove={follow} onPointerDown={follow}>
        {diagrams.map((diagram) => (
          <Strip key={diagram.field} diagram={diagram} cursor={cursor} />
        ))}
      </div>
      <input
        type="range"
        min={0}
        max={NOTCHES}
        value={Math.round((cursor ?? 0) * NOTCHES)}
        onChange={({ target }) => setCursor(Number(target.value) / NOTCHES)}
        aria-label="Position along the beam"
        aria-valuetext={[place, ...readings].join('; ') || 'x = 0'}
      />
      <p className="diagram-foot">
        <span>{place}</span>
        {chosen.length > 0 && <span className="quiet">Drawn for {chosen.join(', ')}</span>}
        {!hasValues && (
          <button className="button plain" onClick={() => fetchValues().then(setFetched, () => {})}>
            Show values
          </button>
        )}
      </p>
    </section>
  );
}
