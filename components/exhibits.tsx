'use client';

import { type ReactNode, useEffect, useId, useState } from 'react';
import { UNREACHABLE } from './messages';
import { useSpotlight } from './spotlight';

export interface ExhibitView {
  readonly title: string;
  readonly stages: readonly { readonly figure: ReactNode; readonly caption?: string }[];
}

function Exhibit({ title, stages }: ExhibitView): ReactNode {
  const id = useId();
  const [index, setIndex] = useState(stages.length - 1);
  const { figure, caption } = stages[index];
  return (
    <figure className="exhibit">
      <figcaption>{title}</figcaption>
      {figure}
      {stages.length > 1 && (
        <input
          type="range"
          aria-label="Load"
          aria-describedby={id}
          aria-valuetext={`${(100 * index) / (stages.length - 1)}%`}
          min={0}
          max={stages.length - 1}
          value={index}
          onChange={({ target }) => setIndex(Number(target.value))}
        />
      )}
      {caption && (
        <p className="quiet" id={id} aria-live="polite">
          {caption}
        </p>
      )}
    </figure>
  );
}

/** Figures of the results. They give answers away, so they come on request, or after the last step. */
export function Exhibits({
  initial,
  fetch,
}: {
  initial?: readonly ExhibitView[];
  fetch: () => Promise<ExhibitView[]>;
}): ReactNode {
  const [exhibits, setExhibits] = useState(initial);
  const [tries, setTries] = useState(0);
  const [hasFailed, setFailed] = useState(false);
  const isDue = useSpotlight().isFinished || tries > 0;
  useEffect(() => {
    if (isDue && !exhibits) fetch().then(setExhibits, () => setFailed(true));
  }, [isDue, tries, exhibits, fetch]);
  return (
    <section className="diagrams" aria-label="Results">
      {exhibits?.map((exhibit) => <Exhibit key={exhibit.title} {...exhibit} />) ?? (
        <p className="diagram-foot">
          <button className="button plain" onClick={() => setTries(tries + 1)}>
            Draw the results
          </button>
          {hasFailed && <span role="alert">{UNREACHABLE}</span>}
        </p>
      )}
    </section>
  );
}
