'use client';

import { type ReactNode, useState } from 'react';
import { Editor } from '@/components/workbench/editor';
import type { Preview } from '@/components/workbench/preview';
import { usePreview } from '@/components/workbench/use-preview';
import { setAt, textAt } from '@/lib/problem/paths';
import type { Saved } from '@/lib/server/saved';
import { previewModel } from './actions';
import { Files } from './files';
import { SavedList } from './saved-list';
import { useAddress } from './use-address';
import { Ways } from './ways';

interface Props {
  /** The `m` of the address, and the model in it or why there is none. */
  readonly link: string;
  readonly model: unknown;
  readonly refusal?: string;
  readonly preview: Preview;
  readonly saved: readonly Saved[];
}

export function Workbench({ link, model, refusal, preview, saved }: Props): ReactNode {
  const [first] = useState(model);
  const [value, setValue] = useState(model);
  const previewed = usePreview(value, previewModel, preview);
  useAddress(link, value, setValue, previewed);

  function open(next: unknown): void {
    setValue(next);
    scrollTo({ top: 0 });
  }

  return (
    <>
      {refusal && value === first && (
        <p className="bench-fault" role="alert">
          {refusal}
        </p>
      )}
      {textAt(value, ['statement']) && (
        <p className="notice">
          This file words the problem itself, and those words will not follow your changes.{' '}
          <button
            className="button plain"
            onClick={() => setValue(setAt(value, ['statement'], undefined))}
          >
            Word it from the model
          </button>
        </p>
      )}
      <Editor
        value={value}
        onChange={setValue}
        previewed={previewed}
        actions={<Ways {...previewed} />}
      >
        <SavedList initial={saved} {...{ value, open }} />
        <Files {...{ value, open, previewed }} />
      </Editor>
    </>
  );
}
