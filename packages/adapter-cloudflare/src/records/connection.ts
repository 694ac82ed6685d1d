import type { SqliteConnection, SqliteStatement } from "@portwise/ports/sqlite";

/** What the adapter needs of a Durable Object's `ctx.storage`. Cloudflare's `DurableObjectStorage` fits it. */
export interface DurableObjectSqlite {
  /** Runs statements on the object's database. */
  readonly sql: { exec(query: string, ...bindings: unknown[]): { raw(): Iterable<unknown[]> } };
  /** Runs `work` in a transaction, which is rolled back if it throws. */
  transactionSync<T>(work: () => T): T;
}

/** The runtime keeps compiled statements by their text, so preparing one here costs nothing, and needs no table yet. */
export function connectionTo({ sql }: DurableObjectSqlite): SqliteConnection {
  function prepare(text: string): SqliteStatement {
    let shape = (row: unknown[]): unknown => row;
    // A cursor holds its statement until it has been read to the end.
    const all = (...parameters: unknown[]): unknown[] => Array.from(sql.exec(text, ...parameters).raw(), shape);
    return {
      run: all,
      get: (...parameters) => all(...parameters)[0],
      all,
      pluck() {
        shape = (row) => row[0];
        return this;
      },
      raw() {
        return this;
      },
    };
  }
  return { prepare, exec: (text) => prepare(text).run() };
}
