import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import type { GuideView } from '@/components/guided';
import type { Preview } from '@/components/line-input';
import { Markdown } from '@/components/markdown';
import { Chains, Display, Words } from '@/components/maths';
import { StepView } from '@/components/step-view';
import type { TaskView } from '@/components/task-card';
import { capitalised, counted } from '@/lib/derivation/prose';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import { type Exercise, freeHints, type Request, type Sitting } from '@/lib/server/sitting';
import type { StepJudgement } from '@/lib/tutor/guide/course';
import type { Guide, Stage } from '@/lib/tutor/guide/guide';
import { HINT_LEVELS, hintsFor, principleOf } from '@/lib/tutor/guide/hints';
import { previewLine, resultOf } from '@/lib/tutor/guide/preview';
import { promptFor } from '@/lib/tutor/guide/prompts';
import type { Task } from '@/lib/tutor/guide/tasks';
import { keysFor } from '../keys';
import { OwnCurve } from '../own-curve';

const OUTCOMES = {
  correct: 'Right',
  follows: 'Follows from your error',
  shown: 'Shown',
  skipped: 'Skipped',
  wrong: 'Wrong, and carried on',
};

const amount = (credit: number): string => `${+credit.toFixed(2)}`;

function StageLine({ stage: { outcome, moves, credit } }: { stage: Stage }): ReactNode {
  const { text } = moves[moves.length - 1];
  const wasTried = outcome === 'skipped' && moves.some(({ kind }) => kind === 'answer');
  return (
    <p className="stage">
      <strong className={`status ${outcome}`}>
        {wasTried ? 'Wrong, and left' : OUTCOMES[outcome]}
      </strong>{' '}
      {text && <code>{text}</code>}{' '}
      {credit < 1 && <span className="quiet">{amount(credit)} of 1</span>}
    </p>
  );
}

/** A step with a wrong line in it is shown only as the student wrote it. So is all that comes after a skipped one. */
function finishedStep({ course, done, terms }: Guide, index: number): ReactNode {
  const step = course.steps[index];
  const stages = done.filter(({ task }) => task.index === index);
  const wrong = stages.find(({ outcome }) => outcome === 'wrong');
  const isVeiled =
    done.some(({ task, outcome }) => outcome === 'skipped' && task.index <= index) ||
    (!!terms && step.kind === 'check');
  if (isVeiled && !stages.length) return null;
  const hidden = isVeiled ? stages[0] : wrong;
  const shown = hidden
    ? {
        ...step,
        title: principleOf(hidden.task).name,
        sketch: undefined,
        why: [],
        substeps: [],
        equations: [],
        conclusion: undefined,
      }
    : step;
  return (
    <StepView
      key={index}
      step={shown}
      number={index + 1}
      method="guided"
      note={hidden ? undefined : course.solution.problem.teaching.notes.get(step.id)?.note}
    >
      {stages.map((stage) => (
        <StageLine key={stage.task.key} stage={stage} />
      ))}
    </StepView>
  );
}

function taskView(sitting: Sitting, task: Task): TaskView {
  const { guide } = sitting;
  const { step, ask, index, context } = task;
  const { title, words, forms, sketch, options, picks, symbols } = promptFor(
    guide.course.solution,
    task,
  );
  const open = guide.hintsOpen(freeHints(sitting));
  const own = guide.course.solution.problem.teaching.notes.get(step.id)?.hint;
  // Lighting up the support would say which condition to use.
  const isTelling =
    ask?.kind === 'choice' || (ask?.kind === 'equation' && step.kind !== 'compatibility');
  const figure =
    picks?.length && context
      ? { ...sketchBeam(context), dimensions: [] }
      : !guide.isVeiled && sketch;
  return {
    // The task's own key would name the condition that it asks for.
    key: `${guide.done.length}`,
    number: index + 1,
    title,
    marks: isTelling && open < HINT_LEVELS.length ? '' : step.marks.join(' '),
    before: guide.done
      .filter((stage) => stage.task.index === index)
      .map((stage) => {
        const result =
          stage.outcome !== 'wrong' &&
          !guide.isVeiled &&
          resultOf(guide.course.tasks.find(({ key }) => key === stage.task.key) ?? stage.task);
        return (
          <div key={stage.task.key}>
            {result && <Display equation={result} />}
            <StageLine stage={stage} />
          </div>
        );
      }),
    prompt: <Words prose={words} />,
    forms:
      guide.attemptsLeft < Infinity
        ? `${forms} ${capitalised(counted(guide.attemptsLeft, 'attempt'))} left.`
        : forms,
    symbols: keysFor(symbols),
    figure: figure && <Figure sketch={figure} />,
    options,
    spots: picks,
    hints: hintsFor(task, open).map((hint) => (
      <div key={hint.level}>
        <p>
          <strong>{capitalised(hint.level)}.</strong> <Words prose={hint.words} />
        </p>
        {own && hint.level === 'nudge' && <Markdown text={own} />}
        {hint.sketch && <Figure sketch={hint.sketch} />}
        {hint.equations?.map((equation, k) => (
          <Display key={k} equation={equation} />
        ))}
      </div>
    )),
    help:
      open >= guide.hintLevels
        ? `${guide.terms ? 'Skip' : 'Show'} this step`
        : `${open ? 'Another hint' : 'A hint'}${guide.terms?.hintCost ? ` (costs ${Math.round(guide.terms.hintCost * 100)}% of this line)` : ''}`,
    last: guide.moves.findLast(({ kind }) => kind === 'answer')?.text,
    canGoOn: guide.wayOn !== undefined,
  };
}

function Summary({ guide: { score, done, terms } }: { guide: Guide }): ReactNode {
  const wrong = done.find(({ outcome }) => outcome === 'wrong');
  return (
    <p>
      <strong>
        Finished, with {amount(score.earned)} of {score.total}.
      </strong>{' '}
      {terms
        ? 'Your mark is recorded.'
        : wrong
          ? `The working first went wrong at step ${wrong.task.index + 1}, so the lines that follow from it are not the beam’s. Start again to mend it.`
          : 'Try the next problem on your own, or this one by another method.'}
    </p>
  );
}

/** The steps past those `held`, and the task in hand. Nothing beyond it leaves the server. */
export function viewOf(sitting: Sitting, held = 0): GuideView {
  const { guide, position } = sitting;
  const { task, score, course, done } = guide;
  const end = task?.index ?? course.steps.length;
  const first = Math.max(0, Math.min(Math.floor(held) || 0, end));
  return {
    position,
    first,
    steps: Array.from({ length: end - first }, (_, k) => finishedStep(guide, first + k)),
    canRestart: !guide.terms,
    task: task && taskView(sitting, task),
    progress: `${done.length} of ${score.total} lines, ${amount(score.earned)} earned`,
    summary: !task && <Summary guide={guide} />,
  };
}

/** The view after a move, with what was said of it. */
export function viewAfter(
  { solution }: Exercise,
  { sitting, judgement }: { sitting: Sitting; judgement?: StepJudgement },
  request: Request,
  held: number,
): GuideView {
  // If the browser is behind, the steps that it holds may be from before a restart.
  const view = viewOf(sitting, sitting.position - request.position > 2 ? 0 : held);
  if (!judgement) return view;
  const { verdict, message, column, read, shape } = judgement;
  const figure = shape && <OwnCurve solution={solution} shape={shape} />;
  const typeset = read.length > 0 && <Chains equations={read} />;
  return { ...view, marked: { verdict, message, column, figure, read: typeset } };
}

export function previewOfLine({ guide }: Sitting, text: string): Preview {
  const { read, fault } = guide.task
    ? previewLine(guide.course.solution, guide.task, `${text}`)
    : {};
  return { read: read && <Chains equations={read} />, fault };
}
