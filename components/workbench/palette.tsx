import { type PointerEvent, type ReactNode, type RefObject, useRef, useState } from 'react';
import { SupportSymbol } from '../figure/supports';
import { useEditing } from './editing';
import { append, freePlace, freshFields, nearest } from './fresh';
import { LOADS, SUPPORTS } from './specs';
import { fractionAt } from './stage';

const TOOLS = [
  { list: 'loads', type: 'point', name: 'Point load', icon: 'M0 -2V28M-6 18l6 10l6 -10' },
  {
    list: 'loads',
    type: 'distributed',
    name: 'Distributed',
    icon: 'M-13 26V4h26v22M0 4v22M-17 19l4 7l4 -7M-4 19l4 7l4 -7M9 19l4 7l4 -7',
  },
  {
    list: 'loads',
    type: 'couple',
    name: 'Couple',
    icon: 'M8 23A12 12 0 1 0 -12 14M-17 7l5 8l7 -6',
  },
  { list: 'supports', type: 'pin', name: 'Pin' },
  { list: 'supports', type: 'roller', name: 'Roller' },
  {
    list: 'supports',
    type: 'fixed',
    name: 'Fixed',
    icon: 'M-6 -2v32M-6 14h22M-6 0l-7 6M-6 8l-7 6M-6 16l-7 6M-6 24l-7 6',
  },
  {
    list: 'hinges',
    type: 'hinge',
    name: 'Hinge',
    icon: 'M-17 14h11a6 6 0 1 0 12 0a6 6 0 1 0 -12 0M6 14h11',
  },
] as const;

type Tool = (typeof TOOLS)[number];

function Icon({ tool }: { tool: Tool }): ReactNode {
  return (
    <svg viewBox="-18 -4 36 36" aria-hidden="true" data-of={tool.list}>
      {'icon' in tool ? <path d={tool.icon} /> : <SupportSymbol id="" type={tool.type} at={0} />}
    </svg>
  );
}

/** Parts to add: by a press, to a free place, or by a drag onto the beam. */
export function Palette({ stage }: { stage: RefObject<HTMLElement | null> }): ReactNode {
  const { data, stops, change } = useEditing();
  const [carried, setCarried] = useState<{ tool: Tool; x: number; y: number }>();
  const origin = useRef<{ x: number; y: number }>(undefined);
  const wasDragged = useRef(false);

  function add({ list, type }: Tool, at?: number): void {
    const near = (shift: number): string | undefined =>
      at === undefined ? undefined : nearest(stops, Math.max(0, Math.min(1, at)) + shift)?.text;
    const place = near(0) ?? freePlace(data, stops, list);
    const stretch = type === 'distributed' && near(0) && { from: near(-1 / 6), to: near(1 / 6) };
    const kind = (list === 'loads' ? LOADS : SUPPORTS)[type];
    const item = kind ? { type, ...freshFields(data, type, kind, place), ...stretch } : place;
    change(append(data, ['beam', list], item));
  }

  function carry(tool: Tool, { clientX: x, clientY: y }: PointerEvent): void {
    const from = origin.current;
    if (from && (carried || Math.hypot(x - from.x, y - from.y) > 8)) setCarried({ tool, x, y });
  }

  function drop({ type, clientX, clientY }: PointerEvent): void {
    origin.current = undefined;
    wasDragged.current = !!carried;
    setCarried(undefined);
    if (!carried || !stage.current || type !== 'pointerup') return;
    const { left, right, top, bottom } = stage.current.getBoundingClientRect();
    if (clientX > left && clientX < right && clientY > top && clientY < bottom)
      add(carried.tool, fractionAt(stage.current, clientX));
  }

  return (
    <div className="bench-palette" role="group" aria-label="Add to the beam">
      {TOOLS.map((tool) => (
        <button
          key={tool.type}
          type="button"
          onPointerDown={({ currentTarget, pointerId, clientX: x, clientY: y, button }) => {
            if (button) return;
            currentTarget.setPointerCapture(pointerId);
            origin.current = { x, y };
          }}
          onPointerMove={(event) => carry(tool, event)}
          onPointerUp={drop}
          onPointerCancel={drop}
          onClick={({ detail }) => {
            // A drag ends with a click too. One from the keyboard has no detail.
            if (!detail || !wasDragged.current) add(tool);
          }}
        >
          <Icon tool={tool} />
          {tool.name}
        </button>
      ))}
      {carried && (
        <span className="bench-carried" style={{ left: carried.x, top: carried.y }}>
          <Icon tool={carried.tool} />
        </span>
      )}
    </div>
  );
}
