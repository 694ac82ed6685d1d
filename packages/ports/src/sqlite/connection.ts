/** A prepared statement, shaped like better-sqlite3's. Its parameters are strings and whole numbers. */
export interface SqliteStatement {
  /** Runs a statement that gives no rows. */
  run(...parameters: unknown[]): unknown;
  /** The first row, or `undefined`. */
  get(...parameters: unknown[]): unknown;
  /** Every row of the result. */
  all(...parameters: unknown[]): unknown[];
  /** From now on, a row is the value of its first column. */
  pluck(): this;
  /** From now on, a row is an array of its values. */
  raw(): this;
}

/** A synchronous SQLite, shaped like better-sqlite3's `Database`. Transactions are the adapter's to start. */
export interface SqliteConnection {
  /** Compiles one statement, to be run any number of times. */
  prepare(sql: string): SqliteStatement;
  /** Runs one or more statements that have no parameters. */
  exec(sql: string): unknown;
}
