import type { FlexureError } from '../errors';
import { solve } from '../mechanics/beam/solve';
import { checkExpectations } from '../tutor/expectations';
import { type Command, UsageError } from './command';
import { asFault, loadProblem } from './files';
import { errorToJson } from './json';
import { errorToText, printable } from './terminal';

function lint(file: string): {
  errors: FlexureError[];
  warnings: readonly string[];
  compared: number;
} {
  try {
    const solution = solve(loadProblem(file));
    return {
      errors: checkExpectations(solution),
      warnings: solution.warnings,
      compared: solution.problem.expect.size,
    };
  } catch (error) {
    return { errors: [asFault(error)], warnings: [], compared: 0 };
  }
}

export const lintCommand: Command = {
  usage: 'lint FILE... [--json]',
  summary: 'Validate and solve each file, and compare with its “expect”.',
  details: ['--json            one line of JSON for each file'],
  flags: { json: { type: 'boolean' } },
  run(files, flags, { out }) {
    if (!files.length) throw new UsageError('Name a problem file.');
    const failures = files.filter((file) => {
      const { errors, warnings, compared } = lint(file);
      const ok = !errors.length;
      if (flags.json) {
        const all = errors.map(errorToJson);
        out(JSON.stringify({ file, ok, ...(ok ? {} : { error: all[0], errors: all }), warnings }));
      } else {
        errors.forEach((error) => out(errorToText(file, error)));
        warnings.forEach((warning) => out(printable(`${file}: warning: ${warning}`)));
        if (ok)
          out(
            printable(
              `${file}: ok${compared ? `, ${compared} expected ${compared > 1 ? 'answers agree' : 'answer agrees'}` : ''}`,
            ),
          );
      }
      return !ok;
    });
    return failures.length ? 1 : 0;
  },
};
