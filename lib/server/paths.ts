import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

// `serve` sets FLEXURE_ROOT before it starts Next, whose pages are bundled apart from it.

export function packageRoot(): string {
  return process.env.FLEXURE_ROOT ?? process.cwd();
}

/** Of the SQLite file in a data folder. */
export function databaseUrl(folder = 'data'): string {
  return pathToFileURL(join(folder, 'flexure.db')).href;
}
