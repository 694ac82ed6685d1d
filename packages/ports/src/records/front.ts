import { untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { Lifetime } from "../calls/lifetime.js";
import { type CallOptions, invalid, kindOf, signalOf } from "../calls/options.js";
import { takeTurn } from "../storage/update.js";
import { ChangeList } from "./changes.js";
import { checkCollection, checkIndex, sameIndex, subjectOf } from "./collection.js";
import type { RecordsCall, RecordsDriver, RecordsOperation, RecordsWork, RecordTable } from "./driver.js";
import { buildIndexes, dropIndex, parseCatalog } from "./indexes.js";
import { recordOf, textKey } from "./keys.js";
import { type Plan, planOf } from "./planner.js";
import { cursorAt, maxPageRecords, queryOf } from "./query.js";
import { countRecords, findRecords, positionIn, type Reading } from "./reading.js";
import type { Collection, RecordPage, RecordQuery, Records, StoredRecord } from "./records.js";
import { answer, run, type Steps } from "./steps.js";
import { applyChanges, lostRaces } from "./writing.js";

type Update = (current: StoredRecord | undefined) => unknown;

/** Makes the whole records port from ordered tables with transactions. */
export function createRecords(driver: RecordsDriver): Records {
  const lifetime = new Lifetime({ release: () => driver.close?.() });
  const retries = new Map<string, Promise<void>>();
  const close = (): Promise<void> => lifetime.close();

  /** A write if it has `bytes`. */
  async function transact<T>(call: RecordsCall, work: RecordsWork<T>, bytes?: number): Promise<T> {
    try {
      if (call.signal?.aborted) throw call.signal.reason;
      return await (bytes === undefined ? driver.read(call, work) : driver.write(call, work, bytes));
    } catch (error) {
      throw driverFailure(error, call, call.subjects[0], bytes !== undefined);
    }
  }

  async function load(operation: RecordsOperation, declared: Collection, id: string, options?: CallOptions) {
    const collection = checkCollection(declared, operation);
    const subject = subjectOf(collection, id, operation);
    const call = { operation, signal: signalOf(options, operation, subject), subjects: [subject] };
    const row = await transact(call, (table) => table(collection.name).get(textKey(id)));
    return row && recordOf(row, call);
  }

  async function write(operation: RecordsOperation, options: unknown, collect: (list: ChangeList) => void) {
    const signal = signalOf(options, operation);
    const list = new ChangeList(operation);
    collect(list);
    if (list.validations.length > 0) await untilAborted(Promise.all(list.validations), signal);
    const call = { operation, signal, subjects: list.changes.map(({ subject }) => subject) };
    return transact(call, (table) => run(applyChanges(table, list.changes, driver.newVersion(), call)), list.bytes);
  }

  async function update(collection: Collection, id: string, change: Update, options?: CallOptions) {
    if (typeof change !== "function")
      throw invalid("update", undefined, `The change must be a function, not ${kindOf(change)}.`);
    let turn: ReturnType<typeof takeTurn> | undefined;
    try {
      for (;;) {
        const current = await load("update", collection, id, options);
        const condition = { ifAbsent: !current, ifVersion: current?.version };
        const value = await untilAborted(Promise.resolve(change(current)), options?.signal);
        let written: ChangeList | undefined;
        try {
          const { version } = await write("update", options, (list) => {
            written = list;
            list.add("put", collection, id, condition, value);
          });
          return { id, version, value: JSON.parse(written?.changes[0]?.json as string) };
        } catch (error) {
          if (!lostRaces.has(error as object)) throw error;
        }
        turn ??= takeTurn(retries, `${collection.name}\n${id}`);
        await untilAborted(turn.ready, options?.signal);
      }
    } finally {
      turn?.end();
    }
  }

  /** Reads on the plan's index. One that is not there yet is built, and read in the same transaction. */
  async function readOn<T>(name: string, plan: Plan, call: RecordsCall, read: (reading: Reading) => Steps<T>) {
    const wanted = plan.index;
    function* attempt(table: RecordTable, build: boolean): Steps<T | undefined> {
      if (!wanted) return yield* read({ table, index: 0, plan, call });
      const catalog = build
        ? yield* buildIndexes(table, [wanted], call)
        : parseCatalog(yield* answer(table.catalog()), call);
      const built = catalog.find((index) => sameIndex(index, wanted));
      return built && (yield* read({ table, index: built.number, plan, call }));
    }
    const found = await transact(call, (table) => run(attempt(table(name), false)));
    return found ?? ((await transact(call, (table) => run(attempt(table(name), true)), 0)) as T);
  }

  function prepare(operation: "find" | "list" | "count", declared: Collection, given: RecordQuery | undefined) {
    const collection = checkCollection(declared, operation);
    const { name } = collection;
    const call = { operation, signal: signalOf(given, operation, name), subjects: [name] };
    const query = queryOf(collection, given ?? {}, operation);
    return { name, call, query, plan: planOf(query, operation === "count") };
  }

  async function find(collection: Collection, given?: RecordQuery): Promise<RecordPage> {
    const { name, call, query, plan } = prepare("find", collection, given);
    const items = await readOn(name, plan, call, (reading) => findRecords(reading, query, query.limit + 1));
    if (items.length <= query.limit) return { items, cursor: undefined };
    items.pop();
    return { items, cursor: cursorAt(query, positionIn(query, items.at(-1) as StoredRecord)) };
  }

  async function* list(collection: Collection, given?: RecordQuery): AsyncGenerator<StoredRecord> {
    lifetime.checkOpen("list");
    const { name, call, query, plan } = prepare("list", collection, given);
    // Pages start small for a loop that breaks early, unless each page has to read every match.
    let size = plan.ordered ? 64 : maxPageRecords;
    for (let left = query.limit; left > 0; left -= size, size = Math.min(2 * size, maxPageRecords)) {
      const wanted = Math.min(size, left);
      const items = await lifetime.during("list", name, () =>
        readOn(name, plan, call, (reading) => findRecords(reading, query, wanted)),
      );
      const final = items[wanted - 1];
      // Taken first, because the caller owns the records and may alter them.
      query.after = final && positionIn(query, final);
      for (const item of items) {
        if (call.signal?.aborted) throw call.signal.reason;
        lifetime.checkOpen("list", name);
        yield item;
      }
      if (!final) return;
    }
  }

  const during = <T>(operation: RecordsOperation, work: () => Promise<T>): Promise<T> =>
    lifetime.during(operation, undefined, work);

  // A collection's types are its schema's promise, which the code here has no need to know.
  return {
    get: ((collection: Collection, id: string, options?: CallOptions) =>
      during("get", () => load("get", collection, id, options))) as Records["get"],
    put: (collection, id, value, options) =>
      during("put", () => write("put", options, (changes) => changes.add("put", collection, id, options, value))),
    update: (collection, id, change, options) =>
      during("update", () => update(collection, id, change as Update, options)),
    delete: (collection, id, options) =>
      during("delete", async () => {
        await write("delete", options, (changes) => changes.add("delete", collection, id, options));
      }),
    batch: (build, options) => during("batch", () => write("batch", options, (changes) => changes.collect(build))),
    find: ((collection: Collection, query?: RecordQuery) =>
      during("find", () => find(collection, query))) as Records["find"],
    list: list as Records["list"],
    count: (collection, given) =>
      during("count", () => {
        const { name, call, plan } = prepare("count", collection, given as RecordQuery);
        return readOn(name, plan, call, countRecords);
      }),
    dropIndex: (collection, given, options) =>
      during("dropIndex", () => {
        const { name } = checkCollection(collection, "dropIndex");
        const index = checkIndex(given, "dropIndex", name);
        const call = {
          operation: "dropIndex",
          signal: signalOf(options, "dropIndex", name),
          subjects: [name],
        } as const;
        return transact(call, (table) => run(dropIndex(table(name), index, call)), 0);
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
