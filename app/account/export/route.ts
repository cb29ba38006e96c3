import { exportLearner } from '@/lib/server/accounts/own-data';
import { database } from '@/lib/server/database';
import { download } from '../../download';
import { currentLearner } from '../../visitor';

export async function GET(): Promise<Response> {
  const learner = await currentLearner();
  const data = learner === undefined ? {} : await exportLearner(database(), learner);
  return download(JSON.stringify(data, null, 1), 'flexure-data.json', 'application/json');
}
