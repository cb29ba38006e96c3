import type { Equation } from '../algebra/expr';
import { equationToText } from '../algebra/print-text';
import { type Prose, proseToText } from '../derivation/prose';
import type { Step } from '../derivation/step';
import { type FlexureError, formatPath } from '../errors';
import { isBeam } from '../mechanics/beam/solve';
import type { Solution } from '../mechanics/solution';
import { answerToText, summarise } from '../mechanics/summary';

const WIDTH = 96;

/** A file's own text must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function wrapPieces(pieces: readonly string[], indent: number, hang = 0): string[] {
  const lines: string[] = [];
  for (const piece of pieces.filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + piece.length < WIDTH)
      lines[lines.length - 1] += ` ${piece}`;
    else lines.push(' '.repeat(indent + (lines.length ? hang : 0)) + piece);
  }
  return lines;
}

function wrap(text: string, indent: number): string[] {
  return wrapPieces(text.split(' '), indent);
}

/** Breaks before a relation if it can, else before a term, and inside brackets only when it must. */
function equationLines(equation: Equation, indent: number): string[] {
  const text = equationToText(equation) + (equation.tag ? `      (${equation.tag})` : '');
  const room = WIDTH - indent - 4;
  const isOpen = (piece: string): boolean =>
    piece.split(/[(⟨]/u).length > piece.split(/[)⟩]/u).length;
  const terms = (side: string): string[] =>
    side.split(/ (?=[+−] )/u).reduce<string[]>((joined, piece) => {
      const last = joined.at(-1) ?? '';
      return isOpen(last) && last.length + piece.length < room
        ? [...joined.slice(0, -1), `${last} ${piece}`]
        : [...joined, piece];
    }, []);
  return wrapPieces(
    text.split(/ (?=[=≈] )/u).flatMap((side) => (side.length > room ? terms(side) : [side])),
    indent,
    4,
  );
}

function stepLines(
  { title, why, substeps, equations, conclusion = [] }: Step,
  index: number,
): string[] {
  const block = (words: Prose, shown: readonly Equation[]): string[] => [
    ...wrap(proseToText(words), 4),
    ...shown.flatMap((equation) => equationLines(equation, 8)),
  ];
  return [
    '',
    `${`${index + 1}.`.padEnd(3)} ${title}`,
    ...block(why, []),
    ...substeps.flatMap((substep) => block(substep.why, substep.equations)),
    ...block([], equations),
    ...block(conclusion, []),
  ];
}

export function solutionToText(solution: Solution): string {
  const { problem, method, methods, signs, steps, answers, warnings } = solution;
  const reason =
    isBeam(solution) && method === solution.usual.method
      ? `, because ${solution.usual.reason}`
      : '';
  const width = Math.max(...answers.map(({ question }) => question.id.length));
  const summary = answers.flatMap((answer) => {
    const lines = answer.options
      ? answerToText(solution, answer)
      : summarise(solution, answer).flatMap((equation) => equationLines(equation, width + 6));
    const [first = 'no formula; give the symbols values', ...rest] = lines;
    return [`    ${answer.question.id.padEnd(width)}  ${first.trim()}`, ...rest];
  });
  const lines = [
    ...(problem.title ? [problem.title] : []),
    ...wrap(solution.describe(), 0),
    ...wrap(`Method: ${methods.find(({ id }) => id === method)!.name}${reason}.`, 0),
    ...wrap(`Signs: ${signs}.`, 0),
    ...steps.flatMap(stepLines),
    '',
    'Answers',
    ...summary,
    ...warnings.flatMap((warning) => ['', ...wrap(`Warning: ${warning}`, 0)]),
  ];
  return lines.map(printable).join('\n');
}

/** file:line: code at path: message, as editors and compilers have it. */
export function errorToText(
  file: string,
  { code, message, place: { path, line } }: FlexureError,
): string {
  return printable(
    `${file}${line ? `:${line}` : ''}: ${code}${path?.length ? ` at ${formatPath(path)}` : ''}: ${message}`,
  );
}
