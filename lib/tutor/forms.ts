import { nameToText, unitToText } from '../algebra/print-text';
import type { Answer } from '../mechanics/answer';
import type { Solution } from '../mechanics/solution';

/** What may be typed for a question. It names all the problem's symbols, so it tells nothing of the answer. */
export function describeForms(solution: Solution, answer: Answer): string {
  const sign = answer.sense === 'axial' ? ' Compression is negative, or say “compression”.' : '';
  return formsOf(solution, answer) + sign;
}

function formsOf(
  { problem }: Solution,
  { question, result, number, unit, options }: Answer,
): string {
  if (options) return `One of: ${options.join(', ')}.`;
  const { order } = problem.typesetter.style;
  const letters = problem.symbols
    .toSorted((a, b) => order.indexOf(a) - order.indexOf(b))
    .map(nameToText);
  if (result.kind === 'curve') {
    const { units, hasQuantities } = problem;
    const working = units && hasQuantities ? `, working in ${units.force} and ${units.length}` : '';
    return `A formula in x, ${letters.join(', ')}${working}. Type a Macaulay bracket as <x-a>^3.`;
  }
  const formula = `formula in ${letters.join(', ')}`;
  const numeric = `A number${unit.length ? ` with its unit (${unitToText(unit)}, or any that fits)` : ''}`;
  // A reaction or a collapse load can be a number though the rigidity has none.
  const isAllGiven = problem.symbols.every(
    (name) => problem.given.has(name) || /^(E|I|EI)$/.test(name),
  );
  if (question.form === 'numeric' || !letters.length) return `${numeric}.`;
  if (question.form !== 'symbolic' && number && isAllGiven)
    return problem.hasQuantities || !problem.given.size
      ? `${numeric}.`
      : `${numeric}, or a ${formula}.`;
  return `A ${formula}.${result.kind === 'cases' ? ' Put a semicolon between cases.' : ''}`;
}
