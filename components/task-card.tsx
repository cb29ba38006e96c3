'use client';

import { type FormEvent, type ReactNode, useEffect, useId, useRef } from 'react';
import type { Spot } from '@/lib/tutor/guide/prompts';
import { ConditionPicker } from './condition-picker';
import { LineInput, pointAt, type Preview } from './line-input';
import { useSpotlight } from './spotlight';
import { Verdict, type VerdictKind } from './verdict';

/** All that the browser has of the task in hand. */
export interface TaskView {
  readonly key: string;
  readonly number: number;
  readonly title: string;
  readonly marks: string;
  /** The lines of this step that are done already. */
  readonly before: ReactNode;
  readonly prompt: ReactNode;
  readonly forms: string;
  readonly symbols: readonly string[];
  readonly figure?: ReactNode;
  readonly options?: readonly string[];
  readonly spots?: readonly Spot[];
  readonly hints: readonly ReactNode[];
  /** What the button for more help says. */
  readonly help: string;
  /** The last wrong answer, and whether the working could go on from it. */
  readonly last?: string;
  readonly canGoOn: boolean;
}

export interface Marked extends Preview {
  readonly verdict: VerdictKind;
  readonly message: string;
  readonly column?: number;
  readonly figure?: ReactNode;
}

interface Props {
  readonly task: TaskView;
  readonly marked?: Marked;
  readonly isBusy: boolean;
  /** False as the page loads, when taking the focus would skip the statement. */
  readonly takesFocus: boolean;
  readonly move: (kind: 'answer' | 'hint' | 'go-on', text?: string) => void;
  readonly preview: (text: string) => Promise<Preview>;
  readonly edit: () => void;
}

export function TaskCard({
  task,
  marked,
  isBusy,
  takesFocus,
  move,
  preview,
  edit,
}: Props): ReactNode {
  const id = useId();
  const card = useRef<HTMLLIElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const { light } = useSpotlight();
  useEffect(() => void (card.current && light(card.current)), [light, task.marks]);
  useEffect(() => {
    if (!takesFocus) return;
    card.current?.querySelector('input')?.focus({ preventScroll: true });
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [takesFocus]);
  useEffect(() => pointAt(input.current, marked?.column), [marked]);

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const text = task.options
      ? new FormData(event.currentTarget).getAll('option').join('; ')
      : (input.current?.value ?? '');
    // A second press on the same answer is not a second attempt.
    if (marked?.verdict !== 'incorrect' || text.trim() !== task.last) move('answer', text);
  }

  function pick(text: string): void {
    if (!input.current) return;
    input.current.value = text;
    input.current.focus();
    input.current.dispatchEvent(new Event('input', { bubbles: true }));
  }

  return (
    <li className="step task" data-marks={task.marks} ref={card}>
      <h3>
        <span className="step-number">{task.number}</span> {task.title}
      </h3>
      {task.before}
      <form className="answer" data-verdict={marked?.verdict} onSubmit={send}>
        {task.options ? (
          <fieldset onChange={edit}>
            <legend>
              {task.prompt} <span className="quiet">{task.forms}</span>
            </legend>
            {task.options.map((option) => (
              <label key={option}>
                <input
                  type="checkbox"
                  name="option"
                  value={option}
                  defaultChecked={task.last?.split('; ').includes(option)}
                />{' '}
                {option}
              </label>
            ))}
            <button className="button" aria-busy={isBusy}>
              Check
            </button>
          </fieldset>
        ) : (
          <>
            <label htmlFor={id}>{task.prompt}</label>
            {task.spots?.length ? (
              <ConditionPicker figure={task.figure} spots={task.spots} pick={pick} />
            ) : (
              task.figure
            )}
            <LineInput
              id={id}
              input={input}
              initial={task.last}
              hint={task.forms}
              {...{ marked, isBusy, preview, edit }}
              symbols={task.symbols}
              isInSeries
            />
          </>
        )}
        <div role="status">
          {marked && <Verdict verdict={marked.verdict}>{marked.message}</Verdict>}
        </div>
        {marked?.figure}
      </form>
      <div className="hints" aria-live="polite">
        {task.hints}
      </div>
      <p className="task-actions">
        <button className="button plain" onClick={() => move('hint')}>
          {task.help}
        </button>
        {task.canGoOn && (
          <button className="button plain" onClick={() => move('go-on')}>
            Go on from my answer
          </button>
        )}
      </p>
    </li>
  );
}
