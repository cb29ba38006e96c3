import { type StandardCase, standardCases } from './cases';
import { exampleOf, type WorkedExample } from './example';
import { faultAt, inFile } from './fault';
import { NAMES, readSettings } from './settings';
import { type Fence, splitLesson, type Writing } from './split';
import { choiceOf, loadingOf, sliderOf, type Staged } from './stages';
import { SUPPORT_TRIALS, type SupportTrials } from './supports';
import { work, type Worked } from './worked';

export type Part =
  | Writing
  | Staged
  | WorkedExample
  | ({ readonly kind: 'results' } & Worked)
  | { readonly kind: 'cases'; readonly cases: readonly StandardCase[] }
  | { readonly kind: 'supports'; readonly supports: readonly SupportTrials[] };

function casesOf({ body }: Fence): Part {
  const all = standardCases();
  const cases = readSettings(NAMES, body).map((wanted) => {
    const found = all.find(({ name }) => name === wanted);
    if (!found) throw faultAt(body.line, `There is no standard case “${wanted}” in content/cases.`);
    return found;
  });
  return { kind: 'cases', cases };
}

const BLOCKS = new Map<string, (fence: Fence) => Part>([
  ['example', exampleOf],
  ['results', ({ body }) => ({ kind: 'results', ...work(body) })],
  ['slider', sliderOf],
  ['choice', choiceOf],
  ['loading', loadingOf],
  ['supports', () => ({ kind: 'supports', supports: SUPPORT_TRIALS })],
  ['cases', casesOf],
]);

function partOf(fence: Fence): Part {
  const make = BLOCKS.get(fence.name);
  if (make) return make(fence);
  const names = [...BLOCKS.keys()].join(', ');
  throw faultAt(fence.line, `There is no block called “${fence.name}”. Use one of: ${names}.`);
}

/** Reads a lesson and solves everything in it. A fault is thrown as a ContentError. */
export function readLesson(file: string, text: string): Part[] {
  return inFile(file, () =>
    splitLesson(text).map((piece) => (piece.kind === 'fence' ? partOf(piece) : piece)),
  );
}
