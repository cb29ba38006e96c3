import { type Equation, equation, symbol } from '@/lib/algebra/expr';
import { chainToLatex, toLatex } from '@/lib/algebra/print-latex';
import type { Picture } from '@/lib/derivation/picture';
import { type Prose, proseToText } from '@/lib/derivation/prose';
import type { Sketch } from '@/lib/derivation/sketch';
import type { Step } from '@/lib/derivation/step';
import type { Answer } from '@/lib/mechanics/answer';
import { type Diagrams, diagramsOf } from '@/lib/mechanics/beam/diagrams';
import { isBeam } from '@/lib/mechanics/beam/solve';
import type { Solution } from '@/lib/mechanics/solution';
import { answerToText, summarise } from '@/lib/mechanics/summary';
import { fileStem } from '@/lib/server/file-names';
import { paragraphsOf, type Run } from './written';

// A worked solution as a document, in no format yet. Its text is never markup: each format escapes all of it.

export interface FigureBlock {
  readonly kind: 'figure';
  /** Of its file, without the extension. */
  readonly name: string;
  readonly description: string;
  /** True when the text already says what the description does. */
  readonly isSaid?: boolean;
  readonly drawing: Sketch | Picture | Diagrams;
}

export type Block =
  | { readonly kind: 'heading'; readonly level: 1 | 2 | 3; readonly runs: readonly Run[] }
  | { readonly kind: 'paragraph'; readonly runs: readonly Run[] }
  | { readonly kind: 'equation'; readonly equation: Equation }
  | FigureBlock;

const heading = (level: 1 | 2 | 3, text: string): Block => ({
  kind: 'heading',
  level,
  runs: [{ text }],
});
const displayed = (equations: readonly Equation[]): Block[] =>
  equations.map((shown) => ({ kind: 'equation', equation: shown }));
const written = (markdown: string): Block[] =>
  paragraphsOf(markdown).map((runs) => ({ kind: 'paragraph', runs }));

function paragraph(prose: Prose = []): Block[] {
  const runs = prose.map((part): Run =>
    typeof part === 'string'
      ? { text: part }
      : { maths: 'sides' in part ? chainToLatex(part) : toLatex(part) },
  );
  return proseToText(prose) ? [{ kind: 'paragraph', runs }] : [];
}

/** In the engine's plain text, R_B stands for R with a subscript. */
function withSubscripts(text: string): Run[] {
  return text
    .split(/([A-Za-z]?_[A-Za-z\d]+)/)
    .map((piece, k) => (k % 2 ? { maths: piece.replace(/_(.*)/, '_{$1}') } : { text: piece }));
}

function figure(name: string, drawing: Sketch | Picture, isSaid = true): Block {
  return { kind: 'figure', name, drawing, description: drawing.description, isSaid };
}

function stepBlocks(
  { title, why, sketch, substeps, equations, conclusion }: Step,
  number: number,
  stem: string,
): Block[] {
  return [
    { kind: 'heading', level: 3, runs: withSubscripts(`${number}. ${title}`) },
    ...paragraph(why),
    ...(sketch ? [figure(`${stem}-step-${number}`, sketch())] : []),
    ...substeps.flatMap((substep) => [...paragraph(substep.why), ...displayed(substep.equations)]),
    ...displayed(equations),
    ...paragraph(conclusion),
  ];
}

function answerBlocks(solution: Solution, answer: Answer): Block[] {
  const equations = answer.options ? [] : summarise(solution, answer);
  const words =
    answerToText(solution, answer)[0] ?? 'There is no formula. Give the symbols values.';
  return [
    ...(answer.question.ask
      ? written(answer.question.ask)
      : paragraph(['Find ', ...answer.wording, '.'])),
    ...(equations.length ? displayed(equations) : paragraph([words])),
  ];
}

function resultBlocks(solution: Solution, stem: string): Block[] {
  const exhibits = solution.exhibits
    .map((make) => make())
    .flatMap(({ title, stages }, k) => {
      const { picture, caption = '' } = stages.at(-1)!;
      return [
        heading(3, title),
        figure(`${stem}-result-${k + 1}-${fileStem(title)}`, picture, false),
        ...paragraph([caption]),
      ];
    });
  if (!isBeam(solution)) return exhibits;
  const drawing = diagramsOf(solution, true);
  const description = drawing.diagrams
    .filter(({ labels }) => labels.length)
    .map(({ title, labels }) => `${title}: ${labels.map(({ text }) => text).join(', ')}.`)
    .join(' ');
  return [
    heading(3, 'Diagrams'),
    { kind: 'figure', name: `${stem}-diagrams`, description, drawing },
    ...paragraph(drawing.chosen.length ? [`Drawn for ${drawing.chosen.join(', ')}.`] : []),
    ...exhibits,
  ];
}

/** `stem` starts the name of each figure. */
export function outlineOf(solution: Solution, title: string, stem: string): Block[] {
  const { problem, steps, answers, methods, method, signs, warnings } = solution;
  const given = [...problem.given]
    .filter(([, { isDerived }]) => !isDerived)
    .map(([name, { expr }]) => equation(symbol(name), expr));
  const facts = [...given, ...problem.assumptions].flatMap((fact, k) => [
    k ? ', ' : 'Given: ',
    fact,
  ]);
  return [
    heading(1, title),
    ...(problem.statement
      ? written(problem.statement)
      : [{ kind: 'paragraph', runs: withSubscripts(solution.describe()) } as const]),
    ...paragraph(facts.length ? [...facts, '.'] : []),
    figure(`${stem}-model`, solution.figure(), !problem.statement),
    heading(2, 'Solution'),
    ...paragraph([`Method: ${methods.find(({ id }) => id === method)!.name}. Signs: ${signs}.`]),
    ...steps.flatMap((step, k) => stepBlocks(step, k + 1, stem)),
    heading(2, 'Answers'),
    ...answers.flatMap((answer) => answerBlocks(solution, answer)),
    ...warnings.flatMap((warning) => paragraph([`Warning: ${warning}`])),
    ...resultBlocks(solution, stem),
  ];
}
