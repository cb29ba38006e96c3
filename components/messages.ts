export const UNREACHABLE = 'The server did not answer, or could not save this. Try again.';

/** The server refuses too much, or too often, in words of its own. Any other failure has none. */
export function failureOf(error: unknown): string {
  const { message = '' } = Object(error) as Partial<Error>;
  return /^(Too many|A request may hold) /.test(message)
    ? `${message} This was not saved.`
    : UNREACHABLE;
}
