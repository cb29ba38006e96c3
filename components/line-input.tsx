'use client';

import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import type { Keyboard } from './maths-keyboard';

export interface Preview {
  /** How the answer is read, typeset. */
  readonly read?: ReactNode;
  readonly fault?: string;
}

interface Props {
  readonly id: string;
  readonly input: RefObject<HTMLInputElement | null>;
  readonly initial?: string;
  readonly hint: string;
  /** As LaTeX, for the maths keyboard. */
  readonly symbols: readonly string[];
  /** Once a line is marked, its reading replaces the preview. */
  readonly marked?: Preview & { readonly verdict: string };
  /** Absent in an exam, where a line has no Check button. */
  readonly isBusy?: boolean;
  /** Why the line as saved could not be marked. */
  readonly fault?: string;
  /** True where one box follows another, so that the keyboard stays open between them. */
  readonly isInSeries?: boolean;
  readonly preview: (text: string) => Promise<Preview>;
  readonly edit: () => void;
}

const PAUSE_MS = 350;
const preference = { isTypeset: false };

/** A box for one line of mathematics and its Check button, with a preview of how the line is read. */
export function LineInput({
  id,
  input,
  initial,
  hint,
  symbols,
  marked,
  isBusy,
  fault,
  isInSeries,
  preview,
  edit,
}: Props): ReactNode {
  const [previewed, setPreviewed] = useState<Preview>();
  const [isTypeset, setTypeset] = useState(false);
  const [hasFailed, setFailed] = useState(false);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  const host = useRef<HTMLDivElement>(null);
  const keyboard = useRef<Keyboard>(undefined);
  const toggle = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isInSeries && preference.isTypeset) toggle.current?.click();
    return () => keyboard.current?.close();
  }, [isInSeries]);

  function changed(): void {
    const text = input.current?.value ?? '';
    edit();
    clearTimeout(pause.current);
    if (!text.trim()) return setPreviewed(undefined);
    pause.current = setTimeout(async () => {
      const result = await preview(text).catch(() => undefined);
      if (input.current?.value === text) setPreviewed(result);
    }, PAUSE_MS);
  }

  async function toggleKeyboard(): Promise<void> {
    keyboard.current?.close();
    keyboard.current = undefined;
    const loaded = isTypeset ? undefined : await import('./maths-keyboard').catch(() => undefined);
    setFailed(!isTypeset && !loaded);
    setTypeset(!!loaded);
    Object.assign(preference, { isTypeset: !!loaded });
    const box = input.current;
    if (!loaded || !box || !host.current) return;
    host.current.hidden = false;
    keyboard.current = loaded.openKeyboard(host.current, {
      label: box.labels?.[0]?.innerText ?? '',
      symbols,
      // Plain text does not group as LaTeX does, so only LaTeX is carried over.
      text: box.value.includes('\\') ? box.value : '',
      change(latex) {
        box.value = latex;
        changed();
      },
      submit: () => box.form?.requestSubmit(),
    });
  }

  const { read } = marked ?? previewed ?? {};
  return (
    <>
      <div className="answer-row">
        <input
          id={id}
          ref={input}
          type="text"
          hidden={isTypeset}
          defaultValue={initial}
          onInput={() => {
            // While the box is hidden, only a pick on the figure can fill it.
            if (isTypeset) void toggleKeyboard();
            changed();
          }}
          aria-describedby={`${id}-hint`}
          aria-invalid={marked && marked.verdict !== 'correct'}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
        />
        <div className="typeset-input" ref={host} hidden={!isTypeset} />
        {isBusy !== undefined && (
          <button className="button" aria-busy={isBusy}>
            Check
          </button>
        )}
      </div>
      <p className="hint">
        <span id={`${id}-hint`}>{hint}</span>{' '}
        <button type="button" className="link" ref={toggle} onClick={toggleKeyboard}>
          {isTypeset ? 'Plain text' : 'Maths keyboard'}
        </button>
        {hasFailed && (
          <span role="alert"> The keyboard did not load. Plain text works as well.</span>
        )}
      </p>
      {read && (
        <p className="read-as">
          <span className="quiet">Read as</span> {read}
        </p>
      )}
      {!marked && (previewed?.fault || fault) && (
        <p className="quiet">Not readable yet. {previewed?.fault ?? fault}</p>
      )}
    </>
  );
}

/** Selects the character at which a line could not be read. */
export function pointAt(input: HTMLInputElement | null, column?: number): void {
  if (!column) return;
  input?.focus();
  input?.setSelectionRange(column - 1, column);
}
