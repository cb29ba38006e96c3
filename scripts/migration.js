// Writes the migration for what has changed in prisma/schema.prisma since the last commit.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './freshness.js';
import { sqlBetween } from './schema-engine.js';

const [name] = process.argv.slice(2);
if (!/^\d{14}_\w+$/.test(name ?? '')) {
  console.error('Name the migration, as in: npm run migration 20270105120000_add_notes');
  process.exit(2);
}
const before = execFileSync('git', ['show', 'HEAD:prisma/schema.prisma'], { cwd: root });
const after = readFileSync(join(root, 'prisma/schema.prisma'), 'utf8');
const folder = join(root, 'prisma/migrations', name);
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'migration.sql'), await sqlBetween(`${before}`, after));
console.log(`Read ${join(folder, 'migration.sql')} before you commit it.`);
