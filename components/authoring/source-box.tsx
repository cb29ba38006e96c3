'use client';

import { type ReactNode, useId, useRef } from 'react';
import type { Review } from './use-autosave';

interface Props extends Pick<Review, 'faults' | 'warnings'> {
  readonly text: string;
  readonly change: (text: string) => void;
}

/** The file as text, with numbered lines and each fault at its line. */
export function SourceBox({ text, change, faults, warnings }: Props): ReactNode {
  const [id, box] = [useId(), useRef<HTMLTextAreaElement>(null)];
  const lines = text.split('\n');

  function select(line: number): void {
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    box.current?.focus();
    box.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  }

  return (
    <div className="source">
      <label htmlFor={id}>The problem file</label>
      <div className="source-sheet">
        {/* An unseen copy of the text wraps as the box does, and so carries the numbers and sets the height. */}
        <ol aria-hidden="true">
          {lines.map((line, k) => (
            <li
              key={k}
              className={faults.some((fault) => fault.line === k + 1) ? 'faulty' : undefined}
            >
              <span>{line || ' '}</span>
            </li>
          ))}
        </ol>
        <textarea
          id={id}
          ref={box}
          value={text}
          spellCheck={false}
          autoCapitalize="off"
          aria-invalid={faults.length > 0}
          aria-describedby={`${id}-faults`}
          onChange={({ target }) => change(target.value)}
        />
      </div>
      <div id={`${id}-faults`} className="source-faults" role="status">
        {faults.map(({ line, message }, k) => (
          <p key={k} className="fault-note">
            {line && (
              <button type="button" className="link" onClick={() => select(line)}>
                Line {line}:
              </button>
            )}{' '}
            {message}
          </p>
        ))}
        {warnings.map((warning) => (
          <p key={warning} className="quiet">
            {warning}
          </p>
        ))}
      </div>
    </div>
  );
}
