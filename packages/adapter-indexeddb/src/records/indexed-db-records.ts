import { type Clock, createRecords, type Durability, type Records } from "@portwise/ports";
import { Database } from "../database/database.js";
import { newVersion } from "../database/version.js";
import { type KnownCatalogs, withCatalogs } from "./catalogs.js";
import { readTables, writeTables } from "./table.js";
import { recordsLayout } from "./upgrade.js";

/** Names the database that `indexedDbRecords` uses. */
export interface IndexedDbRecordsOptions {
  /** The IndexedDB database's name. It is made on first use, and is this adapter's alone: a storage needs another. */
  name: string;
  /** "strict", the default, waits for each write to reach the disk. "relaxed" is faster, and does not. */
  durability?: Durability;
  /** Decides when records expire. Default: real time. */
  clock?: Clock;
}

/**
 * Records in an IndexedDB database, shared by the tabs and workers of an origin.
 *
 * @example
 * ```ts no-run
 * import { indexedDbRecords } from "@portwise/adapter-indexeddb";
 * import { defineCollection } from "@portwise/ports";
 * import { z } from "zod";
 *
 * const notes = defineCollection({ name: "notes", schema: z.object({ text: z.string() }) });
 * const records = indexedDbRecords({ name: "my-app-records" });
 * await records.put(notes, "today", { text: "Buy milk" });
 * ```
 */
export function indexedDbRecords(options: IndexedDbRecordsOptions): Records {
  const database = new Database("indexedDbRecords", options, recordsLayout);
  const catalogs: KnownCatalogs = new Map();
  return createRecords(
    {
      read: (call, work) =>
        database.read(call, call.subjects[0], (store) => withCatalogs(store, catalogs, (run) => readTables(run, work))),
      write(call, work) {
        const changed = new Set<string>();
        const writing = database.write(call, call.subjects[0], (store) =>
          withCatalogs(store, catalogs, (run) => writeTables(run, work, changed)),
        );
        return database.broadcast.after(writing, changed);
      },
      watchChanges: (collection, listener) =>
        database.broadcast.subscribe(listener, (name) => {
          if (name === collection) listener.changed();
        }),
      newVersion,
      close: () => database.close(),
      // Transactions take turns by themselves, and a tab in the background would stretch a timer to a second.
      pause: () => Promise.resolve(),
    },
    { clock: options.clock, versionComments: true },
  );
}
