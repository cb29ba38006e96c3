import Libsql from 'libsql';
import { LRUCache } from 'lru-cache';

interface Query {
  readonly sql: string;
  readonly args: readonly unknown[];
}

interface Result {
  readonly columns: readonly string[];
  readonly columnTypes: readonly string[];
  readonly rows: readonly unknown[][];
  readonly rowsAffected: number;
}

type Prepared = Pick<Result, 'columns' | 'columnTypes'> & { readonly statement: Libsql.Statement };

/** Lists of ids make a new text each time, and a long one. */
const LONGEST_KEPT = 3000;

/**
 * What Prisma's adapter needs of a client. The stock one prepares each statement afresh, and opens a connection for
 * each transaction that it never closes. The adapter lets only one transaction run at a time, so they share this one.
 */
export class SqliteClient {
  isInTransaction = false;
  private readonly db: Libsql.Database;
  private readonly prepared = new LRUCache<string, Prepared>({ max: 400 });

  constructor(path: string) {
    this.db = new Libsql(path, { timeout: 5000 });
  }

  private prepare(sql: string): Prepared {
    const statement = this.db.prepare(sql).safeIntegers(true);
    const all = statement.columns();
    return {
      statement: all.length ? statement.raw(true) : statement,
      columns: all.map(({ name }) => name),
      columnTypes: all.map(({ type }) => type ?? ''),
    };
  }

  run({ sql, args }: Query): Result {
    const kept = this.prepared.get(sql);
    const prepared = kept ?? this.prepare(sql);
    if (!kept && sql.length <= LONGEST_KEPT) this.prepared.set(sql, prepared);
    const { statement, columns, columnTypes } = prepared;
    const values = args.map((arg) => (typeof arg === 'boolean' ? BigInt(arg) : arg));
    try {
      const rows = columns.length ? (statement.all(values) as unknown[][]) : [];
      const rowsAffected = columns.length ? 0 : statement.run(values).changes;
      return { columns, columnTypes, rows, rowsAffected };
    } catch (error) {
      // A statement that fails is not used again.
      this.prepared.delete(sql);
      throw error;
    }
  }

  async execute(query: Query): Promise<Result> {
    return this.run(query);
  }

  /** Rolls back whatever is still open afterwards, as after a failed commit. */
  async executeMultiple(sql: string): Promise<void> {
    try {
      this.db.exec(sql);
    } finally {
      if (this.db.inTransaction) this.db.exec('ROLLBACK');
      this.isInTransaction = false;
    }
  }

  async transaction(): Promise<object> {
    this.db.exec('BEGIN IMMEDIATE');
    this.isInTransaction = true;
    return {
      execute: (query: Query) => this.execute(query),
      commit: () => this.executeMultiple('COMMIT'),
      rollback: () => this.executeMultiple('ROLLBACK'),
    };
  }

  close(): void {
    this.prepared.clear();
    this.db.close();
  }
}
