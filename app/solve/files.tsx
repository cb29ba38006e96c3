import { type ReactNode, useId, useState } from 'react';
import type { Previewed } from '@/components/workbench/use-preview';
import { LIMITS } from '@/lib/problem/limits';
import { openFile } from './actions';
import { useRequest } from './use-request';
import { TOO_LONG } from './ways';

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface Props {
  readonly value: unknown;
  readonly open: (value: unknown) => void;
  readonly previewed: Previewed;
}

/** The model as a link or a file, out and in. */
export function Files({ value, open, previewed: { preview, isFresh, refresh } }: Props): ReactNode {
  const { note, say, send } = useRequest();
  const [pasted, setPasted] = useState('');
  const id = useId();

  async function copyLink(): Promise<void> {
    const latest = isFresh ? preview : await refresh();
    if (!latest) return say('The server did not answer. Download the model instead.', true);
    if (!latest.packed) return say(TOO_LONG, true);
    const link = `${location.origin}/solve?m=${latest.packed}`;
    try {
      await navigator.clipboard.writeText(link);
      return say('The link is copied. It holds the whole model.');
    } catch {
      return say(`Copy this link: ${link}`);
    }
  }

  async function save(): Promise<void> {
    const source = (isFresh ? preview : await refresh())?.source;
    // Only the server writes YAML, but JSON is a problem file too.
    if (source) download('model.yaml', source);
    else download('model.json', JSON.stringify(value, null, 2));
  }

  function read(source: Uint8Array | string, name: string): Promise<void> {
    return send(openFile(source.slice(0, LIMITS.fileBytes + 1)), (data) => {
      open(data);
      return `Opened ${name}. Undo brings back the model that you had.`;
    });
  }

  async function choose(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    try {
      await read(
        new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer()),
        file.name,
      );
    } catch {
      say(`${file.name} cannot be read. Choose it again.`, true);
    }
    input.value = '';
  }

  return (
    <section className="bench-group" aria-labelledby={id}>
      <h2 id={id}>Share or open</h2>
      <div className="bench-buttons">
        <button className="button" onClick={copyLink}>
          Copy the link
        </button>
        <button className="button" onClick={save}>
          Download the model
        </button>
        <label className="button bench-file">
          Open a file
          <input
            type="file"
            accept=".yaml,.yml,.json,.txt"
            onChange={({ target }) => choose(target)}
          />
        </label>
      </div>
      <details className="bench-fold">
        <summary>Paste a problem file</summary>
        <textarea
          aria-label="Problem file"
          rows={8}
          spellCheck={false}
          value={pasted}
          onChange={({ target }) => setPasted(target.value)}
        />
        <button className="button" onClick={() => read(pasted, 'the text')}>
          Open the text
        </button>
      </details>
      {note}
    </section>
  );
}
