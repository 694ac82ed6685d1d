import { randomBytes } from "node:crypto";
import { type Clock, createRecords, type Records } from "@portwise/ports";
import { Database, settle } from "../database/database.js";
import { type PostgresOptions, settingsOf } from "../database/options.js";
import { subscribe } from "../signals/subscribe.js";
import { collectionTopicsOf } from "../signals/topics.js";
import { recordsFormat } from "./format.js";
import { NamedQueue } from "./named-queue.js";
import { Runner } from "./runner.js";

/** The database and schema for `postgresRecords`, and its clock. */
export interface PostgresRecordsOptions extends PostgresOptions {
  /** Decides when records expire. Default: real time. */
  clock?: Clock;
}

/**
 * Records in PostgreSQL, which any number of servers can share. It creates its tables on first use.
 *
 * @example
 * ```ts no-run
 * import { postgresRecords } from "@portwise/adapter-postgres";
 * import { defineCollection } from "@portwise/ports";
 * import pg from "pg";
 * import { z } from "zod";
 *
 * const notes = defineCollection({ name: "notes", schema: z.object({ text: z.string() }) });
 * const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
 * const records = postgresRecords({ pool });
 * await records.put(notes, "today", { text: "Buy milk" });
 * await records.close();
 * await pool.end();
 * ```
 */
export function postgresRecords(options: PostgresRecordsOptions): Records {
  const database = new Database(settingsOf("postgresRecords", options), recordsFormat);
  const topicOf = collectionTopicsOf(database.schema);
  const runner = new Runner(database, topicOf);
  // This client's writes to one record take turns, since all but one of them would have to start again.
  const queue = new NamedQueue();
  const origin = randomBytes(12).toString("base64url");
  let versions = 0;
  return createRecords(
    {
      read: (call, work) => settle(call, call.subjects[0], runner.read(call, work)),
      write: (call, work, bytes) =>
        settle(
          call,
          call.subjects[0],
          queue.run(call.subjects, () => runner.write(call, work, bytes)),
        ),
      newVersion: () => origin + (versions++).toString(36),
      watchChanges: (collection, listener) => subscribe(database, topicOf(collection), listener),
      close: () => database.close(),
    },
    { clock: options.clock },
  );
}
