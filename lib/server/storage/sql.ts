// Plain SQL on Prisma's own connection. For the few queries that every move makes, Prisma's client costs ten times the query.

import { quotedName } from './places';

export type Value = string | number | boolean | Date | null;
export type Row = Record<string, Value>;

/** A connection, or a transaction on one. */
export interface Channel {
  rows(text: string, args: readonly Value[]): Row[] | Promise<Row[]>;
  /** Returns how many rows were changed. */
  execute(text: string, args: readonly Value[]): number | Promise<number>;
  /** It is kept only if `work` returns true. */
  transaction(work: (channel: Channel) => Promise<boolean>): Promise<boolean>;
}

/** Every text is written in our source, so there are few. */
const inserts = new Map<string, string>();

function insertText(table: string, columns: string[], key?: string, when?: string): string {
  const names = columns.map(quotedName);
  const changes = names.map((name) => `${name} = excluded.${name}`);
  return `INSERT INTO @"${table}" AS old (${names}) VALUES (${names.map((_, k) => `$${k + 1}`)})
    ON CONFLICT ${key ? `(${key}) DO UPDATE SET ${changes} WHERE ${when}` : 'DO NOTHING'}`;
}

/** Values go in as $1, $2 and so on, which must first appear in that order. `@"Table"` names a table in the site's schema. */
export class Sql {
  constructor(
    private readonly channel: Channel,
    private readonly schema?: string,
    private readonly texts = new Map<string, string>(),
  ) {}

  private placed(text: string): string {
    if (!this.texts.has(text))
      this.texts.set(
        text,
        text.split('@"').join(this.schema ? `${quotedName(this.schema)}."` : '"'),
      );
    return this.texts.get(text)!;
  }

  async rows<Found>(text: string, ...args: Value[]): Promise<Found[]> {
    return this.channel.rows(this.placed(text), args) as Found[] | Promise<Found[]>;
  }

  /**
   * False if a row with its key was there already. With `key` and `when`, that row is changed instead, where the
   * condition holds of `old` and `excluded`.
   */
  async insert(table: string, row: Readonly<Row>, key?: string, when?: string): Promise<boolean> {
    const columns = Object.keys(row);
    const name = `${table} ${columns} ${key} ${when}`;
    const text = inserts.get(name) ?? insertText(table, columns, key, when);
    inserts.set(name, text);
    return (await this.channel.execute(this.placed(text), Object.values(row))) > 0;
  }

  /** It is kept only if `work` returns true. */
  transaction(work: (sql: Sql) => Promise<boolean>): Promise<boolean> {
    return this.channel.transaction((channel) => work(new Sql(channel, this.schema, this.texts)));
  }
}
