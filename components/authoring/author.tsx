'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { FlexureError } from '@/lib/errors';
import { readDocument } from '@/lib/problem/document';
import { patchYaml } from '@/lib/problem/patch';
import { ActionForm, type Outcome } from '../forms/action-form';
import { Field } from '../forms/fields';
import { Editor } from '../workbench/editor';
import type { Preview } from '../workbench/preview';
import { usePreview } from '../workbench/use-preview';
import { SourceBox } from './source-box';
import { TeachingForm, WordsForm } from './teaching-form';
import { type Kept, type Saved, useAutosave } from './use-autosave';

interface Props {
  readonly id: number;
  readonly initial: Kept;
  readonly save: (revision: number, text: string) => Promise<Saved>;
  readonly publish: () => Promise<Outcome>;
  readonly preview: (data: unknown) => Promise<Preview>;
}

interface Written {
  readonly text: string;
  /** Of the last text that was YAML. */
  readonly data: unknown;
  readonly isBroken: boolean;
}

function written(text: string, last: unknown = {}): Written {
  try {
    return {
      text,
      data: JSON.parse(JSON.stringify(readDocument(text).data ?? {})),
      isBroken: false,
    };
  } catch (error) {
    // An anchor can make data that holds itself, which JSON refuses.
    if (error instanceof FlexureError || error instanceof TypeError)
      return { text, data: last, isBroken: true };
    throw error;
  }
}

const UNSAVED: Outcome = { fault: 'The draft is not saved, so this cannot be done yet.' };

/** The text is the draft. The figure and the forms show its data, and write their changes back into it. */
export function Author({ id, initial, preview, ...actions }: Props): ReactNode {
  const router = useRouter();
  const [{ save, publish }] = useState(actions);
  const [{ text, data, isBroken }, setDraft] = useState(() => written(initial.text));
  const { kept, fault, conflict, settle, flush } = useAutosave(text, initial, save);
  const previewed = usePreview(data, preview);
  const change = (next: unknown): void =>
    setDraft({ text: patchYaml(text, data, next), data: next, isBroken: false });
  const { faults, warnings, statement, steps } = kept.review;

  async function openPreview(form: FormData): Promise<Outcome> {
    const [saved, seed] = [await flush(), `${form.get('seed')}`.trim()];
    if (!saved) return UNSAVED;
    if (!saved.review.statement) return { fault: 'Mend the fault in the file first.' };
    if (!/^\d{0,9}$/.test(seed)) return { fault: 'A variant is a whole number.' };
    router.push(`/problems/draft~${id}~${saved.revision}${seed && `~${seed}`}/own`);
    return {};
  }

  return (
    <>
      <div className="author-bar">
        <ActionForm
          action={async () => ((await flush()) ? publish() : UNSAVED)}
          submit="Publish"
          tone="primary"
          className="form inline"
        />
        <ActionForm action={openPreview} submit="Preview as a student" className="form inline">
          <Field label="Variant" name="seed" inputMode="numeric" placeholder="As written" />
        </ActionForm>
        <a className="button plain" href={`/exercises/export?id=${id}`} download>
          Export
        </a>
        <span className={fault ? 'fault-note' : 'quiet'} role="status">
          {fault ?? (conflict ? 'Not saved.' : text === kept.text ? 'Saved.' : 'Saving…')}
        </span>
      </div>
      {conflict && (
        <div className="notice" role="alert">
          <p>This draft has been changed in another tab. Which text do you want to keep?</p>
          <details className="fold">
            <summary>The other tab’s text</summary>
            <pre>{conflict.text}</pre>
          </details>
          <p className="actions">
            <button className="button" onClick={settle}>
              Keep mine
            </button>
            <button className="button" onClick={() => (setDraft(written(conflict.text)), settle())}>
              Take the other
            </button>
          </p>
        </div>
      )}
      <div className="author">
        <div inert={isBroken}>
          <WordsForm {...{ data, change, statement }} />
          <Editor value={data} onChange={change} previewed={previewed} />
          <TeachingForm {...{ data, change, steps }} />
        </div>
        <SourceBox
          {...{ text, faults, warnings }}
          change={(next) => setDraft(written(next, data))}
        />
      </div>
    </>
  );
}
