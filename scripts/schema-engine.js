// Prisma's schema engine, as WebAssembly: the native one is a download, which closed networks lack.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';

const folder = join(
  dirname(createRequire(import.meta.url).resolve('@prisma/driver-adapter-utils')),
  '../../schema-engine-wasm',
);
const glue = await import(pathToFileURL(join(folder, 'schema_engine_bg.js')).href);
const { Instance, Module } = globalThis.WebAssembly;
const wasm = new Module(readFileSync(join(folder, 'schema_engine_bg.wasm')));
glue.__wbg_set_wasm(new Instance(wasm, { './schema_engine_bg.js': glue }).exports);

const filters = { externalTables: [], externalEnums: [] };
const filesOf = (content) => ({ files: [{ path: 'schema.prisma', content }] });

function engineFor(schema, adapter) {
  return glue.SchemaEngine.new(
    { datamodels: [['schema.prisma', schema]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(adapter),
  );
}

/** The SQL that takes a database from one schema's text to another's. */
export async function sqlBetween(before, after, adapter = new PrismaLibSql({ url: ':memory:' })) {
  const target = (schema) =>
    schema ? { tag: 'schemaDatamodel', ...filesOf(schema) } : { tag: 'empty' };
  const engine = await engineFor(after, adapter);
  const { stdout } = await engine.diff({
    from: target(before),
    to: target(after),
    script: true,
    exitCode: false,
    filters,
  });
  return stdout.replace(/^-- .*\n/gm, '');
}

/** How many changes a database needs to match the schema. They are made, so pass a scratch one. */
export async function driftOf(schema, adapter) {
  const engine = await engineFor(schema, adapter);
  const { executedSteps } = await engine.schemaPush({
    force: true,
    schema: filesOf(schema),
    filters,
  });
  return executedSteps;
}
