// What each released version stored. All of it is simulated, with its password and its secret.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { actorOf, signIn } from '../lib/server/accounts/accounts';
import { moveToPostgres, restore } from '../lib/server/hosting/backups';
import { withSite } from '../lib/server/hosting/site';
import { POSTGRES, scratchSite } from './support/database';
import { answersOf, findingsOn, FIXTURES } from './support/fixture';
import { everyRow } from './support/rows';

const versions = readdirSync(FIXTURES).filter((name) => /^\d/.test(name));
const read = (version, name) => readFileSync(join(FIXTURES, version, name));
const factsOf = (version) => JSON.parse(`${read(version, 'facts.json')}`);

describe.each(versions)('what version %s stored', (version) => {
  const facts = factsOf(version);
  const backup = gunzipSync(read(version, 'backup.db.gz'));
  const WAYS = {
    async 'as a data folder'(site) {
      writeFileSync(
        join(site.data, 'flexure.db'),
        backup.subarray(0, backup.lastIndexOf('\nflexure-backup')),
      );
      if (POSTGRES) await moveToPostgres(site);
    },
    async 'as a backup'(site) {
      writeFileSync(join(site.data, 'backup.db'), backup);
      await restore(site, join(site.data, 'backup.db'));
    },
  };

  it('has rows in every table but the one that only mail would use', () => {
    expect(Object.keys(facts.counts).filter((table) => !facts.counts[table])).toEqual([
      'Verification',
    ]);
  });

  it.each(Object.keys(WAYS))('opens %s', async (way) => {
    const site = await scratchSite();
    onTestFinished(site.remove);
    await WAYS[way](site);
    vi.stubEnv('FLEXURE_SECRET', '');
    // Before the session in it ends.
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(facts.madeAt) });
    onTestFinished(() => void vi.useRealTimers());
    await withSite(site, async (db) => {
      const counts = Object.entries(await everyRow(db)).map(([table, rows]) => [
        table,
        rows.length,
      ]);
      expect(Object.fromEntries(counts)).toMatchObject(facts.counts);
      expect(await findingsOn(db, facts.guest)).toEqual(facts.findings);
      const { id } = await actorOf(db, facts.cookie);
      expect(await signIn(db, facts, { address: '' })).toMatchObject({ userId: id });
    });
  });

  it.skipIf(POSTGRES)('has problem files that give the same answers', () => {
    for (const [name, answers] of Object.entries(facts.problems))
      expect(answersOf(read(version, name)), name).toEqual(answers);
  });
});
