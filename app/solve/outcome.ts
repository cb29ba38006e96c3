import type { Outcome } from '@/components/workbench/preview';
import { FlexureError } from '@/lib/errors';

/** Next hides the message of what an action throws, so a refusal is returned. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    const { line } = error.place;
    return { refusal: line ? `Line ${line}: ${error.message}` : error.message };
  }
}
