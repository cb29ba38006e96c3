import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { capitalised } from '../../derivation/prose';
import { decode } from '../../problem/decode';
import { packageRoot } from '../paths';
import { inFile } from './fault';
import { work, type Worked } from './worked';

export interface StandardCase extends Worked {
  /** The file's name, without the number that orders it. */
  readonly name: string;
  readonly group: string;
}

const FOLDER = join('content', 'cases');
const known = new Map<string, { text: string; worked: Worked }>();

const unnumbered = (name: string): string => name.replace(/^\d+-/, '');

/** In the order of their folders and files. One that has changed is solved afresh. */
export function standardCases(): StandardCase[] {
  return readdirSync(join(packageRoot(), FOLDER), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.yaml') && !basename(file).startsWith('.'))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((file) =>
      inFile(join(FOLDER, file), () => {
        const text = decode(readFileSync(join(packageRoot(), FOLDER, file)));
        if (known.get(file)?.text !== text)
          known.set(file, { text, worked: work({ text, line: 1 }) });
        return {
          ...known.get(file)!.worked,
          name: unnumbered(basename(file, '.yaml')),
          group: capitalised(unnumbered(dirname(file)).replaceAll('-', ' ')),
        };
      }),
    );
}
