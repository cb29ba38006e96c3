// Times the judging of wrong answers, with their diagnosis. It is bundled, to reach the engine's source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { toText } from '../lib/algebra/print-text';
import { Scalar } from '../lib/algebra/scalar';
import { scale } from '../lib/algebra/series';
import { solve } from '../lib/mechanics/solve';
import { readProblem } from '../lib/problem/read-problem';
import { Course } from '../lib/tutor/guide/course';
import { isFinal } from '../lib/tutor/guide/tasks';
import { judge } from '../lib/tutor/judge';
import { simulatedAnswer } from '../lib/tutor/simulated';
import { variedBeams } from './bench-beams.js';

const LIBRARY = 'content/problems';
const QUESTIONS = {
  curve: { quantity: 'deflection' },
  point: { quantity: 'deflection', at: '7*L/12' },
  reaction: { quantity: 'reaction', at: '0' },
  greatest: { quantity: 'max-deflection' },
};
/** No slip leads to these multiples of the truth, so every slip has to be ruled out. That is the slowest case. */
const FACTORS = [13, 17, 19].map((top) => Scalar.integer(top).over(11));

function wrongAnswer(solution, answer, factor) {
  const { result } = answer;
  const scaled =
    result.kind === 'curve'
      ? { ...result, curve: result.curve.map((terms) => scale(terms, factor)) }
      : result.kind === 'value' && { ...result, value: result.value.times(factor) };
  return scaled && simulatedAnswer(solution, { ...answer, result: scaled });
}

function wrongLine({ ask, sheet: { write } }, factor) {
  if (ask.kind === 'value') return toText(write.value(ask.value.times(factor)));
  if (ask.kind === 'function') return toText(write.series(scale(ask.terms(), factor)));
  if (ask.kind !== 'equation') return undefined;
  const { constant } = ask.zero;
  return `${toText(write.linear(ask.zero))} = ${toText(write.value(constant.times(factor)))}`;
}

/** The problem is solved afresh for each answer that is timed first, so that no work on another is used again. */
function* judgements(text) {
  const fresh = () => solve(readProblem(text));
  const { answers } = fresh();
  for (const k of answers.keys()) {
    const solution = fresh();
    const answer = solution.answers[k];
    yield {
      kind: 'final',
      texts: FACTORS.map((factor) => wrongAnswer(solution, answer, factor)),
      mark: (typed) => judge(solution, answer, typed),
    };
  }
  for (const k of Course.of(fresh()).tasks.keys()) {
    const course = Course.of(fresh());
    const task = course.tasks[k];
    if (!task.ask || isFinal(task)) continue;
    yield {
      kind: 'guided',
      texts: FACTORS.map((factor) => wrongLine(task, factor)),
      mark: (typed) => course.judge(task, typed),
    };
  }
}

function timeAll(problems) {
  const times = [];
  for (const text of problems)
    for (const { kind, texts, mark } of judgements(text))
      for (const [k, typed] of texts.entries()) {
        if (!typed) break;
        const started = performance.now();
        const { verdict } = mark(typed);
        const ms = performance.now() - started;
        // A multiple of zero is still right.
        if (verdict !== 'incorrect') break;
        times.push({ kind, isFirst: !k, ms });
      }
  return times;
}

function report(title, times) {
  const row = (label, chosen) => {
    const sorted = chosen.toSorted((a, b) => a.ms - b.ms);
    const at = (share) => sorted[Math.floor((sorted.length - 1) * share)].ms.toFixed(1).padStart(7);
    console.log(
      `  ${label.padEnd(30)}${String(sorted.length).padStart(6)}${at(0.5)}${at(0.95)}${at(1)}`,
    );
  };
  console.log(`${title.padEnd(32)} count median   95th   most (ms)`);
  for (const kind of ['final', 'guided'])
    for (const isFirst of [true, false])
      row(
        `${isFirst ? 'first' : 'later'} wrong ${kind === 'final' ? 'answers' : 'guided lines'}`,
        times.filter((time) => time.kind === kind && time.isFirst === isFirst),
      );
  row('all', times);
}

const randomBeams = (count, seed) =>
  variedBeams(count, seed).map((file) => JSON.stringify({ ...file, find: QUESTIONS }));
const library = readdirSync(LIBRARY, { recursive: true })
  .filter((path) => path.endsWith('.yaml'))
  .map((path) => readFileSync(join(LIBRARY, path), 'utf8'));

// Other beams warm the compiler, as they would in a server.
timeAll(randomBeams(15, 1));
report('Judging on 35 random beams', timeAll(randomBeams(35, 2)));
report(`Judging on the ${library.length} problems`, timeAll(library));
