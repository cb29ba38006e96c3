import type { ReactNode } from 'react';
import { Figure } from '@/components/figure/figure';
import type { GuideView } from '@/components/guided';
import { Display, Words } from '@/components/maths';
import { StepView } from '@/components/step-view';
import type { TaskView } from '@/components/task-card';
import { capitalised } from '@/lib/derivation/prose';
import { sketchBeam } from '@/lib/mechanics/beam/sketches';
import type { Sitting } from '@/lib/server/guided';
import type { Guide, Stage } from '@/lib/tutor/guide/guide';
import { HINT_LEVELS, hintsFor, principleOf } from '@/lib/tutor/guide/hints';
import { resultOf } from '@/lib/tutor/guide/preview';
import { promptFor } from '@/lib/tutor/guide/prompts';
import type { Task } from '@/lib/tutor/guide/tasks';
import { keysFor } from '../keys';

const OUTCOMES = {
  correct: 'Right',
  follows: 'Follows from your error',
  shown: 'Shown',
  wrong: 'Wrong, and carried on',
};

const amount = (credit: number): string => `${+credit.toFixed(2)}`;

function StageLine({ stage: { outcome, moves, credit } }: { stage: Stage }): ReactNode {
  const { text } = moves[moves.length - 1];
  return (
    <p className="stage">
      <strong className={`status ${outcome}`}>{OUTCOMES[outcome]}</strong>{' '}
      {text && <code>{text}</code>}{' '}
      {credit < 1 && <span className="quiet">{amount(credit)} of 1</span>}
    </p>
  );
}

/** A step with a wrong line in it is shown only as the student wrote it. */
function finishedStep({ course, done }: Guide, index: number): ReactNode {
  const step = course.steps[index];
  const stages = done.filter(({ task }) => task.index === index);
  const wrong = stages.find(({ outcome }) => outcome === 'wrong');
  const shown = wrong
    ? {
        ...step,
        title: principleOf(wrong.task).name,
        why: [],
        substeps: [],
        equations: [],
        conclusion: undefined,
      }
    : step;
  return (
    <StepView key={index} step={shown} number={index + 1} method="guided">
      {stages.map((stage) => (
        <StageLine key={stage.task.key} stage={stage} />
      ))}
    </StepView>
  );
}

function taskView({ guide, mastery }: Sitting, task: Task): TaskView {
  const { step, ask, index, context } = task;
  const { title, words, forms, sketch, options, picks, symbols } = promptFor(
    guide.course.solution,
    task,
  );
  const open = guide.hintsOpen(mastery.freeHints(step.skill));
  // Lighting up the support would say which condition to use.
  const isTelling =
    ask?.kind === 'choice' || (ask?.kind === 'equation' && step.kind !== 'compatibility');
  const figure = picks?.length && context ? { ...sketchBeam(context), dimensions: [] } : sketch;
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
          resultOf(guide.course.tasks.find(({ key }) => key === stage.task.key) ?? stage.task);
        return (
          <div key={stage.task.key}>
            {result && <Display equation={result} />}
            <StageLine stage={stage} />
          </div>
        );
      }),
    prompt: <Words prose={words} />,
    forms,
    symbols: keysFor(symbols),
    figure: figure && <Figure sketch={figure} />,
    options,
    spots: picks,
    hints: hintsFor(task, open).map((hint) => (
      <div key={hint.level}>
        <p>
          <strong>{capitalised(hint.level)}.</strong> <Words prose={hint.words} />
        </p>
        {hint.sketch && <Figure sketch={hint.sketch} />}
        {hint.equations?.map((equation, k) => (
          <Display key={k} equation={equation} />
        ))}
      </div>
    )),
    hasMoreHints: open < HINT_LEVELS.length,
    last: guide.moves.findLast(({ kind }) => kind === 'answer')?.text,
    canGoOn: guide.wayOn !== undefined,
  };
}

function Summary({ guide: { score, done } }: { guide: Guide }): ReactNode {
  const wrong = done.find(({ outcome }) => outcome === 'wrong');
  return (
    <p>
      <strong>
        Finished, with {amount(score.earned)} of {score.total}.
      </strong>{' '}
      {wrong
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
    task: task && taskView(sitting, task),
    progress: `${done.length} of ${score.total} lines, ${amount(score.earned)} earned`,
    summary: !task && <Summary guide={guide} />,
  };
}
