import type { SqliteConnection } from "./connection.js";

/** One port's tables. Each has a version of its own, so that they can share a database and change apart. */
export interface SqliteFormat {
  /** Identifies the format in the table `portwise_formats`. */
  readonly name: string;
  /** Goes up when the tables change in a way that an older client must refuse. */
  readonly version: number;
  /** The statements that create the tables. */
  readonly schema: string;
}

// `user_version` belongs to the application whose database this may be.
const versionsTable = `CREATE TABLE IF NOT EXISTS portwise_formats (
  name TEXT NOT NULL PRIMARY KEY,
  version INTEGER NOT NULL
) WITHOUT ROWID`;

/**
 * Prepares the query for the stored version of a format that is installed. A damaged database may answer anything.
 *
 * @example
 * ```ts no-run
 * import { recordsFormat, type SqliteConnection, versionQuery } from "@portwise/ports/sqlite";
 *
 * declare const database: SqliteConnection; // such as a better-sqlite3 Database
 *
 * // Prepare it once, and ask in each transaction, since a newer client may have upgraded the tables.
 * const storedVersion = versionQuery(database, recordsFormat);
 * if (storedVersion() !== recordsFormat.version) throw new Error("These tables have another format.");
 * ```
 */
export function versionQuery(connection: SqliteConnection, format: SqliteFormat): () => unknown {
  const version = connection.prepare("SELECT version FROM portwise_formats WHERE name = ?").pluck();
  return () => version.get(format.name);
}

/**
 * The stored version of a format, or `undefined` if its tables have not been created. Only reads.
 *
 * @example
 * ```ts no-run
 * import { installedVersion, recordsFormat, type SqliteConnection } from "@portwise/ports/sqlite";
 *
 * declare const database: SqliteConnection; // such as a better-sqlite3 Database
 *
 * const isNew = installedVersion(database, recordsFormat) === undefined;
 * ```
 */
export function installedVersion(connection: SqliteConnection, format: SqliteFormat): unknown {
  const hasVersions = connection.prepare("SELECT 1 FROM sqlite_master WHERE name = 'portwise_formats'").pluck().get();
  return hasVersions ? versionQuery(connection, format)() : undefined;
}

/**
 * Creates a format's tables, and records its version. Call it in a transaction.
 *
 * @example
 * ```ts no-run
 * import { createTables, installedVersion, recordsFormat, type SqliteConnection } from "@portwise/ports/sqlite";
 *
 * declare const database: SqliteConnection; // such as a better-sqlite3 Database
 *
 * database.exec("BEGIN IMMEDIATE");
 * if (installedVersion(database, recordsFormat) === undefined) createTables(database, recordsFormat);
 * database.exec("COMMIT");
 * ```
 */
export function createTables(connection: SqliteConnection, format: SqliteFormat): void {
  connection.exec(`${versionsTable}; ${format.schema}`);
  connection.prepare("INSERT INTO portwise_formats (name, version) VALUES (?, ?)").run(format.name, format.version);
}
