import type { ChoiceAsk } from '../../derivation/ask';
import { FlexureError } from '../../errors';
import type { Solution } from '../../mechanics/solution';
import { quoted } from '../../problem/validate';
import { readEquation } from './read-equation';
import { readFunction } from './read-function';
import { readValue } from './read-value';
import type { Reading } from './reading';
import { isFinal, isOnBeam, type Task } from './tasks';

/** The labels that were ticked, with semicolons between. */
function readChoice({ options, diagnosis }: ChoiceAsk, text: string): Reading {
  const all = options();
  const ticked = text
    .split(';')
    .map((label) => label.trim())
    .filter(Boolean);
  const stranger = ticked.find((label) => !all.some((option) => option.label === label));
  if (stranger || !ticked.length)
    throw new FlexureError(
      'invalid',
      `${stranger ? `${quoted(stranger)} is not a choice.` : 'Nothing is ticked.'} Choose from: ${all.map(({ label }) => label).join('; ')}.`,
    );
  const wrong = all.find(({ label, isRight }) => ticked.includes(label) !== isRight);
  return { isRight: !wrong, read: [], clue: () => wrong && { diagnosis, message: wrong.fault } };
}

/** What a line comes to, as an answer to one task of a derivation. */
export function readTask(solution: Solution, task: Task, text: string, isAstray = false): Reading {
  const { ask } = task;
  if (!ask || ask.kind === 'value' || isFinal(task))
    return readValue(solution, task, text, isAstray);
  if (ask.kind === 'choice') return readChoice(ask, text);
  if (!isOnBeam(task)) throw new Error(`The task ${task.key} has no beam.`);
  return ask.kind === 'function' ? readFunction(task, ask, text) : readEquation(task, ask, text);
}
