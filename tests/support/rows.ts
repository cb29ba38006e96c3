import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase } from '../../lib/server/database';
import { MIGRATIONS } from './database';

export const SCHEMA = readFileSync('prisma/schema.prisma', 'utf8');
export const MODELS = [...SCHEMA.matchAll(/^model (\w+)/gm)].map(([, name]) => name);

export async function using(url, work) {
  const db = openDatabase(url);
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}

/** Every row, as the app reads it: by Prisma, which shares no code with the copying. */
export async function everyRow(db) {
  const tables = {};
  for (const name of MODELS) {
    const rows = await db[name[0].toLowerCase() + name.slice(1)].findMany();
    tables[name] = rows.map((row) => JSON.stringify(row)).sort();
  }
  return tables;
}

/** The site as a later version would see it, with one more migration. */
export function laterVersion(site, sql) {
  const root = join(site.data, 'later');
  const next = join(root, MIGRATIONS, '99990101000000_next');
  cpSync(MIGRATIONS, join(root, MIGRATIONS), { recursive: true });
  mkdirSync(next, { recursive: true });
  for (const file of ['migration.sql', 'postgresql.sql']) writeFileSync(join(next, file), sql);
  return { ...site, root, migrations: join(root, MIGRATIONS), backups: join(site.data, 'backups') };
}
