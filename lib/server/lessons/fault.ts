import { FlexureError } from '../../errors';

/** Some of a file's text, and the line of the file on which it starts. */
export interface Excerpt {
  readonly text: string;
  readonly line: number;
}

export function faultAt(line: number, message: string): FlexureError {
  return new FlexureError('invalid', message, { line });
}

/** Runs `work` on an excerpt, and counts the line of any fault from the top of the file. */
export function within<T>({ line }: Excerpt, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    throw new FlexureError(error.code, error.message, { line: line + (error.place.line ?? 1) - 1 });
  }
}

/** A fault in a lesson or a standard case. Its message starts with the file and the line. */
export class ContentError extends Error {}

export function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    throw new ContentError(`${file}:${error.place.line ?? 1}: ${error.message}`);
  }
}
