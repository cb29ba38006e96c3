import { unpack } from '@/components/unpack';
import type { Actor } from '@/lib/server/accounts/actor';
import { type Asked, takeTurn } from '@/lib/server/classes/turns';
import { database } from '@/lib/server/database';
import { lentMarkers } from '@/lib/server/hosting/markers';
import { doJob, type Opening } from './job';

/** Where there is no marking thread, or the job is too long for one, it is done here. */
export async function openGuided(actor: Actor, asked: Omit<Asked, 'request'>): Promise<Opening> {
  const reply = await takeTurn(database(), actor, asked, async (turn) => {
    const job = { turn, held: 0, isOpening: true };
    return (await lentMarkers()?.attempt(job)) ?? doJob(job);
  });
  return unpack(new TextDecoder().decode(reply));
}
