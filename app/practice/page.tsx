import { randomUUID } from 'node:crypto';
import { redirect } from 'next/navigation';
import { DIFFICULTIES } from '@/lib/problem/syllabus';
import { ownSlug } from '@/lib/server/addresses';
import { database } from '@/lib/server/database';
import { masteryOf } from '@/lib/server/mastery';
import { generate } from '@/lib/tutor/generator/generate';
import { COURSE_SKILLS, skillNamed, skillsOfUnit } from '@/lib/tutor/revision/skills';
import { clock, type Props } from '../outcome';
import { currentLearner } from '../visitor';

/** Leads to a fresh problem: on a skill, on a unit, on a slip, or else on whatever is due or weakest. */
export default async function Practice({ searchParams }: Props): Promise<never> {
  const query = await searchParams;
  const mastery = await masteryOf(database(), await currentLearner());
  const tried = COURSE_SKILLS.filter(({ id }) => mastery.memories.has(id));
  const { id } =
    skillNamed(query.skill) ??
    mastery.weakestFirst(skillsOfUnit(Number(query.unit)), clock())[0] ??
    mastery.due(tried, clock())[0] ??
    mastery.weakestFirst(tried, clock())[0] ??
    COURSE_SKILLS[0];
  const chosen = DIFFICULTIES.findIndex((difficulty) => difficulty === query.difficulty);
  const { source } = generate({
    skill: id,
    level: chosen < 0 ? mastery.level(id) : chosen,
    seed: `${query.seed ?? randomUUID()}`,
    slip: query.slip?.toString(),
  });
  redirect(`/problems/${ownSlug(source)}/${id === 'sketching' ? 'sketch' : 'guided'}`);
}
