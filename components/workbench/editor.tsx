'use client';

import '@/app/styles/workbench-stage.css';
import '@/app/styles/workbench.css';
import {
  type ReactNode,
  type RefObject,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { Path } from '@/lib/errors';
import { getAt, setAt } from '@/lib/problem/paths';
import { DiagramPanel } from '../diagram-panel';
import { type Editing, EditingContext, elementAt, Remedy, unfold, useEditing } from './editing';
import { BeamForm, FrameForm, SectionForm } from './model-forms';
import { Palette } from './palette';
import { GivenForm, QuestionsForm, RestForm } from './setting-forms';
import { Stage } from './stage';
import { STARTERS, startFrom } from './starters';
import { type History, useHistory } from './use-history';
import type { Previewed } from './use-preview';

export interface EditorProps {
  /** A problem file's data, sound or not. Keys that the form has no field for are left as they are. */
  readonly value: unknown;
  readonly onChange: (next: unknown) => void;
  /** From `usePreview`. */
  readonly previewed: Previewed;
  /** Under the figure. */
  readonly actions?: ReactNode;
  /** Under the form. */
  readonly children?: ReactNode;
}

function useUndoKeys(root: RefObject<HTMLElement | null>, { undo, redo }: History): void {
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || !['z', 'y'].includes(key)) return;
      // A text box that is no part of the model keeps its own undo.
      const box = (event.target as Element).closest?.('input, textarea, [contenteditable]');
      if (box && !(root.current?.contains(box) && box.closest('.bench-form, .bench-side'))) return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo)?.();
    };
    document.addEventListener('keydown', press);
    return () => document.removeEventListener('keydown', press);
  }, [root, undo, redo]);
}

function Toolbar({ undo, redo }: History): ReactNode {
  const { data, change } = useEditing();
  return (
    <div className="bench-toolbar">
      <select
        aria-label="Start from"
        value=""
        onChange={({ target }) => change(startFrom(data, STARTERS[target.value]))}
      >
        <option value="" disabled>
          Start from…
        </option>
        {Object.keys(STARTERS).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <button
        type="button"
        className="button"
        aria-disabled={!undo}
        aria-keyshortcuts="Control+Z"
        onClick={undo}
      >
        Undo
      </button>
      <button
        type="button"
        className="button"
        aria-disabled={!redo}
        aria-keyshortcuts="Control+Shift+Z"
        onClick={redo}
      >
        Redo
      </button>
    </div>
  );
}

function Status({ preview, isUnreachable, refresh }: Previewed): ReactNode {
  const { fault, faultAt, focus } = useEditing();
  return (
    <div className="bench-status" role="status">
      {isUnreachable ? (
        <p className="bench-fault">
          The server is not answering, so the figure is out of date. Your changes are still here.{' '}
          <button type="button" className="button plain" onClick={refresh}>
            Try again
          </button>
        </p>
      ) : (
        fault && (
          <p className="bench-fault">
            {fault.message}{' '}
            {faultAt ? (
              <button type="button" className="button plain" onClick={() => focus(fault.path!)}>
                Show me
              </button>
            ) : (
              <Remedy within={[]} />
            )}
          </p>
        )
      )}
      {preview?.warnings.map((warning) => (
        <p key={warning} className="quiet">
          {warning}
        </p>
      ))}
    </div>
  );
}

/** A model's figure and its form, either of which changes it. */
export function Editor({ value, onChange, previewed, actions, children }: EditorProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const history = useHistory(value, onChange);
  const [faultAt, setFaultAt] = useState<string>();
  const [wanted, setWanted] = useState<{ path: Path }>();
  const { preview, isFresh, isFigureOld, isUnreachable } = previewed;
  const { fault, diagrams, stops = [] } = preview ?? {};
  useUndoKeys(root, history);

  useLayoutEffect(() => {
    const element = elementAt(root.current, fault?.path ?? []);
    unfold(element);
    setFaultAt(element?.dataset.path);
  }, [fault, value]);

  useEffect(() => {
    const element = wanted && elementAt(root.current, wanted.path);
    unfold(element);
    const control = element?.querySelector<HTMLElement>(
      element.matches('section')
        ? ':scope > * > .bench-add, :scope > .bench-add, input'
        : 'input, select',
    );
    control?.focus();
    if (control instanceof HTMLInputElement && !element?.matches('section')) control.select();
  }, [wanted]);

  const editing: Editing = {
    ...{ data: value, stops, fault, faultAt, faultId: useId() },
    change: history.change,
    endGesture: history.endGesture,
    set: (path, next, gesture) => history.change(setAt(value, path, next), gesture),
    focus: (path) => setWanted({ path }),
  };
  const [hasBeam, hasSection, hasFrame] = ['beam', 'section', 'frame'].map(
    (key) => getAt(value, [key]) !== undefined,
  );
  return (
    <EditingContext value={editing}>
      <div className="bench" ref={root} data-fresh={isFresh}>
        <Toolbar {...history} />
        <div className="bench-side">
          <div className="bench-figure">
            <Stage figure={preview?.figure} isOld={isFigureOld || isUnreachable} stage={stage} />
          </div>
          {hasBeam && <Palette stage={stage} />}
          <Status {...previewed} />
          {actions}
          <div className={isUnreachable ? 'bench-results bench-old' : 'bench-results'}>
            {preview?.results}
            {diagrams && <DiagramPanel initial={diagrams} fetchValues={async () => diagrams} />}
          </div>
        </div>
        <div className="bench-form">
          {hasBeam && <BeamForm />}
          {hasFrame && <FrameForm />}
          {hasSection && <SectionForm />}
          <GivenForm symbols={preview?.symbols ?? []} />
          <QuestionsForm />
          {hasBeam && !hasSection && <SectionForm />}
          <RestForm />
        </div>
        {children && <div className="bench-after">{children}</div>}
      </div>
    </EditingContext>
  );
}
