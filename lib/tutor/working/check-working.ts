import { withBudget } from '../../algebra/budget';
import { capitalised, counted } from '../../derivation/prose';
import { FlexureError } from '../../errors';
import { isBeam } from '../../mechanics/beam/solve';
import type { Solution } from '../../mechanics/solution';
import { plainCharacters } from '../../notation/characters';
import { LIMITS, WORK } from '../../problem/limits';
import { BeamPanel } from './beam-panel';
import {
  type Checker,
  type Marked,
  type MarkedLine,
  type MarkedWorking,
  understood,
} from './marks';
import { modelOf } from './models';
import { NumericChecker } from './numeric/checker';

function checkerFor(solution: Solution): Checker {
  return isBeam(solution)
    ? new BeamPanel(solution)
    : new NumericChecker(solution.problem, modelOf(solution)!);
}

const EQUALS = /[=≈]|\\approx/u;

/** Marks a student's own lines of working, by any route. Past the limit of lines, it throws `too-large`. */
export function checkWorking(solution: Solution, working: string): MarkedWorking {
  const typed =
    working.length > LIMITS.workingCharacters
      ? []
      : working
          .split(/\r\n?|\n/)
          .map((text, k) => ({ text: text.trim(), line: k + 1 }))
          .filter(({ text }) => text);
  if (working.length > LIMITS.workingCharacters || typed.length > LIMITS.workingLines)
    throw new FlexureError(
      'too-large',
      `Working may have ${LIMITS.workingLines} lines, and ${LIMITS.workingCharacters} characters.`,
    );
  return withBudget(WORK.solving, () => {
    const checker = checkerFor(solution);
    // What a line that starts with “=” goes on from.
    let subject = '';
    const markLine = (own: string): Marked => {
      const [start, rest] = own.split(EQUALS);
      if (rest === undefined) throw new FlexureError('invalid', 'There is no equation here.');
      const goesOn = /^[\s&$]*$/.test(start);
      if (!goesOn) subject = start;
      return checker.markLine(goesOn ? subject + own : own, goesOn);
    };
    const lines = typed.map((line): MarkedLine => ({
      ...line,
      ...understood(() => markLine(plainCharacters(line.text))),
    }));
    return { lines, firstWrong: lines.find(({ mark }) => mark === 'wrong')?.line };
  });
}

export function summariseWorking({ lines, firstWrong }: MarkedWorking): string {
  if (!lines.length) return 'Type some working first.';
  const unread = lines.filter(({ mark }) => mark === 'not-understood').length;
  const caveat = unread ? ` ${capitalised(counted(unread, 'line'))} could not be checked.` : '';
  if (firstWrong) return `Line ${firstWrong} is the first that is wrong.${caveat}`;
  return unread === lines.length
    ? 'No line could be checked.'
    : `${unread ? 'No line is wrong.' : 'Every line is true.'}${caveat}`;
}
