import { database } from '@/lib/server/database';
import { type Paper, paperOf } from '@/lib/server/exams';
import { allowed, idOf } from '../outcome';
import { currentLearner } from '../visitor';

export async function ownPaper(id: unknown): Promise<Paper> {
  return allowed(paperOf(database(), await currentLearner(), idOf(id)));
}
