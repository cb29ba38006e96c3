import { UNITS } from '../problem/syllabus';
import type { Mastery } from '../tutor/revision/mastery';
import { isCovered } from '../tutor/revision/plan';
import { COURSE_SKILLS, skillsOfUnit } from '../tutor/revision/skills';
import type { Entry } from './entry';
import type { Schedule } from './revision';
import type { Standing } from './standing';

export interface NextMove {
  readonly href: string;
  readonly text: string;
  readonly why: string;
}

export interface Situation {
  readonly examId?: number;
  /** The unfinished assignment that is due soonest. */
  readonly homework?: { readonly id: number; readonly title: string };
  readonly mastery: Mastery;
  readonly schedule?: Schedule;
  readonly problems: readonly (Standing & { readonly entry: Entry })[];
  readonly now: number;
}

/** The one thing that a learner should do now. */
export function nextMove({
  examId,
  homework,
  mastery,
  schedule,
  problems,
  now,
}: Situation): NextMove {
  if (examId)
    return {
      href: `/exam/${examId}`,
      text: 'Finish your mock exam',
      why: 'It has not been handed in.',
    };
  if (homework)
    return {
      href: `/assignments/${homework.id}`,
      text: `Homework: ${homework.title}`,
      why: 'It is the next that is due.',
    };
  const [due] = mastery.due(COURSE_SKILLS, now);
  const [today] = schedule?.days ?? [];
  const planned = today?.units.find((unit) => !isCovered(mastery, unit, +schedule!.plan.setAt));
  if (planned)
    return {
      href: `/practice?skill=${skillsOfUnit(planned)[0].id}`,
      text: `Revise: ${UNITS[planned - 1].title}`,
      why: 'It is the weakest unit of your exam that you have not covered.',
    };
  if (due)
    return {
      href: `/practice?skill=${due.id}`,
      text: `Review: ${due.name}`,
      why: 'It is due, and a fresh problem will bring it back.',
    };
  const open = problems.filter(({ right, questions }) => right < questions);
  const chosen = open.find(({ isStarted }) => isStarted) ?? open[0];
  if (!chosen) return { href: '/exam', text: 'Sit a mock exam', why: 'Every problem is finished.' };
  const { entry, isStarted } = chosen;
  const unit = UNITS[(entry.problem.teaching.unit ?? 0) - 1];
  if (!isStarted && unit && !skillsOfUnit(unit.number).some(({ id }) => mastery.memories.has(id)))
    return {
      href: `/learn/${unit.slug}`,
      text: `Learn: ${unit.title}`,
      why: 'It is the next unit of the course.',
    };
  return {
    href: `/problems/${encodeURIComponent(entry.slug)}/guided`,
    text: `${isStarted ? 'Continue' : 'Start'}: ${entry.title}`,
    why: isStarted ? 'You have begun it.' : 'It is the next problem of the course.',
  };
}
