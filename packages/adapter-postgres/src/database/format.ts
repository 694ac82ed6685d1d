import type { Connection } from "./connection.js";
import { StoreFault, UnknownOutcome } from "./failure.js";
import { quoteName } from "./sql.js";

/**
 * One port's tables and functions. Each port has a version of its own, so that they can share a schema and change
 * apart. A later version must rename what it changes: a client that is still open then fails, and looks again.
 */
export interface Format {
  readonly name: string;
  readonly version: number;
  /** The statements that create it in a schema, whose name is quoted. */
  create(schema: string): string;
}

interface Found {
  readonly hasSchema: boolean;
  readonly hasVersions: boolean;
  readonly isInstalled: boolean;
}

/** The first version with incremental sort, without which a page of an index would sort all of its range. */
const oldestServer = 13;

const surveySql = `
select current_setting('server_version_num'), current_setting('server_encoding'), n.oid, c.oid
from (select) as one
left join pg_catalog.pg_namespace n on n.nspname = $1
left join pg_catalog.pg_class c on c.relnamespace = n.oid and c.relname = 'portwise_formats'`;

function checkServer(versionNumber: number, encoding: string): void {
  if (versionNumber < oldestServer * 10_000) {
    throw new StoreFault("unsupported", `The adapter needs PostgreSQL ${oldestServer} or later. Upgrade the server.`);
  }
  if (encoding !== "UTF8") {
    throw new StoreFault("unsupported", `The database's encoding is ${encoding}. Use a database in UTF8.`);
  }
}

function checkVersion(found: number, { name, version }: Format): void {
  if (found === version) return;
  if (found > version) {
    const detail = `The schema has ${name} format ${found}, and this adapter knows format ${version}. Upgrade @portwise/adapter-postgres.`;
    throw new StoreFault("unsupported", detail);
  }
  throw new StoreFault("corrupt", `The schema's ${name} format has no valid version. Restore it from a backup.`);
}

const misplacedFunctionsSql = `
select proname from pg_catalog.pg_proc
where pronamespace = $1 and starts_with(proname, $2) and strpos(prosrc, '".portwise_') > 0 and strpos(prosrc, $3) = 0`;

/**
 * A function's body names its tables by the schema's name, and `alter schema` does not rewrite it. After a rename, the
 * functions would read and write whichever schema has the old name now.
 */
async function checkNotRenamed(connection: Connection, schema: string, id: string, { name }: Format): Promise<void> {
  const values = [id, `portwise_${name}_`, `${quoteName(schema)}.portwise_`];
  if ((await connection.query(misplacedFunctionsSql, values)).length === 0) return;
  throw new StoreFault(
    "unsupported",
    "The schema was renamed, and its functions still use the old name. Give it that name again, in a database of its own if the name is taken.",
  );
}

/** Only reads, and throws if the server or the stored format is not one that the adapter can use. */
export async function survey(connection: Connection, schema: string, format: Format): Promise<Found> {
  const [[serverVersion, encoding, schemaId, tableId] = []] = await connection.query(surveySql, [schema]);
  checkServer(Number(serverVersion), String(encoding));
  const versionSql = `select version from ${quoteName(schema)}.portwise_formats where name = $1`;
  const [row] = tableId ? await connection.query(versionSql, [format.name]) : [];
  if (row) {
    checkVersion(Number(row[0]), format);
    await checkNotRenamed(connection, schema, String(schemaId), format);
  }
  return { hasSchema: Boolean(schemaId), hasVersions: Boolean(tableId), isInstalled: Boolean(row) };
}

/** Creates the format if it is missing. Servers that start together take turns, which `if not exists` does not do. */
export async function install(connection: Connection, schema: string, format: Format): Promise<void> {
  if ((await survey(connection, schema, format)).isInstalled) return;
  const quoted = quoteName(schema);
  const create = async (): Promise<void> => {
    await connection.query("select pg_advisory_xact_lock(hashtextextended('portwise ' || $1, 0))", [schema]);
    const { hasSchema, hasVersions, isInstalled } = await survey(connection, schema, format);
    if (isInstalled) return;
    // Even with `if not exists`, it takes a right that the owner of an existing schema may lack.
    if (!hasSchema) await connection.query(`create schema ${quoted}`);
    if (!hasVersions) {
      await connection.query(`create table ${quoted}.portwise_formats (name text primary key, version int not null)`);
    }
    await connection.query(format.create(quoted));
    await connection.query(`insert into ${quoted}.portwise_formats values ($1, $2)`, [format.name, format.version]);
  };
  try {
    await connection.writeTransaction(create);
  } catch (error) {
    // Whether or not the tables were made, the call that waits for them has changed nothing.
    throw error instanceof UnknownOutcome ? error.cause : error;
  }
}
