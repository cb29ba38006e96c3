import { withBudget } from '../../algebra/budget';
import { capitalised, counted } from '../../derivation/prose';
import { FlexureError } from '../../errors';
import { isBeam } from '../../mechanics/beam/solve';
import type { Solution } from '../../mechanics/solution';
import { plainCharacters } from '../../notation/characters';
import { LIMITS, WORK } from '../../problem/limits';
import { BeamChecker } from './beam-checker';
import type { Marked, MarkedLine, MarkedWorking } from './marks';
import { modelOf } from './models';
import { NumericChecker } from './numeric/checker';

type Marker = (text: string) => Marked;

/** A line that cannot be read has a mark too. */
function understood(mark: () => Marked): Marked {
  try {
    return withBudget(WORK.judging, mark);
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return { mark: 'not-understood', message: error.message, read: [] };
  }
}

/** For an elastic beam that has a section, or collapses. Each line goes to the checker whose subject it is. */
function bothOf(beam: BeamChecker, other: NumericChecker): Marker {
  let wasOthers = false;
  return (text) => {
    wasOthers = other.claims(text, wasOthers);
    if (wasOthers) return other.markLine(text);
    const first = understood(() => beam.markLine(text));
    if (first.mark === 'true') return first;
    // A wrong moment goes on into the stress, and a wrong I into the deflection.
    const second = understood(() => other.markLine(text));
    if (first.mark === 'not-understood')
      return second.mark !== first.mark || second.read.length > first.read.length ? second : first;
    return second.mark === 'follows' || (second.mark === first.mark && !first.message)
      ? second
      : first;
  };
}

function markerFor(solution: Solution): Marker {
  const model = modelOf(solution);
  const other = model && new NumericChecker(solution.problem, model);
  if (!isBeam(solution)) return (text) => other!.markLine(text);
  const beam = new BeamChecker(solution);
  return other ? bothOf(beam, other) : (text) => beam.markLine(text);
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
    const mark = markerFor(solution);
    // What a line that starts with “=” goes on from.
    let subject = '';
    const markLine = (own: string): Marked => {
      const [start, rest] = own.split(EQUALS);
      if (rest === undefined) throw new FlexureError('invalid', 'There is no equation here.');
      const goesOn = /^[\s&$]*$/.test(start);
      if (!goesOn) subject = start;
      return mark(goesOn ? subject + own : own);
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
