/** One line of JSON on stderr. Callers pass no secret, and nothing that anyone typed. */
export function log(level: 'info' | 'warn' | 'error', event: string, facts: object = {}): void {
  process.stderr.write(
    `${JSON.stringify({ time: new Date().toISOString(), level, event, ...facts })}\n`,
  );
}

/** An address can hold a one-time link, a class's code, a search or a student's own model. */
export function loggedPath(url = ''): string {
  return url
    .replace(/[?#].*/s, '')
    .replace(/^\/+(welcome|join)\/.*/i, '/$1/…')
    .replace(/own(~|%7E)[^/]*/i, 'own~…')
    .slice(0, 200);
}

/** A message may quote a query's values, so only an error's kind and its place in the code are kept. */
export function logError(error: unknown): void {
  const {
    name,
    code,
    digest,
    stack = '',
  } = Object(error) as Error & { code?: unknown; digest?: unknown };
  const at = stack.split('\n').filter((line) => /^ {4}at .*:\d+\)?$/.test(line));
  log('error', 'fault', { name, code, digest, at: at.slice(0, 8).map((line) => line.trim()) });
}
