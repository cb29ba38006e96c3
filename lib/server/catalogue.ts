import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { capitalised } from '../derivation/prose';
import { FlexureError } from '../errors';
import { type Solution, solve, type SolveOptions } from '../mechanics/beam/solve';
import { DEFAULT_CONVENTION } from '../problem/convention';
import type { Problem } from '../problem/model';
import { readProblem } from '../problem/read-problem';

/** One problem file. Its solutions are kept, since every student of it needs the same ones. */
export class Entry {
  readonly slug: string;
  readonly group: string;
  readonly problem: Problem;
  private readonly solutions = new Map<string, Solution>();

  constructor(file: string, source: Uint8Array) {
    this.slug = basename(file).replace(/\.ya?ml$/, '');
    const folder = dirname(file) === '.' ? 'other problems' : basename(dirname(file));
    this.group = capitalised(folder.replace(/^\d+-/, '').replaceAll('-', ' '));
    this.problem = readProblem(source);
    this.solution();
  }

  get title(): string {
    return this.problem.title || capitalised(this.slug.replaceAll('-', ' '));
  }

  solution(options: SolveOptions = {}): Solution {
    const { method, convention = DEFAULT_CONVENTION, coordinates, diagrams } = options;
    const key = [method, convention.id, coordinates, diagrams].join(' ');
    const solution = this.solutions.get(key) ?? solve(this.problem, options);
    this.solutions.set(key, solution);
    return solution;
  }
}

/** The problems in a folder. A file that is added or changed is read afresh; a faulty one is left out. */
export class Catalogue {
  private readonly known = new Map<string, { stamp: number; entry?: Entry }>();

  constructor(
    private readonly folder: string,
    private readonly report: (message: string) => void,
  ) {}

  /** Folder by folder, the shortest solutions first. */
  list(): Entry[] {
    const files = this.files().filter(
      (file, k, all) => all.findIndex((other) => basename(other) === basename(file)) === k,
    );
    const entries = files.flatMap((file) => this.load(file) ?? []);
    const groups = [...new Set(entries.map(({ group }) => group))];
    const rank = (entry: Entry): number =>
      groups.indexOf(entry.group) * 1e6 + entry.solution().steps.length;
    return entries.sort((a, b) => rank(a) - rank(b));
  }

  find(slug: string): Entry | undefined {
    const file = this.files().find((name) => basename(name).replace(/\.ya?ml$/, '') === slug);
    return file === undefined ? undefined : this.load(file);
  }

  private files(): string[] {
    return readdirSync(this.folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.ya?ml$/.test(name))
      .sort();
  }

  private load(file: string): Entry | undefined {
    const path = join(this.folder, file);
    const stamp = statSync(path).mtimeMs;
    if (this.known.get(file)?.stamp !== stamp) {
      this.known.set(file, { stamp });
      try {
        this.known.set(file, { stamp, entry: new Entry(file, readFileSync(path)) });
      } catch (error) {
        const line =
          error instanceof FlexureError && error.place.line ? `:${error.place.line}` : '';
        this.report(`${path}${line} is left out: ${(error as Error).message}`);
      }
    }
    return this.known.get(file)?.entry;
  }
}
