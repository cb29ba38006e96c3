// Prisma's schema engine, as WebAssembly: the native one is a download, which closed networks lack.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import { postgresqlSchema, withLongKeys } from './postgresql.js';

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

/** The engine asks a server only for its version and its schemas, so none need be running. */
const NO_SERVER = {
  provider: 'postgres',
  adapterName: 'none',
  connect: async () => NO_SERVER,
  connectToShadowDb: async () => NO_SERVER,
  queryRaw: async () => ({ columnNames: [], columnTypes: [], rows: [] }),
  executeRaw: async () => 0,
  executeScript: async () => {},
  startTransaction: async () => NO_SERVER,
  getConnectionInfo: () => ({ schemaName: 'public', supportsRelationJoins: true }),
  dispose: async () => {},
};

/** As `sqlBetween`, from the same two texts. It names no schema, so that DATABASE_URL may. */
export async function postgresqlBetween(before, after) {
  const sql = await sqlBetween(postgresqlSchema(before), postgresqlSchema(after), NO_SERVER);
  return withLongKeys(sql.replace(/^CREATE SCHEMA .*\n+|"public"\./gm, ''));
}
