// Writes the migration, for both databases, for what has changed in prisma/schema.prisma since the last commit.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './freshness.js';
import { postgresqlBetween, sqlBetween } from './schema-engine.js';

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const [name] = process.argv.slice(2);
if (!/^\d{14}_\w+$/.test(name ?? ''))
  refuse('Name the migration, as in: npm run migration 20270105120000_add_notes');
const migrations = join(root, 'prisma/migrations');
const later = readdirSync(migrations).findLast((other) => /^\d/.test(other) && other >= name);
if (later) refuse(`The name must sort after ${later}, since migrations run in that order.`);

const before = `${execFileSync('git', ['show', 'HEAD:prisma/schema.prisma'], { cwd: root })}`;
const after = readFileSync(join(root, 'prisma/schema.prisma'), 'utf8');
const scripts = {
  'migration.sql': await sqlBetween(before, after),
  'postgresql.sql': await postgresqlBetween(before, after),
};
const folder = join(migrations, name);
mkdirSync(folder);
for (const [file, sql] of Object.entries(scripts))
  writeFileSync(join(folder, file), `${sql.trim()}\n`);
console.log(`Read both files in ${folder} before you commit them.`);
