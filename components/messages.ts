export const UNREACHABLE = 'The server did not answer, so this was not saved. Try again.';
