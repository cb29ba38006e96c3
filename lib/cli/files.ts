import { closeSync, openSync, readSync } from 'node:fs';
import { FlexureError } from '../errors';
import { LIMITS } from '../problem/limits';
import type { Problem } from '../problem/model';
import { readProblem } from '../problem/read-problem';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. Check its name.',
  EISDIR: 'This is a folder. Name the files in it.',
  EACCES: 'You may not read this file.',
};

const usual = Buffer.allocUnsafe(LIMITS.fileBytes + 1);

/** One byte past the limit is enough to refuse a file, so even an endless one is not read through. */
function readBounded(file: string, most: number): Uint8Array {
  const buffer = most === LIMITS.fileBytes ? usual : Buffer.allocUnsafe(most + 1);
  const descriptor = openSync(file, 'r');
  try {
    let length = 0;
    for (let count = 1; count && length < buffer.length; length += count) {
      count = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes last only until the next file is read. */
export function loadBytes(file: string, most: number = LIMITS.fileBytes): Uint8Array {
  try {
    return readBounded(file, most);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FlexureError('invalid', REASONS[code] ?? `The file cannot be read: ${message}`);
  }
}

export function loadProblem(file: string, seed?: string): Problem {
  return readProblem(loadBytes(file), seed);
}

/** A bug in one file's solution is reported for that file, and does not stop the rest. */
export function asFault(error: unknown): FlexureError {
  if (error instanceof FlexureError) return error;
  const cause = error instanceof Error ? error.message : `${error}`;
  return new FlexureError(
    'internal',
    `Flexure went wrong on this problem (${cause}). Please report it, with the file.`,
  );
}
