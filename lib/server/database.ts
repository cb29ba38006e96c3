import type { Client, Config, InStatement, Transaction } from '@libsql/client';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaClient } from './generated/client';
import { databaseUrl } from './paths';

/**
 * The stock adapter opens a connection for each transaction and never closes it, and so runs out of
 * file handles. It already lets only one run at a time, so they can share its one connection.
 */
class OneConnection extends PrismaLibSql {
  override createClient(config: Config): Client {
    const client = super.createClient({ timeout: 5000, ...config });
    const send = (statement: InStatement): Promise<unknown> => client.execute(statement);
    client.transaction = async () => {
      await send('BEGIN IMMEDIATE');
      const transaction = {
        execute: send,
        commit: () => send('COMMIT'),
        rollback: () => send('ROLLBACK'),
      };
      return transaction as unknown as Transaction;
    };
    return client;
  }
}

export type Database = PrismaClient;

export function openDatabase(url: string): Database {
  return new PrismaClient({ adapter: new OneConnection({ url }) });
}

/** One for the process, though Next may load this module once for each route. */
export function database(): Database {
  const shared = globalThis as { flexureDatabase?: Database };
  return (shared.flexureDatabase ??= openDatabase(databaseUrl()));
}

/** True when a write lost a race for a unique key. */
export function isDuplicate(error: unknown): boolean {
  return (error as { code?: string }).code === 'P2002';
}
