// All that the package exports. Programs rely on it: add to it, and never change it.

/** The text or bytes of a problem file, or its data. */
export type Problem = string | Uint8Array | object;

export type Method =
  | 'integration'
  | 'macaulay'
  | 'load-equation'
  | 'superposition'
  | 'moment-area'
  | 'energy'
  | 'unit-load';

export type Convention = 'hibbeler' | 'gere' | 'crandall' | 'downward';

export interface Options {
  /** By default, a teacher's pick. */
  method?: Method;
  /** It changes the steps and the signs that `check` expects, and never the answers of `solve`. */
  convention?: Convention;
  /** The variant to use, where the problem has `vary`. */
  seed?: string | number;
}

export interface Answer {
  /** The exact result, with quantities in SI. Absent where there is no formula of usable size. */
  expr?: string;
  latex?: string;
  /** In SI, where every symbol in the result has a number. */
  value?: number;
  unit?: string;
  /** False where there is no closed form, so that any `expr` has a rounded coefficient. */
  exact?: boolean;
  /** Each case of a maximum. */
  cases?: { when: string; expr?: string; latex?: string }[];
  /** The name of the candidate that is chosen. `value` is then its index. */
  choice?: string;
  /** The id of the step that gives it. */
  step: string;
}

export interface Step {
  id: string;
  kind: string;
  title: string;
  text: string;
  latex: string[];
  skill: string;
  dependsOn: string[];
}

export interface Solved {
  ok: true;
  method: string;
  /** By the ids under `find`. */
  answers: Record<string, Answer>;
  steps: Step[];
  warnings: string[];
  error?: undefined;
}

export interface Checked {
  answer: string;
  /** Only a step is judged `follows`: right, given an earlier wrong line. */
  verdict: 'correct' | 'incorrect' | 'invalid' | 'follows';
  /** The slip that gives this wrong answer, if one does. */
  diagnosis?: string;
  message: string;
  /** From 1: where an invalid answer cannot be read. */
  column?: number;
  error?: undefined;
}

export interface Failure {
  ok: false;
  error: {
    /** Such as `invalid`, `unstable` or `too-large`. Later versions may add more. */
    code: string;
    message: string;
    /** Such as `beam.supports[0].at`. */
    path?: string;
    line?: number;
  };
  verdict?: undefined;
}

/** The worked solution, as `flexure solve --json` prints it. It never throws. */
export function solve(problem: Problem, options?: Options): Solved | Failure;

/** Judges an answer to the question `id`, as `flexure check --json` does. It never throws. */
export function check(
  problem: Problem,
  id: string,
  answer: string,
  options?: Options,
): Checked | Failure;
