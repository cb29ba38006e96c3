import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unwatched } from '../algebra/budget';
import { FlexureError } from '../errors';
import { decode } from '../problem/decode';
import { DIFFICULTIES, UNITS } from '../problem/syllabus';
import { Entry } from './entry';
import { log } from './hosting/log';
import { packageRoot } from './paths';

const slugOf = (file: string): string => basename(file).replace(/\.(ya?ml|json)$/i, '');

function rank(entry: Entry): number {
  const { unit = UNITS.length + 1, difficulty = 'standard' } = entry.problem.teaching;
  return unit * 1e7 + DIFFICULTIES.indexOf(difficulty) * 1e6 + entry.source.length;
}

/** The problems in some folders. A file that is added or changed is read afresh; a faulty one is left out. */
export class Catalogue {
  private readonly known = new Map<string, { stamp: number; entry?: Entry }>();
  private paths = new Map<string, string>();

  constructor(
    private readonly folders: readonly string[],
    private readonly report: (message: string) => void,
  ) {}

  /** Unit by unit, the easiest first. They are read, which is quick, but not solved. */
  list(): Entry[] {
    return [...this.scan().values()]
      .flatMap((path) => this.load(path) ?? [])
      .sort((a, b) => rank(a) - rank(b));
  }

  find(slug: string): Entry | undefined {
    const entry = this.load(this.paths.get(slug)) ?? this.load(this.scan().get(slug));
    return (
      entry && this.guarded(this.paths.get(slug)!, () => unwatched(() => entry.solution())) && entry
    );
  }

  /** As `list`, less any that cannot be solved. */
  solved(): Entry[] {
    return this.list().filter(({ slug }) => this.find(slug));
  }

  /** Of two files with one name, the first is kept. */
  private scan(): Map<string, string> {
    const files = this.folders.flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => /\.(ya?ml|json)$/i.test(name) && !/(^|[\\/])\./.test(name))
        .sort()
        .map((name) => join(folder, name)),
    );
    return (this.paths = new Map(files.reverse().map((path) => [slugOf(path), path])));
  }

  private load(path: string | undefined): Entry | undefined {
    if (path === undefined) return undefined;
    const stamp = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (stamp === undefined) return undefined;
    if (this.known.get(path)?.stamp !== stamp) {
      const known: { stamp: number; entry?: Entry } = { stamp };
      this.known.set(path, known);
      known.entry = this.guarded(path, () => new Entry(slugOf(path), decode(readFileSync(path))));
    }
    return this.known.get(path)?.entry;
  }

  /** A file that fails is reported once, and left out until it changes. */
  private guarded<T>(path: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      const line = error instanceof FlexureError && error.place.line ? `:${error.place.line}` : '';
      this.report(`${path}${line} is left out: ${(error as Error).message}`);
      this.known.get(path)!.entry = undefined;
      return undefined;
    }
  }
}

let shipped: Catalogue | undefined;

/** The course's own problems, and those of `serve --content`. */
export function catalogue(): Catalogue {
  const more = process.env.FLEXURE_CONTENT ? [process.env.FLEXURE_CONTENT] : [];
  return (shipped ??= new Catalogue(
    [...more, join(packageRoot(), 'content', 'problems')],
    (message) => log('warn', 'content', { message }),
  ));
}
