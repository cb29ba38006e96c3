import { withBudget } from '../../algebra/budget';
import * as ex from '../../algebra/expr';
import type { Equation } from '../../algebra/expr';
import { scale } from '../../algebra/series';
import { chain } from '../../derivation/writer';
import { FlexureError } from '../../errors';
import type { Solution } from '../../mechanics/solution';
import { WORK } from '../../problem/limits';
import { preview } from '../judge';
import { lastStatement } from '../lines/read-line';
import { goalOfTask } from './read-value';
import { statementsOf } from './reading';
import { isFinal, isOnBeam, type Task } from './tasks';

/** How a line would be read, or why it cannot be. It says nothing of whether it is right. */
export function previewLine(
  solution: Solution,
  task: Task,
  text: string,
): { read?: readonly Equation[]; fault?: string } {
  const { ask } = task;
  try {
    if (!ask || ask.kind === 'value' || isFinal(task) || !isOnBeam(task)) {
      const { read, fault } = preview(goalOfTask(solution, task), lastStatement(text));
      return { read: read?.map((expr) => ex.equation(expr)), fault };
    }
    const typed = ask.kind === 'function' && !ask.level ? text.replace(/^[^=]*=/, '') : text;
    const statements = withBudget(WORK.reading, () => statementsOf(task, typed));
    return { read: statements.map(({ sides }) => ex.equation(...sides.map(([usual]) => usual))) };
  } catch (error) {
    if (!(error instanceof FlexureError)) throw error;
    return { fault: error.message };
  }
}

/** A finished task's line, for while the rest of its step is still hidden. */
export function resultOf({ ask, step, sheet: { write } }: Task): Equation | undefined {
  if (ask?.kind === 'value') return chain(ask.name, write.value(ask.value));
  if (ask?.kind === 'equation')
    return step.kind === 'compatibility'
      ? chain(write.linear(ask.zero), ex.ZERO)
      : step.equations[0];
  if (ask?.kind !== 'function') return undefined;
  const own = ask.frame ? write.inFrame(ask.frame) : write;
  const line = chain(
    ask.name,
    own.series(scale(ask.terms(), ask.level === 'slope' ? own.frame.direction : 1)),
  );
  return { ...line, when: ask.within && [own.range(ask.within.from, ask.within.to)] };
}
