import { fileURLToPath } from 'node:url';
import { FlexureError } from '../../errors';
import { refusal } from '../accounts/actor';

export const isPostgres = (url: string): boolean => /^postgres(ql)?:\/\//i.test(url);

/** An unescaped password would be read as a host or a name, and then be shown. So no message quotes the text. */
export function checkedPostgres(url: string): string {
  if (!isPostgres(url))
    throw refusal('DATABASE_URL must start with postgresql://. Unset it to use SQLite.');
  if (!URL.canParse(url) || /^\w+:\/\/[^/?#]*[/?#].*@/s.test(url))
    throw refusal(
      'DATABASE_URL cannot be read. Write it as postgresql://USER:PASSWORD@HOST:PORT/NAME, with any @ / ? # in a part percent-encoded.',
    );
  return url;
}

/** `?schema=` is Prisma's way to name one. */
export const schemaOf = (url: string): string =>
  new URL(url).searchParams.get('schema') || 'public';

/** A database, as a message may name it: with no password. */
export function placeOf(url: string): string {
  if (!isPostgres(url)) return fileURLToPath(url);
  const { host, pathname } = new URL(url);
  return `PostgreSQL at ${host || 'localhost'}${pathname}`;
}

/** Turns a fault of a disk or a driver into one sentence, which starts with `what`. */
export async function explained<T>(what: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FlexureError) throw error;
    throw refusal(`${what}: ${causeOf(error)}.`);
  }
}

export function causeOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return `${message || code}`.split('\n')[0].replace(/\.$/, '');
}

export const quotedName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Such as 20270105T120000123, which sorts and suits any file system. */
export const timeStamp = (): string => new Date().toISOString().replace(/[-:.Z]/g, '');
