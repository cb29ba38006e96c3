import { type FormEvent, type ReactNode, useId, useRef, useState } from 'react';
import type { Outcome } from '@/components/workbench/preview';
import { textAt } from '@/lib/problem/paths';
import type { Saved } from '@/lib/server/saved';
import { deleteFromList, openSaved, renameInList, saveToList } from './actions';
import { useRequest } from './use-request';

function typedName(event: FormEvent<HTMLFormElement>): string {
  event.preventDefault();
  return `${new FormData(event.currentTarget).get('name')}`.trim();
}

interface Props {
  readonly initial: readonly Saved[];
  readonly value: unknown;
  readonly open: (value: unknown) => void;
}

export function SavedList({ initial, value, open }: Props): ReactNode {
  const { note, send } = useRequest();
  const [models, setModels] = useState(initial);
  const [busy, setBusy] = useState<{ id: number; with: 'rename' | 'delete' }>();
  const heading = useRef<HTMLHeadingElement>(null);
  const id = useId();
  const usualName = textAt(value, ['title']).slice(0, 80) || `Model ${models.length + 1}`;

  function rest(): void {
    if (busy) heading.current?.focus();
    setBusy(undefined);
  }

  function update(request: Promise<Outcome<Saved[]>>, said: string): Promise<void> {
    return send(request, (list) => {
      setModels(list);
      rest();
      return said;
    });
  }

  function reopen(model: Saved): Promise<void> {
    return send(openSaved(model.id), (data) => {
      open(data);
      return `Opened “${model.name}”. Undo brings back the model that you had.`;
    });
  }

  function item(model: Saved): ReactNode {
    const cancel = (
      <button
        type="button"
        className="button plain"
        autoFocus={busy?.with === 'delete'}
        onClick={rest}
      >
        Cancel
      </button>
    );
    if (busy?.id !== model.id)
      return (
        <div key="idle" className="bench-buttons">
          <button className="button plain bench-name" onClick={() => reopen(model)}>
            {model.name}
          </button>
          {(['rename', 'delete'] as const).map((action) => (
            <button
              key={action}
              className="button plain"
              aria-label={`${action} ${model.name}`}
              onClick={() => setBusy({ id: model.id, with: action })}
            >
              {action === 'rename' ? 'Rename' : 'Delete'}
            </button>
          ))}
        </div>
      );
    return busy.with === 'rename' ? (
      <form
        className="bench-buttons"
        onSubmit={(event) => update(renameInList(model.id, typedName(event)), 'Renamed.')}
      >
        <input name="name" aria-label="New name" defaultValue={model.name} autoFocus />
        <button className="button">Rename</button>
        {cancel}
      </form>
    ) : (
      <div key="delete" className="bench-buttons">
        <span className="bench-name">Delete “{model.name}” for good?</span>
        <button className="button" onClick={() => update(deleteFromList(model.id), 'Deleted.')}>
          Delete
        </button>
        {cancel}
      </div>
    );
  }

  return (
    <section className="bench-group" aria-labelledby={id}>
      <h2 id={id} ref={heading} tabIndex={-1}>
        My models
      </h2>
      <form
        className="bench-buttons"
        onSubmit={(event) =>
          update(saveToList(typedName(event) || usualName, value), 'Saved, for this browser.')
        }
      >
        <input
          name="name"
          aria-label="Name to save it under"
          placeholder={usualName}
          autoComplete="off"
        />
        <button className="button">Save this model</button>
      </form>
      {note}
      <ul className="bench-saved">
        {models.map((model) => (
          <li key={model.id}>{item(model)}</li>
        ))}
      </ul>
    </section>
  );
}
