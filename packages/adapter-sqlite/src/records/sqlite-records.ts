import { type Clock, createRecords, type Durability, type Records } from "@portwise/ports";
import { CommitPoller, noOtherClients } from "../database/commit-poller.js";
import { lazyDatabase } from "../database/database.js";
import type { SqliteEngine } from "../database/engine.js";
import { inMemory, settingsOf } from "../database/options.js";
import { tokenSource } from "../database/tokens.js";
import { recordsLayout } from "./layout.js";

/** Roughly what a record adds to the file beyond its JSON. */
const rowBytes = 256;

/** Says which database file `sqliteRecords` opens, and how. */
export interface SqliteRecordsOptions {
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
  /** Decides when records expire. Default: real time. */
  clock?: Clock;
}

/**
 * Records in a SQLite file, which processes can share and which may also hold a storage or the application's tables.
 *
 * @example
 * ```ts
 * import { sqliteRecords } from "@portwise/adapter-sqlite";
 * import { defineCollection } from "@portwise/ports";
 * import { z } from "zod";
 *
 * const notes = defineCollection({ name: "notes", schema: z.object({ text: z.string() }) });
 * const records = sqliteRecords({ path: "app.db" });
 * await records.put(notes, "today", { text: "Buy milk" });
 * await records.close();
 * ```
 */
export function sqliteRecords(options: SqliteRecordsOptions): Records {
  const settings = settingsOf("sqliteRecords", options);
  const database = lazyDatabase(settings, recordsLayout);
  const poller = new CommitPoller(database);
  // The tables answer at once, so the work does too.
  return createRecords(
    {
      read: async (call, work) =>
        database.read(call, call.subjects[0], (tables) => tables.snapshot(() => work(tables.table))),
      write: async (call, work, bytes) =>
        database.write(call, call.subjects[0], bytes + call.subjects.length * rowBytes, (tables) => work(tables.table)),
      newVersion: tokenSource(),
      watchChanges: (_collection, listener) =>
        settings.path === inMemory ? noOtherClients : poller.subscribe(listener),
      close: () => database.close(),
    },
    { clock: options.clock, versionComments: true },
  );
}
