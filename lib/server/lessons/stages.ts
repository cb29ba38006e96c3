import { nameToText, toText } from '../../algebra/print-text';
import type { Scalar } from '../../algebra/scalar';
import type { Picture } from '../../derivation/picture';
import type { Sketch } from '../../derivation/sketch';
import { type Diagrams, diagramsOf } from '../../mechanics/beam/diagrams';
import { sketchCut } from '../../mechanics/beam/sketches';
import { isBeam } from '../../mechanics/beam/solve';
import type { Solution } from '../../mechanics/solution';
import { solve } from '../../mechanics/solve';
import { readDocument } from '../../problem/document';
import { placesIn } from '../../problem/model';
import { readProblem } from '../../problem/read-problem';
import { type BentElement, elementOf } from './element';
import { faultAt, within } from './fault';
import { findingOf } from './findings';
import { CHOICE, LOADING, readSettings, type Shown, SLIDER } from './settings';
import type { Fence } from './split';
import { onOneScale, type Trace, traceOf, withTangent } from './traces';
import {
  type FileData,
  solveVariation,
  type Variation,
  withChanges,
  withValue,
} from './variations';

export type View =
  | { readonly kind: 'figure'; readonly sketch: Sketch | Picture; readonly title?: string }
  | Trace
  | BentElement;

export interface Stage {
  readonly name: string;
  readonly views: readonly View[];
  readonly readings: readonly { readonly label: string; readonly value: string }[];
  /** Markdown. */
  readonly note?: string;
  /** The values that the figure does not show. */
  readonly given?: string;
}

/** Every state of something to manipulate, worked out beforehand, so that the browser needs no mechanics. */
export interface Staged {
  readonly kind: 'slider' | 'choice';
  readonly title: string;
  readonly label: string;
  readonly stages: readonly Stage[];
  readonly start: number;
}

const MOST_STAGES = 25;

const solveBody = ({ body }: Fence): Solution => within(body, () => solve(readProblem(body.text)));

/** The problem is solved as written first, since only then can a fault be given its own line. */
function fileOf(fence: Fence): FileData {
  solveBody(fence);
  return readDocument(fence.body.text).data as FileData;
}

/** A cut or a tangent stands where the last question is asked. */
function placeOf({ answers }: Solution): Scalar {
  const [place] = placesIn(answers.at(-1)!.question.quantity);
  if (!place) throw faultAt(1, 'To place a cut or a tangent, the last question needs an “at”.');
  return place;
}

function viewsOf(solution: Solution, all: readonly Solution[], show: readonly Shown[]): View[] {
  let drawn: Diagrams | undefined;
  const isAtPlace = show.includes('cut') || show.includes('tangent');
  return show.map((shown): View => {
    if (shown === 'figure') return { kind: 'figure', sketch: solution.figure() };
    if (shown === 'element') return elementOf(solution, all);
    if (shown === 'exhibit-1' || shown === 'exhibit-2') {
      const exhibit = solution.exhibits[Number(shown.at(-1)) - 1];
      if (!exhibit) throw faultAt(1, `This problem has no ${shown} to show.`);
      const { title, stages } = exhibit();
      return { kind: 'figure', title, sketch: stages.at(-1)!.picture };
    }
    if (!isBeam(solution)) throw faultAt(1, `Only an elastic beam can show its ${shown}.`);
    const { context } = solution;
    const place = isAtPlace ? placeOf(solution) : undefined;
    if (shown === 'cut')
      return { kind: 'figure', sketch: sketchCut(context, context.drawn(place!), 1) };
    drawn ??= diagramsOf(solution, true);
    const wanted = shown === 'tangent' ? 'deflection' : shown;
    const trace = traceOf(
      drawn.diagrams.find(({ field }) => field === wanted)!,
      place && context.drawn(place) / context.drawn(context.beam.length),
    );
    return shown === 'tangent' ? withTangent(trace, solution, place!) : trace;
  });
}

function readingsOf(solution: Solution): Stage['readings'] {
  return solution.answers.map((answer) => {
    const { label, equations, chosen } = findingOf(solution, answer);
    const value = chosen ?? equations.map(({ sides }) => toText(sides.at(-1)!)).join(', ');
    return { label, value };
  });
}

function stagesOf(fence: Fence, variations: readonly Variation[], show: readonly Shown[]): Stage[] {
  return within(fence.settings, () => {
    const solutions = variations.map(solveVariation);
    const views = solutions.map((solution) => viewsOf(solution, solutions, show));
    const traces = views.flat().filter((view) => view.kind === 'trace');
    return variations.map(({ name, note }, k) => ({
      name,
      note,
      views: views[k].map((view) => (view.kind === 'trace' ? onOneScale(view, traces) : view)),
      readings: readingsOf(solutions[k]),
      given: [...solutions[k].problem.given]
        .filter(([, { isDerived }]) => !isDerived)
        .map(([letter, { expr }]) => `${nameToText(letter)} = ${toText(expr)}`)
        .join(', '),
    }));
  });
}

/** One symbol of a problem, over a range. It starts at the value that the problem gives. */
export function sliderOf(fence: Fence): Staged {
  const { title, label, symbol, from, to, step, unit, show } = readSettings(SLIDER, fence.settings);
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count < 2 || count > MOST_STAGES)
    throw faultAt(
      fence.settings.line,
      `A slider has 2 to ${MOST_STAGES} stages. Change its range or its step.`,
    );
  const values = Array.from({ length: count }, (_, k) => Number((from + k * step).toFixed(9)));
  const file = fileOf(fence);
  const start = values.indexOf(parseFloat(`${file.given?.[symbol]}`));
  if (start < 0)
    throw faultAt(fence.body.line, `“given” must set ${symbol} to one of the slider’s values.`);
  const variations = values.map((value) => {
    const written = unit ? `${value} ${unit}` : `${value}`;
    const name = written.replace(/^-/, '−').replace('*', '·').replace(' deg', '°');
    return { name, file: withValue(file, symbol, written) };
  });
  return { kind: 'slider', title, label, start, stages: stagesOf(fence, variations, show) };
}

/** A problem, with some of its keys replaced by each option. */
export function choiceOf(fence: Fence): Staged {
  const { title, label, show, options } = readSettings(CHOICE, fence.settings);
  const file = fileOf(fence);
  const variations = options.map((option) => ({ ...option, file: withChanges(file, option.with) }));
  return { kind: 'choice', title, label, start: 0, stages: stagesOf(fence, variations, show) };
}

/** The stages by which the engine itself brings an elastica up to its full load. */
export function loadingOf(fence: Fence): Staged {
  const heading = readSettings(LOADING, fence.settings);
  const pictures = solveBody(fence).exhibits[0]?.().stages ?? [];
  if (pictures.length < 2)
    throw faultAt(fence.body.line, 'Only a beam with “theory: large” is loaded in stages.');
  const stages = pictures.map(({ picture, caption }, k): Stage => ({
    name: `${Math.round((100 * k) / (pictures.length - 1))}%`,
    views: [{ kind: 'figure', sketch: picture }],
    readings: [],
    note: caption,
  }));
  return { kind: 'slider', ...heading, stages, start: Math.floor(stages.length / 2) };
}
