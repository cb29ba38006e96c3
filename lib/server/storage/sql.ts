// Plain SQL on Prisma's own connection. For the few queries that every move makes, Prisma's client costs ten times the query.

import {
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
  type SqlQueryable,
} from '@prisma/driver-adapter-utils';
import { quotedName } from './places';

type Value = string | number | boolean | Date | null;

function queryOf(sql: string, args: readonly Value[]): SqlQuery {
  const argTypes = args.map(() => ({ scalarType: 'unknown', arity: 'scalar' }) as const);
  return { sql, args: [...args], argTypes };
}

const READERS: Readonly<Record<number, (value: never) => Value>> = {
  [ColumnTypeEnum.Int32]: Number,
  [ColumnTypeEnum.Int64]: Number,
  [ColumnTypeEnum.Float]: Number,
  [ColumnTypeEnum.Double]: Number,
  [ColumnTypeEnum.Boolean]: (value) => !!Number(value),
  [ColumnTypeEnum.DateTime]: (value: string) => new Date(value),
};

/** Values go in as $1, $2 and so on, which must first appear in that order. `@"Table"` names a table in the site's schema. */
export class Sql {
  constructor(
    private readonly connection: SqlQueryable,
    private readonly schema?: string,
  ) {}

  private query(text: string, args: readonly Value[]): SqlQuery {
    const prefix = this.schema ? `${quotedName(this.schema)}."` : '"';
    return queryOf(text.split('@"').join(prefix), args);
  }

  async rows<Row>(text: string, ...args: Value[]): Promise<Row[]> {
    const { columnNames, columnTypes, rows } = await this.connection.queryRaw(
      this.query(text, args),
    );
    const readers = columnTypes.map((type) => READERS[type]);
    return rows.map((values) => {
      const row: Record<string, unknown> = {};
      values.forEach((value, k) => {
        row[columnNames[k]] = value !== null && readers[k] ? readers[k](value as never) : value;
      });
      return row as Row;
    });
  }

  /**
   * False if a row with its key was there already. With `key` and `when`, that row is changed instead, where the
   * condition holds of `old` and `excluded`.
   */
  async insert(
    table: string,
    row: Readonly<Record<string, Value>>,
    key?: string,
    when?: string,
  ): Promise<boolean> {
    const names = Object.keys(row).map(quotedName);
    const changes = names.map((name) => `${name} = excluded.${name}`);
    const text = `INSERT INTO @"${table}" AS old (${names}) VALUES (${names.map((_, k) => `$${k + 1}`)})
      ON CONFLICT ${key ? `(${key}) DO UPDATE SET ${changes} WHERE ${when}` : 'DO NOTHING'}`;
    return (await this.connection.executeRaw(this.query(text, Object.values(row)))) > 0;
  }

  /** It is kept only if `work` returns true. */
  async transaction(work: (sql: Sql) => Promise<boolean>): Promise<boolean> {
    const transaction = await (this.connection as SqlDriverAdapter).startTransaction();
    const say = async (word: string): Promise<unknown> =>
      transaction.options.usePhantomQuery || transaction.executeRaw(queryOf(word, []));
    let isKept = false;
    try {
      isKept = (await work(new Sql(transaction, this.schema))) && (await say('COMMIT'), true);
      return isKept;
    } finally {
      if (!isKept) await say('ROLLBACK').catch(() => {});
      await (isKept ? transaction.commit() : transaction.rollback());
    }
  }
}
