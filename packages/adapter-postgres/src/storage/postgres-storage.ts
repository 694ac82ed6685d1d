import { createStorage, type Storage } from "@portwise/ports";
import { Database } from "../database/database.js";
import { type PostgresOptions, settingsOf } from "../database/options.js";
import { subscribe } from "../signals/subscribe.js";
import { topicOf } from "../signals/topics.js";
import { chunkBytes, storageFormat } from "./format.js";
import { Reader } from "./reading.js";
import { Writer } from "./writing.js";

/**
 * Storage in PostgreSQL, which any number of servers can share. It creates its tables on first use.
 *
 * @example
 * ```ts no-run
 * import { postgresStorage } from "@portwise/adapter-postgres";
 * import pg from "pg";
 *
 * const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
 * const storage = postgresStorage({ pool });
 * await storage.put("notes/today.txt", "Buy milk");
 * await storage.close();
 * await pool.end();
 * ```
 */
export function postgresStorage(options: PostgresOptions): Storage {
  const database = new Database(settingsOf("postgresStorage", options), storageFormat);
  const reader = new Reader(database);
  const topic = topicOf(database.schema, "storage");
  const writer = new Writer(database, topic);
  return createStorage({
    chunkBytes,
    head: (key, call) => reader.head(key, call),
    read: (key, request) => reader.read(key, request),
    list: (request) => reader.list(request),
    write: (key, bytes, request) => writer.write(key, bytes, request),
    writeStream: (key, chunks, request) => writer.upload(key, chunks, request),
    copy: (from, to, call) => writer.copy(from, to, call),
    delete: (key, call) => writer.delete([key], call),
    deleteMany: (keys, call) => writer.delete(keys, call),
    watchChanges: (_prefix, listener) => subscribe(database, topic, listener),
    async close() {
      await writer.swept();
      await database.close();
    },
  });
}
