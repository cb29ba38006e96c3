export type ErrorCode =
  | 'invalid'
  | 'unstable'
  | 'ambiguous-order'
  | 'no-solution'
  | 'too-large'
  | 'method-not-applicable'
  | 'unsupported'
  | 'mismatch'
  | 'internal';

/** Keys and list indices from the top of a problem file down to one value. */
export type Path = readonly (string | number)[];

export interface Place {
  readonly path?: Path;
  readonly line?: number;
  /** From 1, within the text of one value or answer. */
  readonly column?: number;
}

/** A fault in what a person gave us. Anything else that is thrown is a bug. */
export class FlexureError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
    this.name = 'FlexureError';
  }
}

/** Runs `work`, and gives `path` to any fault that does not yet know where it is. */
export function at<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FlexureError) || error.place.path) throw error;
    throw new FlexureError(error.code, error.message, { ...error.place, path });
  }
}

export function formatPath(path: Path): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key))
    .join('');
}

/** There is no such thing, or the visitor may not have it. They are not told which. */
export class Forbidden extends Error {}
