import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Host from '../server/host';
import type { Flags, Output } from './command';

export const DATA_HELP = '--data DIR        default ./data';

/**
 * Runs a command that needs the database. That part is bundled apart, so that the other commands
 * never load Next or Prisma. A fault is one sentence, and the exit code 1.
 */
export async function withHost(
  flags: Flags,
  { err }: Output,
  work: (host: typeof Host, site: Host.Site) => Promise<void>,
): Promise<number> {
  const root = resolve(import.meta.dirname, '..');
  const host: typeof Host = await import(pathToFileURL(resolve(root, 'dist/host.js')).href);
  try {
    await work(host, {
      root,
      data: resolve(`${flags.data ?? 'data'}`),
      postgres: process.env.DATABASE_URL?.trim(),
    });
    return 0;
  } catch (error) {
    // The other bundle has its own copy of the class.
    if ((error as Error).name !== 'FlexureError') throw error;
    err((error as Error).message);
    return 1;
  }
}
