// Prisma's adapters, mended so that the app finds the two databases alike.

import type { Client, Config } from '@libsql/client';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaPg } from '@prisma/adapter-pg';
import type { SqlDriverAdapter, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import { besideAdapter, storable, throughAdapter } from './channels';
import { Flusher } from './flusher';
import { placeOf, schemaOf } from './places';
import { lockKey, settingsOf } from './postgres';
import { Sql } from './sql';
import { DURABLE } from './sqlite';
import { SqliteClient } from './sqlite-client';

function mendQueries<T extends SqlQueryable>(target: T, reword: (sql: string) => string): T {
  const mended = (query: SqlQuery): SqlQuery => ({
    ...query,
    sql: reword(query.sql),
    args: query.args.map((arg) => (typeof arg === 'string' ? storable(arg) : arg)),
  });
  const [ask, execute] = [target.queryRaw.bind(target), target.executeRaw.bind(target)];
  target.queryRaw = (query) => ask(mended(query));
  target.executeRaw = (query) => execute(mended(query));
  return target;
}

function mendAdapter<T extends SqlDriverAdapter>(adapter: T, reword = (sql: string) => sql): T {
  const start = adapter.startTransaction.bind(adapter);
  adapter.startTransaction = async (level) => mendQueries(await start(level), reword);
  return mendQueries(adapter, reword);
}

const plain = (sql: string): SqlQuery => ({ sql, args: [], argTypes: [] });

/**
 * SQLite would wait for the disk at each commit, and the whole server with it. So here it only writes its log, and
 * a write is acknowledged once another thread has flushed that.
 */
async function flushApart(adapter: SqlDriverAdapter): Promise<void> {
  const firstRow = async (sql: string): Promise<unknown[]> =>
    (await adapter.queryRaw(plain(sql))).rows[0];
  if ((await firstRow('PRAGMA journal_mode'))[0] !== 'wal') return;
  const [, , path] = await firstRow('PRAGMA database_list');
  const log = new Flusher(`${path}-wal`);
  await adapter.executeScript('PRAGMA synchronous=NORMAL');
  const flushed =
    <Result>(run: (query: SqlQuery) => Promise<Result>) =>
    async (query: SqlQuery): Promise<Result> => {
      const result = await run.call(adapter, query);
      if (!query.sql.startsWith('SELECT')) await log.flush();
      return result;
    };
  const [start, dispose] = [adapter.startTransaction.bind(adapter), adapter.dispose.bind(adapter)];
  adapter.queryRaw = flushed(adapter.queryRaw);
  adapter.executeRaw = flushed(adapter.executeRaw);
  adapter.dispose = () => log.close().finally(dispose);
  adapter.startTransaction = async (level) => {
    const transaction = await start(level);
    const commit = transaction.commit.bind(transaction);
    transaction.commit = () => commit().then(() => log.flush());
    return transaction;
  };
}

export class SqliteAdapter extends PrismaLibSql {
  sql?: Sql;
  private client?: SqliteClient;

  override createClient({ url }: Config): Client {
    return (this.client = new SqliteClient(placeOf(url))) as unknown as Client;
  }

  override async connect(): Promise<SqlDriverAdapter> {
    const adapter = await super.connect();
    await adapter.executeScript(DURABLE);
    await flushApart(adapter);
    this.sql = new Sql(besideAdapter(adapter, this.client!));
    return mendAdapter(adapter);
  }
}

export class PostgresAdapter extends PrismaPg {
  sql?: Sql;

  constructor(private readonly url: string) {
    // An instance that hangs in a transaction must not hold up the others for ever.
    super(
      { ...settingsOf(url), idle_in_transaction_session_timeout: 60_000 },
      { schema: schemaOf(url) },
    );
  }

  /** Transactions take turns, as on SQLite, so that what one has counted still holds when it writes. */
  override async connect(): ReturnType<PrismaPg['connect']> {
    const adapter = await super.connect();
    const start = adapter.startTransaction.bind(adapter);
    const turn = plain(`SELECT pg_advisory_xact_lock(${lockKey(this.url, 'transacting')})`);
    adapter.startTransaction = async (level) => {
      const transaction = await start(level);
      try {
        await transaction.executeRaw(turn);
        return transaction;
      } catch (error) {
        await transaction.executeRaw(plain('ROLLBACK')).catch(() => {});
        await transaction.rollback();
        throw error;
      }
    };
    this.sql = new Sql(throughAdapter(adapter), schemaOf(this.url));
    // SQLite's LIKE ignores case. Values are never part of the text.
    return mendAdapter(adapter, (sql) => sql.replaceAll(' LIKE ', ' ILIKE '));
  }
}
