import { type ReactNode, useState } from 'react';
import { formatPath, type Path } from '@/lib/errors';
import { getAt, listOf, setAt } from '@/lib/problem/paths';
import { FaultNote, useEditing } from './editing';
import { append } from './fresh';

/** A heading, and the fields under it. */
export function Group({
  title,
  path,
  children,
}: {
  title: string;
  path: Path;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="bench-group" data-path={formatPath(path)}>
      <h2>{title}</h2>
      <FaultNote paths={[path]} />
      {children}
    </section>
  );
}

/** It opens when it comes to hold something, and never shuts under someone's hands. */
export function Fold({
  summary,
  isUsed,
  children,
}: {
  summary: string;
  isUsed: boolean;
  children: ReactNode;
}): ReactNode {
  const [wasUsed, setUsed] = useState(isUsed);
  if (isUsed && !wasUsed) setUsed(true);
  return (
    <details className="bench-fold" open={wasUsed}>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}

interface RowProps {
  readonly path: Path;
  readonly name: string;
  /** True when the row is one field, which then shows the fault. */
  readonly isOneValue?: boolean;
  readonly children: ReactNode;
}

/** One item of a list or a map, which can be removed. */
export function Row({ path, name, isOneValue, children }: RowProps): ReactNode {
  const { data, change, focus } = useEditing();

  function remove(): void {
    const parent = path.slice(0, -1);
    const rest = setAt(data, path, undefined);
    const isEmpty = !Object.keys(getAt(rest, parent) ?? {}).length;
    change(isEmpty ? setAt(rest, parent, undefined) : rest);
    focus(parent);
  }

  return (
    <div
      className="bench-row"
      role="group"
      aria-label={name}
      data-path={isOneValue ? undefined : formatPath(path)}
    >
      <div className="bench-fields">
        {children}
        {!isOneValue && <FaultNote paths={[path]} />}
      </div>
      <button
        type="button"
        className="bench-remove"
        aria-label={`Remove ${name}`}
        title="Remove"
        onClick={remove}
      >
        ×
      </button>
    </div>
  );
}

/** Adds something, and moves the focus to it. `add` returns the new data and the thing's path. */
export function AddButton({
  noun,
  add,
}: {
  noun: string;
  add: () => readonly [unknown, Path];
}): ReactNode {
  const { change, focus } = useEditing();
  return (
    <button
      type="button"
      className="button plain bench-add"
      onClick={() => {
        const [next, path] = add();
        change(next);
        focus(path);
      }}
    >
      <span aria-hidden="true">+ </span>Add a {noun}
    </button>
  );
}

interface ListProps {
  readonly path: Path;
  /** “Load”, for “Load 2” and “Add a load”. */
  readonly noun: string;
  readonly isOneValue?: boolean;
  readonly fresh: () => unknown;
  readonly fields: (path: Path) => ReactNode;
}

export function List({ path, noun, isOneValue, fresh, fields }: ListProps): ReactNode {
  const { data } = useEditing();
  const items = listOf(getAt(data, path));
  return (
    <div className="bench-list">
      {items.map((_, k) => (
        <Row key={k} path={[...path, k]} name={`${noun} ${k + 1}`} isOneValue={isOneValue}>
          {fields([...path, k])}
        </Row>
      ))}
      <AddButton
        noun={noun.toLowerCase()}
        add={() => [append(data, path, fresh()), [...path, items.length]]}
      />
    </div>
  );
}
