import { readdirSync, readFileSync } from 'node:fs';
import katex from 'katex';
import { evaluate } from 'mathjs/number';
import { solutionToJson } from '../../lib/cli/json';
import { solve } from '../../lib/mechanics/solve';
import { readProblem } from '../../lib/problem/read-problem';
import { judge } from '../../lib/tutor/judge';

const ALL_CASES = readdirSync('tests/cases').map((name) => name.replace('.yaml', ''));
export const OTHER_CASES = ALL_CASES.filter((name) =>
  /^(section|frame|collapse|elastica)/.test(name),
);
/** The beams in small deflection. */
export const CASES = ALL_CASES.filter((name) => !OTHER_CASES.includes(name));
export const caseText = (name) => readFileSync(`tests/cases/${name}.yaml`, 'utf8');

export const solved = (file, options) =>
  solve(readProblem(typeof file === 'string' ? file : JSON.stringify(file)), options);
export const asJson = (file, options) =>
  JSON.parse(JSON.stringify(solutionToJson(solved(file, options))));

export function faultOf(file, options) {
  try {
    solved(file, options);
  } catch (error) {
    if (error.name !== 'FlexureError') throw error;
    return { code: error.code, message: error.message, line: error.place.line };
  }
  return undefined;
}

export function judgeOf(file, id, options) {
  const solution = solved(file, options);
  const answer = solution.answers.find(({ question }) => question.id === id);
  return (text) => judge(solution, answer, text);
}

/** Reads an `expr` as an outside program would, with none of the engine's own algebra. */
export function numberOf(expr, values = {}) {
  const names = Object.keys(values);
  // mathjs will not let a scope shadow its own E, so every symbol is renamed.
  const renamed = expr.replace(/[A-Za-z_]\w*/g, (word) =>
    names.includes(word) ? `${word}_` : word,
  );
  const mac = (distance, power) => (distance < 0 ? 0 : distance ** power);
  return evaluate(renamed, {
    mac,
    ...Object.fromEntries(names.map((name) => [`${name}_`, values[name]])),
  });
}

export function renderStrictly(latex) {
  return katex.renderToString(latex, {
    strict: true,
    throwOnError: true,
    displayMode: true,
    output: 'mathml',
  });
}

export function latexOf({ steps, answers }) {
  return [
    ...steps.flatMap((step) => step.latex),
    ...Object.values(answers).flatMap((answer) => answer.latex ?? []),
  ];
}

/** What must never stand in a derivation: + −, 1·x, x¹, a run of decimals. */
export const UGLY =
  /\+ -|- -|(?<![\d.{^_])\b1 (\\cdot )?[a-zA-Z]|(?<!int_\{[^^]*)\^\{1\}|\d\.\d{12}|NaN|undefined|Infinity|\[object/;
