import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { backUp, moveToPostgres, restore } from '../lib/server/hosting/backups';
import { prepareSite } from '../lib/server/hosting/site';
import { createGuest } from '../lib/server/learners';
import { migrate } from '../lib/server/migrate';
import { columnOf, connected } from '../lib/server/storage/postgres';
import { flexure } from './support/commands';
import { MIGRATIONS, POSTGRES, scratchDatabase, scratchSite } from './support/database';
import { everyRow, laterVersion, using } from './support/rows';
import { school } from './support/school';

async function another(server = POSTGRES) {
  const made = await scratchSite(server);
  onTestFinished(made.remove);
  return made;
}

/** With values that a careless copy would change, and more rows than one batch. */
async function filled(server) {
  const made = await scratchDatabase(server);
  const { db } = made;
  const { student, assign, seat } = await school(db);
  await assign();
  await db.secret.create({ data: { name: 'signing', value: 'kept with the rest' } });
  const source = `\ufeff'"\\ \\u0000 é 🙂\r\n\t`;
  const data = Array.from({ length: 1100 }, (_, k) => ({
    learnerId: student.learnerId,
    name: k ? `${k}` : '',
    source,
  }));
  await db.savedModel.createMany({ data });
  for (const share of [0.1 + 0.2, 1, 5e-324, null])
    await db.override.create({
      data: { problemId: 1, seatId: seat.id, share, author: '', reason: '' },
    });
  const { id: deleted } = await createGuest(db);
  await db.learner.delete({ where: { id: deleted } });
  return { ...made, deleted, student, rows: await everyRow(db) };
}

const { site, close, deleted, rows, student } = await filled(POSTGRES);
afterAll(close);
const backup = await backUp(site);

describe('a backup', () => {
  it('gives back every row and the secret, and no id that was used', async () => {
    const [target, file] = [await another(), join(site.data, 'new folder', 'copy.db')];
    expect(await flexure(site, 'backup', file)).toMatchObject({ status: 0, stdout: `${file}\n` });
    expect(statSync(file).mode & 0o077).toBe(0);
    expect((await flexure(target, 'restore', file)).stdout).toMatch(
      /^Verified and restored 3 accounts.*\n$/,
    );
    await using(target.url, async (db) => {
      expect(await everyRow(db)).toEqual(rows);
      expect((await createGuest(db)).id).toBe(deleted + 1);
    });
  });

  it('is of one instant, though a server goes on writing', async () => {
    const [live, target] = [await another(), await another()];
    onTestFinished(await prepareSite(live));
    const file = join(live.data, 'live.db');
    let [isDone, written] = [false, 0];
    await using(live.url, async (db) => {
      const write = async () => {
        const saved = { create: { name: '', source: '' } };
        await db.learner.create({ data: { tokenHash: `${written++}`, saved } });
        await new Promise((resolve) => setTimeout(resolve, 5));
      };
      await write();
      const command = flexure(live, 'backup', file).finally(() => (isDone = true));
      while (!isDone) await write();
      expect(await command).toMatchObject({ status: 0, stderr: '' });
    });
    await restore(target, file);
    const { Learner, SavedModel } = await using(target.url, everyRow);
    expect([Learner.length > 1, SavedModel.length]).toEqual([true, Learner.length]);
  });

  it('never replaces a file, lands in node_modules, or is made of nothing', async () => {
    const before = readFileSync(backup, 'base64');
    await expect(backUp(site, backup)).rejects.toThrow('exists already');
    expect(readFileSync(backup, 'base64')).toBe(before);
    const inside = join(site.data, 'node_modules', 'data');
    await expect(backUp(site, inside)).rejects.toThrow('inside node_modules');
    expect(await flexure({ data: inside }, 'demo')).toMatchObject({ status: 1 });
    expect(existsSync(inside)).toBe(false);
    await expect(backUp(await another())).rejects.toThrow(/no database|is empty/);
  });
});

describe('restoring', () => {
  async function occupied() {
    const target = await another();
    await migrate(target.url, MIGRATIONS);
    const before = await using(target.url, (db) => createGuest(db).then(() => everyRow(db)));
    return { target, before };
  }

  it('refuses a file that is changed, cut short, newer or no backup, and touches nothing', async () => {
    const { target, before } = await occupied();
    const [bytes, bad] = [readFileSync(backup), join(site.data, 'bad.db')];
    const changed = Buffer.from(bytes);
    changed[bytes.indexOf('kept with the rest')] ^= 1;
    const later = laterVersion(await another(), 'CREATE TABLE "Later" (id INTEGER);');
    await migrate(later.url, later.migrations);
    for (const [content, message] of [
      [changed, 'does not match its checksum'],
      [bytes.subarray(0, -4096), 'cut short'],
      [bytes.subarray(4096), 'does not match its checksum'],
      ['', 'not written by'],
      ['title: A problem file', 'not written by'],
      [readFileSync(await backUp(later)), `${bad} was written by a newer version`],
    ]) {
      writeFileSync(bad, content);
      await expect(restore(target, bad)).rejects.toThrow(message);
    }
    await expect(restore(target, site.data)).rejects.toThrow('not written by');
    await expect(restore(target, `${bad}x`)).rejects.toThrow('There is no file');
    expect(await using(target.url, everyRow)).toEqual(before);
    expect(readdirSync(target.data).filter((name) => !name.startsWith('flexure.db'))).toEqual([]);
  });

  it('waits for no server to be running, and keeps what was there', async () => {
    const { target, before } = await occupied();
    const release = await prepareSite(target);
    const refused = await flexure(target, 'restore', backup);
    expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('is in use')]);
    await release();
    const { aside } = await restore(target, backup);
    expect(await using(target.url, everyRow)).toEqual(rows);
    const old = POSTGRES
      ? { ...target, postgres: `${target.url}?schema=${aside.split(' ').at(-1)}` }
      : { ...target, data: aside };
    await restore(target, await backUp(old));
    expect(await using(target.url, everyRow)).toEqual(before);
  });

  it.skipIf(POSTGRES)('works over a database that is ruined', async () => {
    const target = await another();
    writeFileSync(join(target.data, 'flexure.db'), 'ruined '.repeat(999));
    await expect(prepareSite(target)).rejects.toThrow(
      /flexure\.db cannot be used: .*not a database/,
    );
    const { aside } = await restore(target, backup);
    expect(readFileSync(join(aside, 'flexure.db'), 'utf8')).toMatch(/^ruined/);
    expect(await using(target.url, everyRow)).toEqual(rows);
  });
});

describe('DATABASE_URL', () => {
  it.each([
    'mysql://flexure:hunter2@127.0.0.1/flexure',
    'postgresql://flexure:12/hunter2@127.0.0.1/flexure',
    'postgresql://flexure:hunter2#@127.0.0.1/flexure',
  ])('is refused without being shown: %s', async (postgres) => {
    const refusal = await backUp({ ...site, postgres }).catch(({ message }) => message);
    expect(refusal).toMatch(/^DATABASE_URL (must|cannot)/);
    expect(refusal).not.toContain('hunter2');
  });
});

describe.runIf(POSTGRES)('PostgreSQL', () => {
  it('takes a SQLite site whole, once, and gives it back', async () => {
    const source = await filled('');
    onTestFinished(source.close);
    const both = { ...(await another()), data: source.site.data };
    // Starting a server there first does no harm.
    await (
      await prepareSite(both)
    )();
    const release = await prepareSite(source.site);
    await expect(moveToPostgres(both)).rejects.toThrow('is in use');
    await release();
    expect(await flexure(both, 'move-to-postgres')).toMatchObject({ status: 0, stderr: '' });
    await expect(moveToPostgres(both)).rejects.toThrow('holds people’s work already');
    expect(await everyRow(source.db)).toEqual(source.rows);
    const back = await another('');
    await restore(back, await backUp(both));
    for (const { url } of [both, back])
      await using(url, async (db) => {
        expect(await everyRow(db)).toEqual(source.rows);
        expect((await createGuest(db)).id).toBe(source.deleted + 1);
      });
  });

  it('is not written to by the demo, and is what reset-password uses', async () => {
    const demo = await flexure({ ...site, data: (await another('')).data }, 'demo');
    expect(demo.stdout).toContain('DATABASE_URL= flexure serve');
    expect(await using(site.url, everyRow)).toEqual(rows);
    expect((await flexure(site, 'reset-password', student.email)).stdout).toContain('/welcome/');
    expect(await using(site.url, (db) => db.ticket.count())).toBe(1);
  });

  it('is named without its password when it refuses us', async () => {
    const wrong = Object.assign(new URL(site.url), { password: 'hunter2', pathname: 'absent' });
    const { status, stderr } = await flexure({ ...site, postgres: wrong.href }, 'backup');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^PostgreSQL at .*\/absent cannot be used: .*\n$/),
    ]);
    expect(stderr).not.toContain('hunter2');
  });

  it('is still held by a server whose connections were cut', async () => {
    const target = await another();
    const release = await prepareSite(target);
    const holders = `FROM pg_locks JOIN pg_database d ON d.oid = database
      WHERE locktype = 'advisory' AND datname = current_database()`;
    await connected(target.url, async (client) => {
      const [old] = await columnOf(client, `SELECT pid ${holders}`);
      await client.query(`SELECT pg_terminate_backend(${old})`);
      const others = () => columnOf(client, `SELECT pid ${holders} AND pid <> ${old}`);
      await expect.poll(others, { timeout: 60_000 }).toHaveLength(1);
    });
    await expect(restore(target, backup)).rejects.toThrow('is in use');
    await release();
  });
});
