// Copies rows between the two databases. It goes by the tables that are there, so it serves any version.

import { createHash } from 'node:crypto';
import { storable } from './channels';
import { quotedName } from './places';
import { columnOf, type Postgres } from './postgres';
import { contentsOf, literal, rowsOf, type Sqlite } from './sqlite';

const BATCH = 1000;

type Value = string | number | boolean | null;
type Row = readonly Value[];

interface Table {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: string }[];
}

/** Each after those that it refers to. */
function tablesOf(db: Sqlite, schema: 'main' | 'file'): Table[] {
  const [tables, seen] = [[] as Table[], new Set<string>()];
  const visit = (name: string): void => {
    if (seen.has(name)) return;
    seen.add(name);
    const about = <T>(what: string): T[] =>
      rowsOf(db, `PRAGMA ${schema}.${what}(${literal(name)})`);
    for (const { table } of about<{ table: string }>('foreign_key_list')) visit(table);
    tables.push({ name, columns: about('table_info') });
  };
  contentsOf(db, schema).tables.forEach(visit);
  return tables;
}

const listOf = ({ columns }: Table): string => columns.map(({ name }) => quotedName(name)).join();

/** A time becomes the text that Prisma stores in SQLite. One with no zone is in UTC. */
function valueOf(stored: unknown, type: string): Value {
  if (stored === null) return null;
  if (type === 'BOOLEAN') return !!stored;
  if (type === 'TEXT')
    return typeof stored === 'string' ? stored : storable(`${Buffer.from(stored as ArrayBuffer)}`);
  if (type !== 'DATETIME') return stored as number;
  const time = typeof stored === 'string' ? stored.replace(/[ T]([\d:.]+)$/, 'T$1Z') : stored;
  return new Date(time as string).toISOString().replace('Z', '+00:00');
}

const rowOf = ({ columns }: Table, stored: readonly unknown[]): Row =>
  columns.map(({ type }, k) => valueOf(stored[k], type));

function* sqliteBatches(db: Sqlite, table: Table): Generator<Row[]> {
  // As bytes, since libSQL would stop a text at a NUL.
  const list = table.columns.map(({ name, type }) =>
    type === 'TEXT' ? `CAST(${quotedName(name)} AS BLOB)` : quotedName(name),
  );
  const page = db
    .prepare(
      `SELECT ${list}, rowid FROM ${quotedName(table.name)} WHERE rowid > ? ORDER BY rowid LIMIT ${BATCH}`,
    )
    .raw();
  for (let last: unknown = -1; ;) {
    const rows = page.all(last) as unknown[][];
    if (!rows.length) return;
    last = rows.at(-1)!.at(-1);
    yield rows.map((row) => rowOf(table, row));
  }
}

async function* postgresBatches(db: Postgres, table: Table): AsyncGenerator<Row[]> {
  // As JSON, whose times depend on no setting of the server or of this machine.
  await db.query(
    `DECLARE batch CURSOR FOR SELECT json_build_array(${listOf(table)}) FROM ${quotedName(table.name)}`,
  );
  for (let rows; (rows = await columnOf<unknown[]>(db, `FETCH ${BATCH} FROM batch`)).length;)
    yield rows.map((row) => rowOf(table, row));
  await db.query('CLOSE batch');
}

/** A sum of the rows' hashes, since the two databases give them in different orders. */
const digestOf = (rows: readonly Row[]): bigint =>
  rows.reduce(
    (sum, row) =>
      sum + BigInt(`0x${createHash('sha256').update(JSON.stringify(row)).digest('hex')}`),
    0n,
  );

type Batches = Iterable<Row[]> | AsyncIterable<Row[]>;

/** Reads back what it wrote, and compares every value. */
async function copyTable(
  table: Table,
  source: Batches,
  write: (rows: Row[]) => unknown,
  copy: Batches,
): Promise<void> {
  let difference = 0n;
  for await (const rows of source) {
    await write(rows);
    difference += digestOf(rows);
  }
  for await (const rows of copy) difference -= digestOf(rows);
  if (difference) throw new Error(`the copy of ${table.name} differs from the original`);
}

/** The sequence behind a table's ids, if it has one. */
async function sequenceOf(db: Postgres, { name, columns }: Table): Promise<string | undefined> {
  if (!columns.some((column) => column.name === 'id')) return undefined;
  const { rows } = await db.query(`SELECT pg_get_serial_sequence($1, 'id') AS name`, [
    quotedName(name),
  ]);
  return rows[0].name ?? undefined;
}

// Both directions carry the counters of ids. Slugs hold ids, so even a deleted row's must never come again.

/** From a file that `reading` opened, into empty tables of the same version. */
export async function copyToPostgres(from: Sqlite, to: Postgres): Promise<void> {
  const counters = rowsOf<{ name: string; seq: number }>(
    from,
    'SELECT * FROM file.sqlite_sequence',
  );
  for (const table of tablesOf(from, 'file')) {
    const name = quotedName(table.name);
    const keyed = (row: Row): object =>
      Object.fromEntries(table.columns.map((column, k) => [column.name, row[k]]));
    const write = (rows: Row[]): Promise<unknown> =>
      to.query(`INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, $1)`, [
        JSON.stringify(rows.map(keyed)),
      ]);
    await copyTable(table, sqliteBatches(from, table), write, postgresBatches(to, table));
    const last = counters.find((counter) => counter.name === table.name)?.seq;
    if (last) await to.query('SELECT setval($1, $2)', [await sequenceOf(to, table), last]);
    await to.query(`ANALYZE ${name}`);
  }
}

/** Into empty tables of the same version. */
export async function copyToSqlite(from: Postgres, to: Sqlite): Promise<void> {
  for (const table of tablesOf(to, 'main')) {
    const insert = to.prepare(
      `INSERT INTO ${quotedName(table.name)} (${listOf(table)}) VALUES (${table.columns.map(() => '?')})`,
    );
    const write = (rows: Row[]): void => {
      for (const row of rows) insert.run(row.map((one) => (typeof one === 'boolean' ? +one : one)));
    };
    await copyTable(table, postgresBatches(from, table), write, sqliteBatches(to, table));
    const sequence = await sequenceOf(from, table);
    const [last] = sequence
      ? await columnOf(from, `SELECT last_value FROM ${sequence} WHERE is_called`)
      : [];
    const name = literal(table.name);
    if (last)
      to.exec(
        `DELETE FROM sqlite_sequence WHERE name = ${name}; INSERT INTO sqlite_sequence VALUES (${name}, ${last})`,
      );
  }
}
