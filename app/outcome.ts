import { notFound } from 'next/navigation';
import type { Outcome } from '@/components/forms/action-form';
import { FlexureError, Forbidden } from '@/lib/errors';

export interface Props<Key extends string = never> {
  readonly params: Promise<Record<Key, string>>;
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** What a visitor may not have is not found. */
export async function allowed<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Forbidden) notFound();
    throw error;
  }
}

/** Runs a form's action. A fault in what was sent comes back as a message. */
export async function outcomeOf(work: () => Promise<Outcome | void>): Promise<Outcome> {
  try {
    return (await allowed(work())) ?? {};
  } catch (error) {
    if (error instanceof FlexureError) return { fault: error.message };
    throw error;
  }
}

/** A row's id, from an address or a browser. */
export function idOf(text: unknown): number {
  return /^\d{1,9}$/.test(`${text}`) ? Number(text) : notFound();
}

export function textOf(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value : '';
}

/** The time of this request. */
export const clock = (): number => Date.now();
