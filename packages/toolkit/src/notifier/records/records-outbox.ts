import { checkMessage, type Message, type RecordBatch, type Records } from "@portwise/ports";
import { type Outbox, startEngine } from "../engine.js";
import { encodeMessage } from "../entry.js";
import { demand, type OutboxOptions, settingsOf } from "../options.js";
import { recordsStore } from "./store.js";
import { insertRow, tablesNamed } from "./tables.js";

/** The options of an outbox, with records in place of a storage. */
export interface RecordsOutboxOptions extends Omit<OutboxOptions, "storage"> {
  /** The application's own records. */
  records: Records;
  /** The outbox owns the collections whose names are this and a full stop, such as `outbox.messages`. Default: "outbox". */
  name?: string;
}

/** An outbox that can also accept a message as part of your own batch of records. */
export interface RecordsOutbox extends Outbox {
  /**
   * Adds a message to a batch of the outbox's `records`. The message is accepted if, and only if, the batch commits.
   * A repeated id is dropped, and does not fail the batch. Throws what `notify` would reject with for a wrong message,
   * and `invalid-argument` for a batch of other records, even of another client of the same database.
   */
  enqueue(batch: RecordBatch, message: Message): { id: string };
}

const ownerKey = Symbol.for("portwise.batchOwner");

/** The front marks its `batch` method and each batch alike. A wrapper that replaces either leaves nothing to compare. */
function mayBeOf(records: Records, batch: RecordBatch): boolean {
  const owners = [records.batch, batch].map((marked): unknown => Reflect.get(marked, ownerKey));
  return owners.includes(undefined) || owners[0] === owners[1];
}

/**
 * An outbox in the application's own records, so that a change and its message are stored together or not at all.
 *
 * @example
 * ```ts
 * import { memoryNotifier, memoryRecords } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { defineCollection } from "@portwise/ports";
 * import { recordsOutbox } from "@portwise/toolkit";
 * import { z } from "zod";
 *
 * const orders = defineCollection({ name: "orders", schema: z.object({ total: z.number() }) });
 * const records = memoryRecords();
 * const mail = recordsOutbox({ records, notifier: memoryNotifier(), clock: systemClock() });
 *
 * await records.batch((batch) => {
 *   batch.put(orders, "1001", { total: 42 });
 *   mail.enqueue(batch, { id: "receipt-1001", to: "ada@example.com", subject: "Receipt", body: "Thank you." });
 * });
 * await mail.drain();
 * await mail.close();
 * ```
 */
export function recordsOutbox(options: RecordsOutboxOptions): RecordsOutbox {
  const { records, name = "outbox" } = options ?? {};
  demand(typeof records?.batch === "function", "recordsOutbox", "records must be a Records.");
  demand(typeof name === "string" && name !== "", "recordsOutbox", "name must be text, and not empty.");
  const settings = settingsOf(options, "recordsOutbox");
  const tables = tablesNamed(name);
  const store = recordsStore(records, tables, settings);
  const engine = startEngine(settings, store);
  return {
    ...engine.outbox,
    enqueue(batch, given) {
      engine.checkUsable("enqueue");
      demand(typeof batch?.check === "function", "enqueue", "Pass the batch that records.batch gives its function.");
      demand(
        mayBeOf(records, batch),
        "enqueue",
        "This batch is of other records. Use those that the outbox was given.",
      );
      const message = checkMessage(given);
      const key = store.newKey();
      const { id = key } = message;
      const entry = { message: encodeMessage({ ...message, id }), acceptedAt: settings.clock.now(), attempts: 0 };
      insertRow(batch, tables, key, entry);
      engine.expectMessage();
      return { id };
    },
  };
}
