import { FlexureError } from '../errors';
import { solve } from '../mechanics/beam/solve';
import { quoted, suggest } from '../problem/validate';
import { judge } from '../tutor/judge';
import { type Command, CONVENTION_HELP, conventionOf, UsageError } from './command';
import { asFault, loadProblem } from './files';
import { errorToJson } from './json';
import { errorToText, printable } from './terminal';

export const checkCommand: Command = {
  usage: 'check FILE ID [--json] -- ANSWER...',
  summary: 'Judge each answer to the question ID, as the web app would.',
  details: [CONVENTION_HELP, '--json            one line of JSON for each answer'],
  flags: { convention: { type: 'string' }, json: { type: 'boolean' } },
  run([file, id, ...answers], flags, { out, err }) {
    if (!answers.length)
      throw new UsageError('Name a problem file and a question, then give an answer after --.');
    const convention = conventionOf(flags);
    try {
      const solution = solve(loadProblem(file), { convention });
      const target = solution.answers.find(({ question }) => question.id === id);
      if (!target) {
        const ids = solution.answers.map(({ question }) => question.id);
        throw new FlexureError(
          'invalid',
          `There is no question ${quoted(id)}. ${suggest(id, ids)}`,
          { path: ['find'] },
        );
      }
      for (const answer of answers) {
        const { verdict, diagnosis, message, column } = judge(solution, target, answer);
        const detail = diagnosis ? ` (${diagnosis})` : column ? ` (at character ${column})` : '';
        if (flags.json) out(JSON.stringify({ answer, verdict, diagnosis, message, column }));
        else out(printable(`${answer.slice(0, 200)}: ${verdict}${detail}. ${message}`));
      }
      return 0;
    } catch (error) {
      if (flags.json) out(JSON.stringify({ file, ok: false, error: errorToJson(asFault(error)) }));
      else err(errorToText(file, asFault(error)));
      return 1;
    }
  },
};
