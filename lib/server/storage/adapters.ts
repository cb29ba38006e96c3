// Prisma's adapters, mended so that the app finds the two databases alike.

import type { Client, Config, InStatement, Transaction } from '@libsql/client';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaPg } from '@prisma/adapter-pg';
import type { SqlDriverAdapter, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import { schemaOf } from './places';
import { lockKey, settingsOf } from './postgres';
import { DURABLE } from './sqlite';

/** PostgreSQL refuses a NUL, and libSQL reads a text only as far as one. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd');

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

export class SqliteAdapter extends PrismaLibSql {
  /**
   * The stock adapter opens a connection for each transaction and never closes it, and so runs out of
   * file handles. It already lets only one run at a time, so they can share its one connection.
   */
  override createClient(config: Config): Client {
    const client = super.createClient({ timeout: 5000, ...config });
    const send = (statement: InStatement): Promise<unknown> => client.execute(statement);
    // Unlike `execute`, this rolls back whatever is still open afterwards, as after a failed commit.
    const end = (sql: string): Promise<void> => client.executeMultiple(sql);
    client.transaction = async () => {
      await send('BEGIN IMMEDIATE');
      const transaction = {
        execute: send,
        commit: () => end('COMMIT'),
        rollback: () => end('ROLLBACK'),
      };
      return transaction as unknown as Transaction;
    };
    return client;
  }

  override async connect(): Promise<SqlDriverAdapter> {
    const adapter = await super.connect();
    await adapter.executeScript(DURABLE);
    return mendAdapter(adapter);
  }
}

const plain = (sql: string): SqlQuery => ({ sql, args: [], argTypes: [] });

export class PostgresAdapter extends PrismaPg {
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
    // SQLite's LIKE ignores case. Values are never part of the text.
    return mendAdapter(adapter, (sql) => sql.replaceAll(' LIKE ', ' ILIKE '));
  }
}
