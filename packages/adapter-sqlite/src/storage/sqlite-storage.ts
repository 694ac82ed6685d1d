import { createStorage, type Durability, type Storage } from "@portwise/ports";
import { noOtherClients } from "../database/commit-poller.js";
import { type Database, lazyDatabase } from "../database/database.js";
import type { SqliteEngine } from "../database/engine.js";
import { fileOf } from "../database/open.js";
import { inMemory, settingsOf } from "../database/options.js";
import { Changes, partBytes } from "./changes.js";
import { infoOf } from "./description.js";
import { storageLayout, type Tables } from "./layout.js";
import { keyPages, objectPages } from "./listing.js";
import { readObject } from "./reading.js";
import { UploadLocks } from "./upload-locks.js";
import { Watching } from "./watching.js";

/** Says which database file `sqliteStorage` opens, and how. */
export interface SqliteStorageOptions {
  /** The database file, which is created with its folders if missing, or ":memory:" for a private database. */
  path: string;
  /** "strict", the default, survives power loss. "relaxed" survives a killed process. Both are atomic. */
  durability?: Durability;
  /**
   * The application's own SQLite: better-sqlite3's `Database`, `node:sqlite`'s `DatabaseSync` or `bun:sqlite`'s
   * `Database`. Give it whenever the application opens the same file, since two copies of SQLite in one process lose
   * each other's writes. Default: the better-sqlite3 that this package installs.
   */
  engine?: SqliteEngine;
}

/**
 * Storage in a SQLite file, which processes can share and which may be the application's own database.
 *
 * @example
 * ```ts
 * import { sqliteStorage } from "@portwise/adapter-sqlite";
 *
 * const storage = sqliteStorage({ path: "app.db" });
 * await storage.put("notes/today.txt", "Buy milk");
 * await storage.close();
 * ```
 */
export function sqliteStorage(options: SqliteStorageOptions): Storage {
  const locks = new UploadLocks();
  const settings = settingsOf("sqliteStorage", options);
  const database: Database<Tables> = lazyDatabase(settings, {
    ...storageLayout,
    prepare(connection, connect) {
      const tables = storageLayout.prepare(connection, connect);
      locks.locate(fileOf(connection), connect);
      void changes.sweeper.sweep();
      return tables;
    },
  });
  const changes = new Changes(database, locks);
  const watching = new Watching(database);
  return createStorage({
    chunkBytes: partBytes,
    head: (key, call) =>
      database.read(call, key, ({ objects }) => {
        const row = objects.info(key);
        return row && infoOf(row);
      }),
    read: (key, request) => readObject(database, key, request),
    write: (key, bytes, request) => changes.write(key, bytes, request),
    writeStream: (key, chunks, request) => changes.upload(key, chunks, request),
    copy: (from, to, call) => changes.copy(from, to, call),
    delete: (key, call) => changes.delete(key, call),
    async deleteMany(keys, call) {
      const results = await Promise.allSettled(keys.map((key) => changes.delete(key, call)));
      for (const result of results) if (result.status === "rejected") throw result.reason;
    },
    list: (request) => objectPages(database, request),
    keys: (request) => keyPages(database, request),
    watchChanges: (_prefix, listener) => (settings.path === inMemory ? noOtherClients : watching.subscribe(listener)),
    async close() {
      await watching.settled();
      await changes.sweeper.finish();
      await database.close();
    },
  });
}
