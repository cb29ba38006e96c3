import type { ExportProblem } from '@/lib/cli/export';
import { solve } from '@/lib/mechanics/solve';
import { readProblem } from '@/lib/problem/read-problem';
import { figuresOf } from './figures';
import { toLatexDocument } from './latex';
import { toMarkdown } from './markdown';
import { outlineOf } from './outline';

/** The entry of the bundle that `solve --format` and `solve --figures` load. */
export const exportProblem: ExportProblem = (
  source,
  { format, folder, seed, options, root, stem },
) => {
  const solution = solve(readProblem(source, seed), options);
  const blocks = outlineOf(solution, solution.problem.title || 'Worked solution', stem);
  return {
    text:
      format === 'text'
        ? undefined
        : (format === 'latex' ? toLatexDocument : toMarkdown)(blocks, folder),
    figures: folder ? figuresOf(blocks, root) : [],
  };
};
