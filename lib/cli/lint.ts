import { type Linted, lintProblem, USUAL_SEEDS } from '../tutor/lint';
import { type Command, UsageError } from './command';
import { asFault, loadBytes } from './files';
import { errorToJson } from './json';
import { errorToText, printable } from './terminal';

function lint(file: string, seeds: number): Linted {
  try {
    return lintProblem(loadBytes(file), seeds);
  } catch (error) {
    return { errors: [asFault(error)], warnings: [], compared: 0, variants: 0 };
  }
}

function describe({ compared, variants }: Linted): string {
  const agreed = `${compared} expected ${compared > 1 ? 'answers agree' : 'answer agrees'}`;
  return ['ok', compared && agreed, variants && `${variants} variants are sound`]
    .filter(Boolean)
    .join(', ');
}

export const lintCommand: Command = {
  usage: 'lint FILE... [--json]',
  summary: 'Validate and solve each file, and compare with its “expect”.',
  details: [
    `--seeds N         how many variants to try (${USUAL_SEEDS})`,
    '--json            one line of JSON for each file',
  ],
  flags: { seeds: { type: 'string' }, json: { type: 'boolean' } },
  run(files, flags, { out }) {
    if (!files.length) throw new UsageError('Name a problem file.');
    const seeds = Number(flags.seeds ?? USUAL_SEEDS);
    if (!Number.isInteger(seeds) || seeds < 0) throw new UsageError('--seeds is a whole number.');
    const failures = files.filter((file) => {
      const linted = lint(file, seeds);
      const { errors, warnings } = linted;
      const ok = !errors.length;
      if (flags.json) {
        const all = errors.map(errorToJson);
        out(JSON.stringify({ file, ok, ...(ok ? {} : { error: all[0], errors: all }), warnings }));
      } else {
        errors.forEach((error) => out(errorToText(file, error)));
        warnings.forEach((warning) => out(printable(`${file}: warning: ${warning}`)));
        if (ok) out(printable(`${file}: ${describe(linted)}`));
      }
      return !ok;
    });
    return failures.length ? 1 : 0;
  },
};
