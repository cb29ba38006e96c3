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
import { asFault, loadProblem } from './files';
import { errorToJson, solutionToJson } from './json';
import { errorToText, solutionToText } from './terminal';

export const solveCommand: Command = {
  usage: 'solve FILE... [--method M] [--json]',
  summary: 'Print the worked solution of each problem file.',
  details: [
    `--method M        ${ALL_METHODS.join(', ')}`,
    CONVENTION_HELP,
    SEED_HELP,
    '--coordinates own give each segment its own origin and direction',
    `--diagrams D      also build the shear and moment diagrams, by ${DIAGRAM_ROUTES.join(' or ')}`,
    '--json            one line of JSON for each file',
  ],
  flags: {
    method: { type: 'string' },
    convention: { type: 'string' },
    coordinates: { type: 'string' },
    diagrams: { type: 'string' },
    seed: { type: 'string' },
    json: { type: 'boolean' },
  },
  run(files, flags, { out, err }) {
    if (!files.length) throw new UsageError('Name a problem file.');
    const options = {
      method: oneOf(flags, 'method', ALL_METHODS),
      convention: conventionOf(flags),
      coordinates: oneOf(flags, 'coordinates', ['own'] as const),
      diagrams: oneOf(flags, 'diagrams', DIAGRAM_ROUTES),
    };
    let exitCode = 0;
    files.forEach((file, index) => {
      try {
        const solution = solve(loadProblem(file, flags.seed as string | undefined), options);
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
