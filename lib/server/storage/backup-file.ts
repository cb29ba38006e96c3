// A backup is a SQLite file with one line after its last page, which SQLite ignores: a checksum of the rest.
// SQLite's own check would pass a file in which a mark had changed. Later versions must read this form.

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { refusal } from '../accounts/actor';

const MARK = '\nflexure-backup sha256 ';
const SEAL_BYTES = MARK.length + 64 + 1;

async function sealOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return `${MARK}${hash.digest('hex')}\n`;
}

/** Windows cannot open a folder, and needs no flush of one. */
export async function flushFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await fs.open(folder);
  await handle.sync().finally(() => handle.close());
}

/** Gives `work` an empty file that only we can read, in `folder`, so that it can be renamed into place. */
export async function withDraft<T>(
  folder: string,
  work: (draft: string) => Promise<T>,
): Promise<T> {
  await fs.mkdir(folder, { recursive: true, mode: 0o700 });
  const scratch = await fs.mkdtemp(join(folder, '.unfinished-'));
  try {
    const draft = join(scratch, 'flexure.db');
    await fs.writeFile(draft, '', { mode: 0o600 });
    return await work(draft);
  } finally {
    // A scratch folder that stays is no reason to report finished work as failed.
    await fs.rm(scratch, { recursive: true, force: true }).catch(() => {});
  }
}

/** `fill` writes a database. The backup appears whole, and on the disk, or not at all. */
export function writeBackup(file: string, fill: (draft: string) => Promise<void>): Promise<void> {
  return withDraft(dirname(file), async (draft) => {
    await fill(draft);
    await fs.appendFile(draft, await sealOf(draft), { flush: true });
    await fs.rename(draft, file);
    await flushFolder(dirname(file));
  });
}

async function sealIn(file: string, size: number): Promise<string> {
  let seal = '';
  for await (const chunk of createReadStream(file, { start: Math.max(0, size - SEAL_BYTES) }))
    seal += chunk;
  return seal;
}

/** Writes a backup's database to `draft`. It is the copy that is checked, since that is what will be used. */
export async function unpackBackup(file: string, draft: string): Promise<void> {
  const stats = await fs.stat(file);
  const seal = stats.isFile() ? await sealIn(file, stats.size) : '';
  if (!seal.startsWith(MARK) || stats.size <= SEAL_BYTES)
    throw refusal(`${file} was not written by “flexure backup”, or has been cut short.`);
  await fs.writeFile(draft, createReadStream(file, { end: stats.size - SEAL_BYTES - 1 }));
  await fs.appendFile(draft, '', { flush: true });
  if (seal !== (await sealOf(draft)))
    throw refusal(`${file} is damaged: it does not match its checksum. Use another backup.`);
}
