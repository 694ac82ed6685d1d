import { callError } from "@portwise/ports";
import type { Pool } from "pg";

/** Says which database and schema `postgresRecords` and `postgresStorage` use. */
export interface PostgresOptions {
  /** The application's own `pg.Pool`. Closing the adapter leaves it open. */
  pool: Pool;
  /** The schema that holds the tables, exactly as it is spelled. It is created if missing. Default: "portwise". */
  schema?: string | undefined;
  /**
   * If the pool goes through a pooler such as pgbouncer: a connection string for the same database that does not. `watch`
   * listens there, on one connection, instead of polling. The pool's other settings apply to it.
   */
  directUrl?: string | undefined;
}

export interface Settings {
  readonly pool: Pool;
  readonly schema: string;
  readonly directUrl: string | undefined;
}

/** PostgreSQL cuts a longer name short, so two schemas could become one. */
const maxNameBytes = 63;

export function settingsOf(factory: string, options: PostgresOptions): Settings {
  const invalid = (detail: string): Error => callError("invalid-argument", factory, undefined, { detail });
  if (typeof options !== "object" || options === null) throw invalid("Give it options, such as { pool }.");
  const { pool, schema = "portwise", directUrl } = options;
  if (typeof pool?.connect !== "function" || typeof pool.totalCount !== "number") {
    throw invalid("The pool must be a pg.Pool, such as new pg.Pool({ connectionString }). A pg.Client will not do.");
  }
  const isText = typeof schema === "string" && schema.isWellFormed() && !schema.includes("\0");
  if (!isText || schema === "" || Buffer.byteLength(schema) > maxNameBytes || schema.startsWith("pg_")) {
    throw invalid(`The schema must be a name of 1 to ${maxNameBytes} bytes that does not start with "pg_".`);
  }
  if (directUrl !== undefined && (typeof directUrl !== "string" || !/^postgres(ql)?:\/\//.test(directUrl))) {
    throw invalid("The directUrl must be a connection string, such as postgres://user:password@host:5432/database.");
  }
  return { pool, schema, directUrl };
}
