import { DIAGRAM_ROUTES } from '../mechanics/beam/diagram-steps';
import { solve } from '../mechanics/solve';
import { ALL_METHODS } from '../problem/syllabus';
import {
  type Command,
  CONVENTION_HELP,
  conventionOf,
  oneOf,
  SEED_HELP,
  UsageError,
} from './command';
import { type Exporter, FORMATS, loadExporter } from './export';
import { asFault, loadProblem } from './files';
import { errorToJson, solutionToJson } from './json';
import { errorToText, solutionToText } from './terminal';

export const solveCommand: Command = {
  usage: 'solve FILE... [--method M] [--format F] [--figures DIR] [--json]',
  summary: 'Print the worked solution of each problem file.',
  details: [
    `--method M        ${ALL_METHODS.join(', ')}`,
    CONVENTION_HELP,
    SEED_HELP,
    '--coordinates own give each segment its own origin and direction',
    `--diagrams D      also build the shear and moment diagrams, by ${DIAGRAM_ROUTES.join(' or ')}`,
    `--format F        ${FORMATS.join(', ')}`,
    '--figures DIR     write the figures there, as SVG',
    '--json            one line of JSON for each file',
  ],
  flags: {
    method: { type: 'string' },
    convention: { type: 'string' },
    coordinates: { type: 'string' },
    diagrams: { type: 'string' },
    seed: { type: 'string' },
    format: { type: 'string' },
    figures: { type: 'string' },
    json: { type: 'boolean' },
  },
  async run(files, flags, { out, err }) {
    if (!files.length) throw new UsageError('Name a problem file.');
    const options = {
      method: oneOf(flags, 'method', ALL_METHODS),
      convention: conventionOf(flags),
      coordinates: oneOf(flags, 'coordinates', ['own'] as const),
      diagrams: oneOf(flags, 'diagrams', DIAGRAM_ROUTES),
    };
    const seed = flags.seed as string | undefined;
    const folder = flags.figures as string | undefined;
    const format = oneOf(flags, 'format', FORMATS) ?? 'text';
    if (flags.json && flags.format) throw new UsageError('Choose --json or --format, not both.');
    if (folder === '') throw new UsageError('--figures needs a folder.');
    if (format === 'latex' && files.length > 1)
      throw new UsageError('A LaTeX document holds one problem. Name one file.');
    const exporter: Exporter | undefined =
      format !== 'text' || folder
        ? await loadExporter({ format, folder, seed, options })
        : undefined;
    let exitCode = 0;
    files.forEach((file, index) => {
      try {
        const exported = exporter?.(file);
        if (exported) {
          out(`${index ? '\n' : ''}${exported.trimEnd()}`);
          return;
        }
        const solution = solve(loadProblem(file, seed), options);
        if (flags.json) out(JSON.stringify({ file, ok: true, ...solutionToJson(solution) }));
        else
          out(
            `${index ? '\n' : ''}${files.length > 1 ? `== ${file}\n` : ''}${solutionToText(solution)}`,
          );
      } catch (error) {
        exitCode = 1;
        if (flags.json)
          out(JSON.stringify({ file, ok: false, error: errorToJson(asFault(error)) }));
        else err(errorToText(file, asFault(error)));
      }
    });
    return exitCode;
  },
};
