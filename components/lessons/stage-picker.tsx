'use client';

import { type ReactNode, useId, useState } from 'react';
import type { Stage } from '@/lib/server/lessons/stages';
import { Options } from './options';

export interface StageView extends Pick<Stage, 'name' | 'readings'> {
  readonly drawing: ReactNode;
  readonly note: ReactNode;
}

interface Props {
  readonly kind: 'slider' | 'choice';
  readonly label: ReactNode;
  readonly stages: readonly StageView[];
  readonly start: number;
}

/** The control stands above the drawing, so that it stays under the finger when the drawing's height changes. */
export function StagePicker({ kind, label, stages, start }: Props): ReactNode {
  const id = useId();
  const [index, setIndex] = useState(start);
  const { name, drawing, readings, note } = stages[index];
  return (
    <>
      {kind === 'choice' ? (
        <Options
          legend={label}
          names={stages.map((stage) => stage.name)}
          chosen={index}
          choose={setIndex}
        />
      ) : (
        <div className="dial">
          <label htmlFor={id}>{label}</label>
          <strong aria-hidden="true">{name}</strong>
          <input
            id={id}
            type="range"
            min={0}
            max={stages.length - 1}
            value={index}
            aria-valuetext={name}
            onChange={({ target }) => setIndex(Number(target.value))}
          />
        </div>
      )}
      <div className="bench">
        <div>{drawing}</div>
        <div role="status">
          {readings.length > 0 && (
            <dl className="readings">
              {readings.map((reading) => (
                <div key={reading.label}>
                  <dt>{reading.label}</dt>
                  <dd>{reading.value}</dd>
                </div>
              ))}
            </dl>
          )}
          {note}
        </div>
      </div>
    </>
  );
}
