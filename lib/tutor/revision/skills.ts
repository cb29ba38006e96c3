import type { Skill } from '../../derivation/step';
import type { Answer } from '../../mechanics/answer';
import type { Solution } from '../../mechanics/solution';
import { type Task, tasksOf } from '../guide/tasks';

/** The skills that are reviewed, by unit. A unit's first is the one that it is about. The rest, such as algebra, come with these. */
export const COURSE_SKILLS = [
  { id: 'bending-moment', unit: 1, name: 'Writing M(x)' },
  { id: 'free-body', unit: 1, name: 'Free bodies' },
  { id: 'equilibrium', unit: 1, name: 'Equilibrium' },
  { id: 'bending-stress', unit: 2, name: 'Bending stress' },
  { id: 'centroids', unit: 2, name: 'Centroids' },
  { id: 'second-moments', unit: 2, name: 'Second moments' },
  { id: 'unsymmetrical-bending', unit: 3, name: 'Unsymmetrical bending' },
  { id: 'transformed-sections', unit: 3, name: 'Transformed sections' },
  { id: 'moment-curvature', unit: 4, name: 'Moment and curvature' },
  { id: 'sketching', unit: 4, name: 'Sketching' },
  { id: 'boundary-conditions', unit: 5, name: 'Boundary conditions' },
  { id: 'integration', unit: 5, name: 'Integrating' },
  { id: 'continuity', unit: 5, name: 'Continuity' },
  { id: 'singularity-functions', unit: 6, name: 'Brackets' },
  { id: 'load-equation', unit: 7, name: 'The load equation' },
  { id: 'superposition', unit: 8, name: 'Superposition' },
  { id: 'moment-area', unit: 9, name: 'Moment-area' },
  { id: 'energy', unit: 10, name: 'Energy' },
  { id: 'compatibility', unit: 11, name: 'Compatibility' },
  { id: 'virtual-work', unit: 12, name: 'Unit loads' },
  { id: 'member-forces', unit: 12, name: 'Member forces' },
  { id: 'serviceability', unit: 13, name: 'Deflection limits' },
  { id: 'plastic-collapse', unit: 14, name: 'Collapse mechanisms' },
  { id: 'plastic-sections', unit: 14, name: 'Plastic sections' },
  { id: 'large-deflection', unit: 15, name: 'The elastica' },
] as const satisfies readonly { id: Skill; unit: number; name: string }[];

export type CourseSkill = (typeof COURSE_SKILLS)[number];
export type SkillId = CourseSkill['id'];

export function skillNamed(id: unknown): CourseSkill | undefined {
  return COURSE_SKILLS.find((skill) => skill.id === id);
}

export function skillsOfUnit(unit: number | undefined): CourseSkill[] {
  return COURSE_SKILLS.filter((skill) => skill.unit === unit);
}

/** What a final answer is evidence of: the skill of the problem's unit, else the last that its working used. */
export function skillBehind({ steps, problem }: Solution, answer: Answer): string {
  const used = steps
    .slice(0, steps.findIndex(({ id }) => id === answer.step) + 1)
    .map(({ skill }) => skill);
  const own = skillsOfUnit(problem.teaching.unit);
  return (
    (own.find(({ id }) => used.includes(id)) ?? own[0])?.id ??
    used.findLast(skillNamed) ??
    'evaluation'
  );
}

/** Some skills, such as the flexure formula, are asked for only in the final answer. */
export function skillOfTask(solution: Solution, { step, answer }: Task): string {
  if (!answer || step.kind !== 'answer') return step.skill;
  const behind = skillBehind(solution, answer);
  return tasksOf(solution).some((task) => task.step.skill === behind) ? step.skill : behind;
}
