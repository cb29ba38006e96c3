import type { ReactNode } from 'react';
import type { Staged, View } from '@/lib/server/lessons/stages';
import { Figure } from '../figure/figure';
import { ElementView } from './element-view';
import { Prose } from './prose';
import { StagePicker } from './stage-picker';
import { TraceView } from './trace-view';

export function TryIt({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="card inset try-it" role="group" aria-label={title}>
      <h3>
        <span className="eyebrow">Try it</span> {title}
      </h3>
      {children}
    </div>
  );
}

function draw(view: View, key: number): ReactNode {
  if (view.kind === 'figure')
    return (
      <figure key={key} className="exhibit">
        {view.title && <figcaption>{view.title}</figcaption>}
        <Figure sketch={view.sketch} />
      </figure>
    );
  return view.kind === 'trace' ? (
    <TraceView key={key} trace={view} />
  ) : (
    <ElementView key={key} element={view} />
  );
}

export function Manipulable({
  staged: { kind, title, label, start, stages },
}: {
  staged: Staged;
}): ReactNode {
  return (
    <TryIt title={title}>
      <StagePicker
        kind={kind}
        start={start}
        label={<Prose text={label} isInline />}
        stages={stages.map(({ name, readings, views, note, given }) => ({
          name,
          readings,
          drawing: views.map(draw),
          note: (
            <>
              {note && <Prose text={note} />}
              {given && <p className="quiet">With {given}</p>}
            </>
          ),
        }))}
      />
    </TryIt>
  );
}
