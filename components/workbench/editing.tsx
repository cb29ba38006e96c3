import { createContext, type ReactNode, useContext } from 'react';
import { formatPath, type Path } from '@/lib/errors';
import { getAt, listOf } from '@/lib/problem/paths';
import type { Stop } from '@/lib/server/ruler';
import type { Fault } from '@/lib/server/workbench';
import type { History } from './use-history';

/** What every part of the editor shares. */
export interface Editing extends Pick<History, 'change' | 'endGesture'> {
  readonly data: unknown;
  readonly stops: readonly Stop[];
  readonly set: (path: Path, value: unknown, gesture?: string) => void;
  /** Gives the focus to the part of the form at this path, once it is there. */
  readonly focus: (path: Path) => void;
  readonly fault?: Fault;
  /** The nearest thing round the fault that the form has. */
  readonly faultAt?: string;
  readonly faultId: string;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  return useContext(EditingContext)!;
}

/** The element for a path, or for the nearest thing round it. Each has its own in `data-path`. */
export function elementAt(root: Element | null, path: Path): HTMLElement | undefined {
  const all = [...(root?.querySelectorAll<HTMLElement>('[data-path]') ?? [])];
  return path
    .map((_, k) => formatPath(path.slice(0, path.length - k)))
    .flatMap((name) => all.filter(({ dataset }) => dataset.path === name))[0];
}

export function unfold(element: Element | undefined): void {
  for (let fold = element?.closest('details'); fold; fold = fold.parentElement?.closest('details'))
    fold.open = true;
}

/** The mend for a fault that no field here can put right: an open order, or a key that the form does not have. */
export function Remedy({ within }: { within: Path }): ReactNode {
  const { fault: { code, path = [] } = {}, data, set, focus } = useEditing();
  if (code === 'ambiguous-order') {
    const added = ['assume', listOf(getAt(data, ['assume'])).length];
    const add = (): void => {
      set(added, '');
      focus(added);
    };
    return (
      <button type="button" className="button plain" onClick={add}>
        Add an assumption
      </button>
    );
  }
  const key = path.at(-1);
  const isStray = path.length > within.length && typeof key === 'string';
  if (!isStray || getAt(data, path) === undefined) return null;
  return (
    <button type="button" className="button plain" onClick={() => set(path, undefined)}>
      Remove “{key}”
    </button>
  );
}

/** The fault, if this is where it belongs. */
export function FaultNote({ paths }: { paths: readonly Path[] }): ReactNode {
  const { fault, faultAt, faultId } = useEditing();
  const path = paths.find((candidate) => formatPath(candidate) === faultAt);
  if (!fault || !path) return null;
  return (
    <p className="bench-fault" id={faultId}>
      {fault.message} <Remedy within={path} />
    </p>
  );
}
