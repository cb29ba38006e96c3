import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const ROOT = 'content/problems';

/** The problems that ship. */
export const SHIPPED = readdirSync(ROOT, { recursive: true })
  .filter((path) => path.endsWith('.yaml'))
  .sort()
  .map((path) => ({
    slug: basename(path, '.yaml'),
    folder: dirname(path),
    text: readFileSync(join(ROOT, path), 'utf8'),
  }));
