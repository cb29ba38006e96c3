import { FlexureError } from '../errors';
import type { Solution } from '../mechanics/solution';
import { solve } from '../mechanics/solve';
import { ALL_METHODS } from '../problem/syllabus';
import { quoted, suggest } from '../problem/validate';
import { Course, type StepJudgement } from '../tutor/guide/course';
import { judge } from '../tutor/judge';
import { checkWorking, summariseWorking } from '../tutor/working/check-working';
import {
  type Command,
  CONVENTION_HELP,
  conventionOf,
  oneOf,
  type Output,
  SEED_HELP,
  UsageError,
} from './command';
import { asFault, loadProblem } from './files';
import { errorToJson } from './json';
import { errorToText, printable } from './terminal';

type Verdict = Pick<StepJudgement, 'verdict' | 'diagnosis' | 'message' | 'column'>;

/** A question, or failing that a task of guided practice, by its key or its step. */
export function judgeFor(solution: Solution, id: string): (text: string) => Verdict {
  const answer = solution.answers.find(({ question }) => question.id === id);
  if (answer) return (text) => judge(solution, answer, text);
  const course = Course.of(solution);
  const task = course.tasks.find(({ key, step }) => key === id || step.id === id);
  if (task) return (text) => course.judge(task, text);
  const ids = solution.answers.map(({ question }) => question.id);
  throw new FlexureError('invalid', `There is no question ${quoted(id)}. ${suggest(id, ids)}`, {
    path: ['find'],
  });
}

function printAnswers(
  mark: (text: string) => Verdict,
  answers: readonly string[],
  isJson: boolean,
  { out }: Output,
): void {
  for (const answer of answers) {
    const { verdict, diagnosis, message, column } = mark(answer);
    const detail = diagnosis ? ` (${diagnosis})` : column ? ` (at character ${column})` : '';
    if (isJson) out(JSON.stringify({ answer, verdict, diagnosis, message, column }));
    else out(printable(`${answer.slice(0, 200)}: ${verdict}${detail}. ${message}`));
  }
}

function printWorking(
  solution: Solution,
  lines: readonly string[],
  isJson: boolean,
  { out }: Output,
): void {
  const marked = checkWorking(solution, lines.join('\n'));
  for (const { line, text, mark, message } of marked.lines) {
    if (isJson) out(JSON.stringify({ line, text, mark, message }));
    else
      out(
        printable(`${line}. ${text.slice(0, 200)}: ${mark.replace('-', ' ')}. ${message}`.trim()),
      );
  }
  if (!isJson) out(summariseWorking(marked));
}

export const checkCommand: Command = {
  usage: 'check FILE ID [--json] -- ANSWER...',
  summary: 'Judge each answer to the question ID, as the web app would.',
  details: [
    CONVENTION_HELP,
    SEED_HELP,
    '--method M        the method whose steps ID may also name',
    '--working         in place of ID: mark the answers as the lines of one working',
    '--json            one line of JSON for each answer',
  ],
  flags: {
    convention: { type: 'string' },
    method: { type: 'string' },
    working: { type: 'boolean' },
    seed: { type: 'string' },
    json: { type: 'boolean' },
  },
  run([file, ...rest], flags, output) {
    if (rest.length < (flags.working ? 1 : 2))
      throw new UsageError('Name a problem file and a question, then give an answer after --.');
    const options = {
      convention: conventionOf(flags),
      method: oneOf(flags, 'method', ALL_METHODS),
    };
    try {
      const solution = solve(loadProblem(file, flags.seed as string | undefined), options);
      if (flags.working) printWorking(solution, rest, !!flags.json, output);
      else printAnswers(judgeFor(solution, rest[0]), rest.slice(1), !!flags.json, output);
      return 0;
    } catch (error) {
      if (flags.json)
        output.out(JSON.stringify({ file, ok: false, error: errorToJson(asFault(error)) }));
      else output.err(errorToText(file, asFault(error)));
      return 1;
    }
  },
};
