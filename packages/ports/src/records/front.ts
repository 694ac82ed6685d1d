import { Lifetime } from "../calls/lifetime.js";
import { type CallOptions, signalOf } from "../calls/options.js";
import { anyChange } from "../watching/feed.js";
import { withHook } from "../watching/hooks.js";
import { watching } from "../watching/iterator.js";
import { catalogFor, hasUnfinishedWork, withoutIndexes } from "./catalog.js";
import { ChangeList, ownedBy, refuseConditions } from "./changes.js";
import { Client } from "./client.js";
import { checkCollection, checkIndex } from "./collection.js";
import type { RecordsDriver, RecordsOperation, RecordsOptions } from "./driver.js";
import { getRecord } from "./get.js";
import { sameFields } from "./indexes.js";
import { countRecords, findPage, listRecords } from "./queries.js";
import type { Collection, RecordIndex, RecordQuery, Records } from "./records.js";
import { answer } from "./steps.js";
import { type Update, updateRecord } from "./update.js";
import { upgradeStep } from "./upgrade-step.js";
import { recordPages } from "./watching.js";
import { writeChanges } from "./writing.js";

async function write(
  client: Client,
  operation: RecordsOperation,
  options: unknown,
  collect: (list: ChangeList) => void,
): Promise<{ version: string }> {
  const signal = signalOf(options, operation);
  const list = new ChangeList(operation);
  collect(list);
  const validation = list.validated(signal);
  if (validation) await validation;
  const subjects = list.changes.map(({ subject }) => subject);
  return writeChanges(client, list.changes, list.bytes, { operation, signal, subjects });
}

/** The index stops binding in the first transaction. Its entries then go step by step. */
async function dropIndex(
  client: Client,
  declared: Collection,
  given: RecordIndex,
  options?: CallOptions,
): Promise<void> {
  const { backend, upgrades } = client;
  const collection = checkCollection(declared, "dropIndex");
  const { name } = collection;
  const index = checkIndex(given, "dropIndex", name);
  const call = { operation: "dropIndex", signal: signalOf(options, "dropIndex", name), subjects: [name] } as const;
  const isUnfinished = await backend.write(call, 0, function* (tableOf) {
    const table = tableOf(name);
    const stored = catalogFor(collection, yield* answer(table.catalog()), call);
    const catalog = withoutIndexes(stored, (each) => sameFields(each, index));
    if (catalog === stored) return false;
    return hasUnfinishedWork((yield* upgradeStep(table, catalog, { backend, collection, call })).catalog);
  });
  if (isUnfinished) await upgrades.tryToFinish(collection, call);
}

/**
 * Makes `Records` of a driver that has ordered tables and transactions. It adds schemas, indexes, queries and
 * migrations.
 *
 * @example
 * ```ts no-run
 * import { createRecords, type RecordsWork } from "@portwise/ports";
 *
 * // Yours: runs the work on the tables, in a transaction of your database.
 * declare function transact<T>(mode: "read" | "write", work: RecordsWork<T>): Promise<T>;
 *
 * const records = createRecords({
 *   read: (_call, work) => transact("read", work),
 *   write: (_call, work) => transact("write", work),
 *   newVersion: () => crypto.randomUUID(),
 * });
 * ```
 */
export function createRecords(driver: RecordsDriver, options: RecordsOptions = {}): Records {
  const client = new Client(driver, options);
  const lifetime = new Lifetime({ release: () => client.close() });
  const owner = Symbol("records");
  const close = (): Promise<void> => lifetime.close();
  const during = <T>(operation: RecordsOperation, work: () => Promise<T>): Promise<T> =>
    lifetime.during(operation, undefined, work);

  // A collection's types are its schema's promise, which the code here has no need to know.
  return {
    get: ((collection: Collection, id: string, options?: CallOptions) =>
      during("get", () => getRecord(client, "get", collection, id, options))) as Records["get"],
    put: (collection, id, value, options) =>
      during("put", () => write(client, "put", options, (list) => list.add("put", collection, id, options, value))),
    update: ((collection: Collection, id: string, change: Update, options?: CallOptions) =>
      during("update", () => updateRecord(client, collection, id, change, options))) as Records["update"],
    delete: (collection, id, options) =>
      during("delete", async () => {
        await write(client, "delete", options, (list) => list.add("delete", collection, id, options));
      }),
    batch: ownedBy<Records["batch"]>(owner, (build, options) =>
      during("batch", () => {
        refuseConditions("batch", options, "A condition belongs to one change of the batch. Pass it there.");
        return write(client, "batch", options, (list) => list.collect(build, owner));
      }),
    ),
    find: withHook(
      (collection: Collection, query?: RecordQuery) => during("find", () => findPage(client, collection, query)),
      { changes: client.backend.changes, lifetime },
      (subject, listener) => ({ subject, hints: anyChange(() => listener.changed()) }),
    ) as Records["find"],
    list: ((collection: Collection, query?: RecordQuery) =>
      listRecords(client, lifetime, collection, query)) as Records["list"],
    count: (collection, query) => during("count", () => countRecords(client, collection, query as RecordQuery)),
    watch: ((collection: Collection, query?: RecordQuery) =>
      watching(lifetime, query, (run, given) => recordPages(client, collection, run, given))) as Records["watch"],
    dropIndex: (collection, index, options) => during("dropIndex", () => dropIndex(client, collection, index, options)),
    close,
    [Symbol.asyncDispose]: close,
  };
}
