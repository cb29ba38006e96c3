import { execFile } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { backUp, restore } from '../lib/server/hosting/backups';
import { prepareSite } from '../lib/server/hosting/site';
import { createGuest } from '../lib/server/learners';
import { migrate } from '../lib/server/migrate';
import { migrationsIn } from '../lib/server/storage/history';
import { columnOf, connected } from '../lib/server/storage/postgres';
import { apply, columnOf as sqliteColumn, writing } from '../lib/server/storage/sqlite';
import { postgresqlBetween, sqlBetween } from '../scripts/schema-engine.js';
import { flexure } from './support/commands';
import { MIGRATIONS, POSTGRES, scratchDatabase, scratchSite } from './support/database';
import { everyRow, laterVersion, SCHEMA, using } from './support/rows';

let db, url, site, close;
beforeEach(async () => void ({ db, url, site, close } = await scratchDatabase()));
afterEach(() => close());

async function another(server = POSTGRES) {
  const made = await scratchSite(server);
  onTestFinished(made.remove);
  return made;
}

const upgrade = ({ migrations, backups }) => migrate(url, migrations, backups);
const RENAME = `UPDATE "Learner" SET "tokenHash" = "tokenHash" || '!';`;

describe('the migrations', () => {
  it.skipIf(POSTGRES)('give exactly schema.prisma', async () => {
    const shapeOf = (file) =>
      sqliteColumn(
        file,
        `WITH t AS (SELECT * FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '_prisma*')
        SELECT json_array(t.name, c.name, c.type, c."notnull", c.dflt_value, c.pk) FROM t, pragma_table_info(t.name) c
        UNION SELECT json_array(t.name, k."from", k."table", k."to", k.on_update, k.on_delete) FROM t, pragma_foreign_key_list(t.name) k
        UNION SELECT json_array(name, sql LIKE '%AUTOINCREMENT%') FROM t
        UNION SELECT sql FROM sqlite_master WHERE type <> 'table' AND sql IS NOT NULL ORDER BY 1`,
      );
    const sql = await sqlBetween('', SCHEMA);
    const wanted = await writing(':memory:', (file) => {
      file.exec(sql);
      return shapeOf(file);
    });
    expect(wanted.length).toBeGreaterThan(200);
    expect(await writing(join(site.data, 'flexure.db'), shapeOf)).toEqual(wanted);
  });

  it.runIf(POSTGRES)('give exactly the schema that is derived from it', async () => {
    const shapeOf = (client) =>
      columnOf(
        client,
        `SELECT line FROM (
          SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default) AS line
            FROM information_schema.columns WHERE table_schema = 'public'
          UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
          UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
        ) shape WHERE line NOT LIKE '%prisma_migrations%' ORDER BY 1`,
      );
    const derived = await connected((await another()).url, async (client) => {
      await client.query(await postgresqlBetween('', SCHEMA));
      return shapeOf(client);
    });
    expect(derived.length).toBeGreaterThan(200);
    expect(await connected(url, shapeOf)).toEqual(derived);
  });
});

describe('an upgrade', () => {
  it('first makes a backup, which the older version can restore over it', async () => {
    await createGuest(db);
    const [before, later] = [await everyRow(db), laterVersion(site, RENAME)];
    expect(await upgrade(later)).toEqual(['99990101000000_next']);
    expect(await upgrade(later)).toEqual([]);
    expect(await everyRow(db)).not.toEqual(before);
    const backups = readdirSync(later.backups);
    expect(backups).toEqual([expect.stringMatching(/^before-upgrade-/)]);
    await restore(site, join(later.backups, backups[0]));
    expect(await using(url, everyRow)).toEqual(before);
  });

  it.skipIf(POSTGRES)('keeps the work of a guest from the very first schema', async () => {
    const old = await another();
    await writing(join(old.data, 'flexure.db'), (file) => {
      apply(file, migrationsIn(MIGRATIONS, 'sqlite').slice(0, 1));
      file.exec(`INSERT INTO Learner (id, tokenHash) VALUES (7, 'first');
        INSERT INTO Attempt (learnerId, problem, question, step, skill, answer, convention, isCorrect, hadSeen)
          VALUES (7, 'joist', 'sag', 's', 's', '5 mm', 'gere', 1, 0)`);
    });
    await migrate(old.url, MIGRATIONS);
    expect(statSync(join(old.data, 'flexure.db')).mode & 0o007).toBe(0);
    const attempts = await using(old.url, (one) =>
      one.attempt.findMany({ include: { learner: true } }),
    );
    expect(attempts).toMatchObject([{ answer: '5 mm', learner: { tokenHash: 'first' } }]);
  });

  it('is rolled back whole when it fails, however often', async () => {
    await createGuest(db);
    const before = await everyRow(db);
    const orphan = `INSERT INTO "SavedModel" ("learnerId", "name", "source") VALUES (99, '', '');`;
    for (const fault of ['NOT SQL;', orphan]) {
      const later = laterVersion(site, `${RENAME} DROP TABLE "Plan"; ${fault}`);
      await expect(upgrade(later)).rejects.toThrow('cannot be upgraded, and is as it was');
      expect(readdirSync(later.backups)).toEqual(['before-failed-upgrade.db']);
    }
    expect([await everyRow(db), await migrate(url, MIGRATIONS)]).toEqual([before, []]);
  });

  it('does not start without its backup', async () => {
    const later = laterVersion(site, RENAME);
    writeFileSync(later.backups, 'A file is in the way.');
    await expect(upgrade(later)).rejects.toThrow('cannot be backed up');
    expect(await migrate(url, MIGRATIONS)).toEqual([]);
  });

  it('is made once by processes that start together, and they share a secret', async () => {
    const start = (where) =>
      Promise.all([1, 2].map(async () => (await prepareApart(where)).stdout));
    const secrets = await start(await another());
    expect(secrets).toEqual(Array(2).fill(secrets[0]));
    expect(secrets[0]).toMatch(/^[\w-]{43}\n$/);
    await db.learner.create({ data: { tokenHash: 'once' } });
    // Slow enough for the two to meet.
    const slow = `CREATE TABLE "Slow" AS WITH RECURSIVE n(k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM n WHERE k < 2000000) SELECT max(k) FROM n;`;
    const later = laterVersion(site, RENAME + slow);
    await start(later);
    expect(await db.learner.findMany()).toMatchObject([{ tokenHash: 'once!' }]);
    expect(readdirSync(later.backups)).toHaveLength(1);
  });
});

function prepareApart(where) {
  const script = `const { prepareSite } = await import('./dist/host.js');
    const release = await prepareSite(JSON.parse(process.argv[1]));
    console.log(process.env.FLEXURE_SECRET);
    await release();`;
  return promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', script, JSON.stringify(where)],
    { env: { ...process.env, FLEXURE_SECRET: '' } },
  );
}

describe('a database that is not this version’s', () => {
  it('is refused when a newer version wrote it', async () => {
    await upgrade(laterVersion(site, 'CREATE TABLE "Later" (id INTEGER);'));
    const before = await everyRow(db);
    await expect(prepareSite(site)).rejects.toThrow('newer version');
    await expect(backUp(site)).rejects.toThrow('newer version');
    expect(await everyRow(db)).toEqual(before);
  });

  it.skipIf(POSTGRES)('keeps every byte, even with a log that a crash left', async () => {
    await createGuest(db);
    await upgrade(laterVersion(site, RENAME));
    const [crashed, plain] = [await another(), await another()];
    const path = join(site.data, 'flexure.db');
    for (const end of ['', '-wal'])
      copyFileSync(path + end, join(crashed.data, `flexure.db${end}`));
    await db.$executeRaw`VACUUM INTO ${join(plain.data, 'flexure.db')}`;
    for (const { data } of [crashed, plain]) {
      const files = ['flexure.db', 'flexure.db-wal'].map((name) => join(data, name));
      const bytes = () => files.map((file) => existsSync(file) && readFileSync(file, 'base64'));
      const before = bytes();
      const { status, stderr } = await flexure({ data }, 'reset-password', 'a@example.invalid');
      expect([status, stderr]).toEqual([1, expect.stringContaining('newer version')]);
      expect(bytes()).toEqual(before);
    }
  });

  it('is refused when another program made it', async () => {
    const foreign = await another();
    const sql = 'CREATE TABLE "Invoice" (id INTEGER)';
    if (POSTGRES) await connected(foreign.url, (client) => client.query(sql));
    else await writing(join(foreign.data, 'flexure.db'), (file) => file.exec(sql));
    await expect(prepareSite(foreign)).rejects.toThrow('another program’s tables');
    if (POSTGRES)
      await expect(restore(foreign, await backUp(site))).rejects.toThrow(
        'another program’s tables',
      );
  });
});
