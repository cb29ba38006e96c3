// The two ways in which plain SQL reaches a database.

import {
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
  type SqlQueryable,
} from '@prisma/driver-adapter-utils';
import type { Channel, Row, Value } from './sql';
import type { SqliteClient } from './sqlite-client';

/** PostgreSQL refuses a NUL, and libSQL reads a text only as far as one. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd');

type Reader = ((value: never) => Value) | undefined;

const readFlag = (value: unknown): boolean => !!Number(value);
const readTime = (value: string | bigint): Date =>
  new Date(typeof value === 'string' ? value : Number(value));

const READERS: Readonly<Record<number, Reader>> = {
  [ColumnTypeEnum.Int32]: Number,
  [ColumnTypeEnum.Int64]: Number,
  [ColumnTypeEnum.Float]: Number,
  [ColumnTypeEnum.Double]: Number,
  [ColumnTypeEnum.Boolean]: readFlag,
  [ColumnTypeEnum.DateTime]: readTime,
};

function rowsOf(
  names: readonly string[],
  readers: readonly Reader[],
  lists: readonly unknown[][],
): Row[] {
  return lists.map((values) => {
    const row: Row = {};
    values.forEach((value, k) => {
      const read = value === null ? undefined : readers[k];
      row[names[k]] = read ? read(value as never) : (value as Value);
    });
    return row;
  });
}

function queryOf(sql: string, args: readonly Value[]): SqlQuery {
  const argTypes = args.map(() => ({ scalarType: 'unknown', arity: 'scalar' }) as const);
  return { sql, args: [...args], argTypes };
}

export function throughAdapter(connection: SqlQueryable): Channel {
  return {
    async rows(text, args) {
      const { columnNames, columnTypes, rows } = await connection.queryRaw(queryOf(text, args));
      return rowsOf(
        columnNames,
        columnTypes.map((type) => READERS[type]),
        rows,
      );
    },
    execute: (text, args) => connection.executeRaw(queryOf(text, args)),
    async transaction(work) {
      const transaction = await (connection as SqlDriverAdapter).startTransaction();
      const say = async (word: string): Promise<unknown> =>
        transaction.options.usePhantomQuery || transaction.executeRaw(queryOf(word, []));
      let isKept = false;
      try {
        isKept = (await work(throughAdapter(transaction))) && (await say('COMMIT'), true);
        return isKept;
      } finally {
        if (!isKept) await say('ROLLBACK').catch(() => {});
        await (isKept ? transaction.commit() : transaction.rollback());
      }
    },
  };
}

const readPlain = (value: Value | bigint): Value =>
  typeof value === 'bigint' ? Number(value) : value;
const SQLITE_READERS: Readonly<Record<string, Reader>> = { BOOLEAN: readFlag, DATETIME: readTime };

/** As Prisma's adapter writes it. */
function stored(value: Value): unknown {
  if (value instanceof Date) return value.toISOString().replace('Z', '+00:00');
  return typeof value === 'string' ? storable(value) : value;
}

/**
 * The adapter costs as much as SQLite does, so a statement goes round it wherever it need not wait its turn:
 * inside our own transaction, and for a read while no one's is open.
 */
export function besideAdapter(adapter: SqlDriverAdapter, client: SqliteClient): Channel {
  const queued = throughAdapter(adapter);
  const direct: Channel = {
    rows(sql, args) {
      const { columns, columnTypes, rows } = client.run({ sql, args: args.map(stored) });
      return rowsOf(
        columns,
        columnTypes.map((type) => SQLITE_READERS[type] ?? readPlain),
        rows,
      );
    },
    execute: (sql, args) => client.run({ sql, args: args.map(stored) }).rowsAffected,
    transaction: () => Promise.reject(new Error('Transactions do not nest.')),
  };
  return {
    rows: (text, args) =>
      (client.isInTransaction || !text.startsWith('SELECT') ? queued : direct).rows(text, args),
    execute: queued.execute,
    transaction: (work) => queued.transaction(() => work(direct)),
  };
}
