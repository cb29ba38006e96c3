import * as ex from '../../algebra/expr';
import type { Equation } from '../../algebra/expr';
import { Scalar } from '../../algebra/scalar';
import type { FunctionAsk } from '../../derivation/ask';
import type { Picture } from '../../derivation/picture';
import { prose, type Prose } from '../../derivation/prose';
import type { Sketch } from '../../derivation/sketch';
import { chain } from '../../derivation/writer';
import { type Principle, PRINCIPLES, ROUTINE } from '../principles';
import { isFinal, type Task } from './tasks';

/** After the last comes the step itself. */
export const HINT_LEVELS = ['nudge', 'principle', 'set-up'] as const;

export interface Hint {
  readonly level: (typeof HINT_LEVELS)[number];
  readonly words: Prose;
  readonly equations?: readonly Equation[];
  readonly sketch?: Sketch | Picture;
}

export function principleOf(task: Task): Principle {
  const { step, ask } = task;
  if (ask?.kind === 'value' && ask.isDeadEnd) return ROUTINE.mend;
  if (step.kind === 'numbers') return ROUTINE.numbers;
  if (isFinal(task)) return ROUTINE.answer;
  const isUnknown =
    ask?.kind === 'value' &&
    ask.name.kind === 'symbol' &&
    !!task.context &&
    step.kind !== 'mechanism';
  return (!isUnknown && PRINCIPLES[step.kind]) || ROUTINE.solve;
}

/** The line with a box for each coefficient. */
function skeleton({ sheet }: Task, ask: FunctionAsk): Equation {
  const write = ask.frame ? sheet.write.inFrame(ask.frame) : sheet.write;
  const terms = ask
    .terms()
    .map((t) => ex.product([ex.BLANK, write.series([{ ...t, coefficient: Scalar.ONE }])]));
  return chain(ask.name, terms.length ? ex.sum(terms) : ex.BLANK);
}

function setUp(task: Task): Omit<Hint, 'level'> {
  const { step, ask, context, earlier } = task;
  if (ask?.kind === 'choice')
    return {
      words: prose`There ${ask.options().filter(({ isRight }) => isRight).length > 1 ? 'are' : 'is'} ${ask.options().filter(({ isRight }) => isRight).length} to tick.`,
    };
  if (ask?.kind === 'function')
    return {
      words: step.why,
      equations: [skeleton(task, ask)],
      sketch: step.kind === 'moment-equation' ? step.sketch?.() : undefined,
    };
  if (ask?.kind === 'equation') {
    const terms = ask.zero.unknowns.map((name) => ex.product([ex.BLANK, ex.symbol(name)]));
    const { states } = ask;
    const line =
      states && context && step.kind !== 'compatibility'
        ? chain(context.label(states.field, context.write.length(states.at)), ex.BLANK)
        : chain(ex.sum([...terms, ex.BLANK]), ex.ZERO);
    return {
      words:
        states || step.kind === 'continuity'
          ? prose`Look at the place that is lit in the figure.`
          : step.why,
      equations: [line],
    };
  }
  // The last side of a chain is the result, and the sides before it are the working.
  const name = JSON.stringify(ask?.name ?? task.answer?.name);
  const all = [...step.substeps.flatMap(({ equations }) => equations), ...step.equations];
  const index = all.findIndex(({ sides }) => JSON.stringify(sides[0]) === name);
  const start =
    all[index]?.sides.slice(
      0,
      all[index].sides.length >
        2 + Number(all[index].relations.includes('≈') && step.kind !== 'numbers')
        ? 2
        : 1,
    ) ?? [];
  const stated = step.asks.some(({ kind }) => kind === 'equation')
    ? all.slice(0, Math.max(index, 0))
    : step.kind === 'solve' && !step.substeps.length
      ? (earlier.at(-1)?.equations.slice(-1) ?? [])
      : [];
  return {
    words: step.why,
    equations: [...stated, ...(start.length > 1 ? [chain(...start, ex.BLANK)] : [])],
  };
}

/** The first `count` hints. */
export function hintsFor(task: Task, count: number): Hint[] {
  const { nudge, statement } = principleOf(task);
  const makers = [() => ({ words: [nudge] }), () => ({ words: [statement] }), () => setUp(task)];
  return makers.slice(0, count).map((make, k) => ({ level: HINT_LEVELS[k], ...make() }));
}
