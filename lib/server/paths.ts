import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

// `serve` sets these before it starts Next, whose pages are bundled apart from it.

export function packageRoot(): string {
  return process.env.FLEXURE_ROOT ?? process.cwd();
}

export function databaseUrl(folder = process.env.FLEXURE_DATA ?? 'data'): string {
  return pathToFileURL(join(folder, 'flexure.db')).href;
}
