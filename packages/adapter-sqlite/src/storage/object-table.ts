import { type Connection, pragma, type Statement, snapshotsOn } from "../database/connection.js";
import type { ChunkTable } from "./chunk-table.js";
import type { InfoColumns } from "./description.js";

/** A small object has its bytes in its row, and a large one names a body in the chunk table. */
export type Content = readonly [body: string | null, checksum: number | null, bytes: Uint8Array | null];
export type ObjectRow = readonly [...InfoColumns, ...Content];
export type SummaryRow = readonly [key: string | Buffer, version: string, size: number, lastModified: number];
type Page = [from: Buffer, below: Buffer, limit: number];

const table = "portwise_storage_objects";
const infoColumns = "version, size, last_modified, content_type, metadata, description_checksum";
const columns = `${infoColumns}, body, checksum, bytes`;

/** The statements on objects. Those that change one return whether they left garbage in the chunk table. */
export class ObjectTable {
  readonly #chunks: ChunkTable;
  readonly #info: Statement<[Buffer], InfoColumns>;
  readonly #row: Statement<[Buffer], ObjectRow>;
  readonly #version: Statement<[Buffer], string>;
  readonly #saveOverSmall: Statement<[Buffer, ...ObjectRow]>;
  readonly #deleteSmall: Statement<[Buffer]>;
  readonly #delete: Statement<[Buffer], string | null>;
  readonly #summaries: Statement<Page, SummaryRow>;
  readonly #keys: Statement<Page, string | Buffer>;
  /** Runs several reads on one state of the database. */
  readonly snapshot: <T>(work: () => T) => T;

  constructor(connection: Connection, chunks: ChunkTable) {
    this.#chunks = chunks;
    const replacements = columns.replace(/\w+/g, "$& = excluded.$&");
    // Strings are much cheaper to return than buffers, but the cast reads the bytes in the database's encoding.
    const key = pragma(connection, "encoding") === "UTF-8" ? "CAST(key AS TEXT)" : "key";
    // SQLite compiles a statement again at each run if its limit is a bare parameter.
    const page = `FROM ${table} WHERE key >= ? AND key < ? ORDER BY key LIMIT ? + 0`;
    this.#info = connection.prepare(`SELECT ${infoColumns} FROM ${table} WHERE key = ?`);
    this.#row = connection.prepare(`SELECT ${columns} FROM ${table} WHERE key = ?`);
    this.#version = connection.prepare(`SELECT version FROM ${table} WHERE key = ?`);
    this.#saveOverSmall = connection.prepare(
      `INSERT INTO ${table} (key, ${columns}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
       ON CONFLICT (key) DO UPDATE SET ${replacements} WHERE body IS NULL`,
    );
    this.#deleteSmall = connection.prepare(`DELETE FROM ${table} WHERE key = ? AND body IS NULL`);
    this.#delete = connection.prepare(`DELETE FROM ${table} WHERE key = ? RETURNING body`);
    this.#summaries = connection.prepare(`SELECT ${key}, version, size, last_modified ${page}`);
    this.#keys = connection.prepare(`SELECT ${key} ${page}`);
    for (const statement of [this.#info, this.#row, this.#summaries]) statement.raw();
    for (const statement of [this.#version, this.#delete, this.#keys]) statement.pluck();
    this.snapshot = snapshotsOn(connection);
  }

  info(key: string): InfoColumns | undefined {
    return this.#info.get(Buffer.from(key));
  }

  row(key: string): ObjectRow | undefined {
    return this.#row.get(Buffer.from(key));
  }

  version(key: string): string | undefined {
    return this.#version.get(Buffer.from(key));
  }

  save(key: string, row: ObjectRow): boolean {
    const name = Buffer.from(key);
    if (this.#saveOverSmall.run(name, ...row).changes > 0) return false;
    const [body] = this.#delete.all(name);
    this.#saveOverSmall.run(name, ...row);
    return typeof body === "string" && this.#chunks.release(body);
  }

  delete(key: string): boolean {
    const name = Buffer.from(key);
    // RETURNING builds a temporary table, which costs as much as the delete.
    if (this.#deleteSmall.run(name).changes > 0) return false;
    const [body] = this.#delete.all(name);
    return typeof body === "string" && this.#chunks.release(body);
  }

  summaries(...page: Page): SummaryRow[] {
    return this.#summaries.all(...page);
  }

  keys(...page: Page): (string | Buffer)[] {
    return this.#keys.all(...page);
  }
}
