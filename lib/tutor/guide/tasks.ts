import { flatMapped } from '../../algebra/lists';
import { toText } from '../../algebra/print-text';
import type { Ask } from '../../derivation/ask';
import type { Step } from '../../derivation/step';
import type { Context } from '../../mechanics/beam/context';
import type { Answer } from '../../mechanics/answer';
import { isBeam } from '../../mechanics/beam/solve';
import type { Solution } from '../../mechanics/solution';
import type { Setting } from '../../problem/model';

/** One thing that a student supplies in guided practice. */
export interface Task {
  readonly key: string;
  readonly step: Step;
  /** Of the step. */
  readonly index: number;
  /** Absent for an answer that has cases. */
  readonly ask?: Ask;
  /** The question that it answers. */
  readonly answer?: Answer;
  /** What the step is written with, and the steps so far on the same body. */
  readonly sheet: Pick<Solution, 'write' | 'unknowns'> & { readonly setting: Setting };
  readonly earlier: readonly Step[];
  /** The beam that the step works on, if it is in a beam's elastic working. */
  readonly context?: Context;
}

/** Only these are asked for functions and equations. */
export type BeamTask = Task & { readonly context: Context };

export function isOnBeam(task: Task): task is BeamTask {
  return !!task.context;
}

/** The steps that give an answer: as a formula, and then as a number. */
function stepsOf({ steps }: Solution, { step, result }: Answer): string[] {
  const last = steps.find(({ id }) => id === step);
  if (last?.kind !== 'numbers') return [step];
  return result.kind === 'curve' ? [...last.dependsOn] : [...last.dependsOn, step];
}

/** A final answer is marked as it is anywhere else. Other tasks may use the working's own names. */
export function isFinal({ answer, step }: Task): boolean {
  return !!answer && /^(answer|numbers|curve)-/.test(step.id);
}

/** Whether a step that writes out a whole function has anything to ask that has not just been asked. */
function isWorthAsking({ step, answer }: Omit<Task, 'key'>, before: readonly Task[]): boolean {
  const [ask] = step.asks;
  const isSame = ({ ask: other }: Task): boolean =>
    ask?.kind === 'function' && other?.kind === 'function' && other.level === ask.level;
  if (step.kind === 'shear-equation') return !!answer || !before.some(isSame);
  const last = before.at(-1);
  // A curve that is not a question, or has just been written, is only gathered or has its constants put back.
  return !!answer && !(last && isSame(last) && last.step.kind !== 'integrate');
}

const known = new WeakMap<Solution, readonly Task[]>();

export function tasksOf(solution: Solution): readonly Task[] {
  const cached = known.get(solution);
  if (cached) return cached;
  const { steps, answers, problem, write, unknowns } = solution;
  const { parts = [], context: whole } = isBeam(solution) ? solution : {};
  const answering = new Map(
    answers.flatMap((answer) => stepsOf(solution, answer).map((id) => [id, answer] as const)),
  );
  const found = new Set<string>();
  const tasks: Task[] = [];
  const tasksAt = (step: Step, index: number): Task[] => {
    const answer = answering.get(step.id);
    const part = parts.find(({ first, end }) => first <= index && index < end);
    const context = part?.context ?? whole;
    const shared = {
      step,
      index,
      answer,
      context,
      sheet: context ?? { setting: problem, write, unknowns },
      earlier: steps.slice(part?.first, index),
    };
    if (answer && !step.asks.length)
      return answer.result.kind === 'implicit' ? [] : [{ key: `answer:${step.id}`, ...shared }];
    if (!answer && problem.beam?.table && !part) return [];
    if (step.id.startsWith('curve-') && !isWorthAsking(shared, tasks)) return [];
    return flatMapped(step.asks, (ask) => {
      const name = ask.kind === 'value' ? `${toText(ask.name)} ${ask.value.key}` : ask.key;
      const isFit =
        ask.kind === 'value'
          ? ask.isAlongMember || !ask.value.symbols.has('x')
          : context || ask.kind === 'choice';
      // Where the moment does not jump, a corner of its diagram may have been a question already.
      const isCorner = step.kind === 'diagram' && found.has(name.replace('⁻', ''));
      if (found.has(name) || isCorner || !isFit) return [];
      found.add(name);
      // V8 gives each object that begins with a spread and then gains a key a shape of its own, which is large and slow.
      return [{ key: ask.key, ask, ...shared }];
    });
  };
  steps.forEach((step, index) => tasks.push(...tasksAt(step, index)));
  known.set(solution, tasks);
  return tasks;
}

/** The same task in another derivation, to see whether a line is true there. Any true equation will then do. */
export function twinOf({ key, ask, step }: Task, solution: Solution): Task | undefined {
  const tasks = tasksOf(solution);
  if (ask?.kind !== 'equation') return tasks.find((task) => task.key === key);
  const equations = tasks.flatMap((task) =>
    task.ask?.kind === 'equation' ? [{ ...task, ask: { ...task.ask, isNews: () => true } }] : [],
  );
  return (
    equations.find((task) => task.key === key) ??
    equations.find((task) => task.step.kind === step.kind)
  );
}
