'use client';

import { useRouter } from 'next/navigation';
import { type FormEvent, type ReactNode, useState, useTransition } from 'react';
import { failureOf } from '../messages';

/** What a form's action comes to. */
export interface Outcome {
  readonly fault?: string;
  readonly done?: ReactNode;
  readonly goTo?: string;
}

interface Props {
  readonly action: (form: FormData) => Promise<Outcome>;
  readonly submit: string;
  /** For a screen reader, where several buttons say the same. */
  readonly label?: string;
  readonly tone?: 'primary' | 'plain';
  /** Asked first, before something that cannot be undone. */
  readonly confirm?: string;
  readonly className?: string;
  readonly children?: ReactNode;
}

/** Unlike a plain form action, this keeps what was typed when the action refuses it or the network fails. */
export function ActionForm({
  action,
  submit,
  label,
  tone,
  confirm,
  className = 'form',
  children,
}: Props): ReactNode {
  const router = useRouter();
  const [outcome, setOutcome] = useState<Outcome>({});
  const [isBusy, start] = useTransition();

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isBusy || (confirm && !window.confirm(confirm))) return;
    const form = new FormData(event.currentTarget);
    start(async () => {
      const result = await action(form).catch((error): Outcome => ({ fault: failureOf(error) }));
      setOutcome(result);
      if (result.goTo) start(() => router.push(result.goTo!));
      if (!result.fault) router.refresh();
    });
  }

  return (
    <form className={className} method="post" onSubmit={send}>
      {children}
      <button className={`button ${tone ?? ''}`} aria-label={label} aria-busy={isBusy}>
        {submit}
      </button>
      <div role="status">
        {outcome.fault ? <p className="fault-note">{outcome.fault}</p> : outcome.done}
      </div>
    </form>
  );
}
