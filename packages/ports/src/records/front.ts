import { untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { Lifetime } from "../calls/lifetime.js";
import { type CallOptions, invalid, kindOf, signalOf } from "../calls/options.js";
import { takeTurn } from "../storage/update.js";
import { ChangeList, refuseConditions } from "./changes.js";
import { checkCollection, checkIndex, subjectOf } from "./collection.js";
import type { RecordsCall, RecordsDriver, RecordsOperation, RecordsWork } from "./driver.js";
import { dropIndex } from "./indexes.js";
import { fieldsKey, recordOf, textKey } from "./keys.js";
import { firstRows, orderedPages, type Read, sortedPages } from "./paging.js";
import { planOf } from "./planner.js";
import { cursorAt, queryOf } from "./query.js";
import { countRecords, onIndex, type Reading } from "./reading.js";
import type { Collection, RecordPage, RecordQuery, Records, StoredRecord } from "./records.js";
import { run, type Steps } from "./steps.js";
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
    refuseConditions("update", options, "An update sets its own condition. Use put for ifAbsent and ifVersion.");
    let turn: ReturnType<typeof takeTurn> | undefined;
    try {
      for (;;) {
        const current = await load("update", collection, id, options);
        const condition = current ? { ifVersion: current.version } : { ifAbsent: true };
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

  /** Checks a query, and gives what reads on its index. One that is not there yet is built first. */
  function prepare(operation: "find" | "list" | "count", declared: Collection, given: RecordQuery | undefined) {
    const collection = checkCollection(declared, operation);
    const { name } = collection;
    const call = { operation, signal: signalOf(given, operation, name), subjects: [name] };
    const query = queryOf(collection, given ?? {}, operation);
    const plan = planOf(query, operation === "count");
    async function read<T>(steps: (reading: Reading) => Steps<T>): Promise<T> {
      const attempt =
        (build: boolean): RecordsWork<T | undefined> =>
        (table) =>
          run(onIndex({ table: table(name), index: 0, plan, query, call }, build, steps));
      return (await transact(call, attempt(false))) ?? ((await transact(call, attempt(true), 0)) as T);
    }
    return { name, call, query, plan, read };
  }

  async function find(collection: Collection, given?: RecordQuery): Promise<RecordPage> {
    const { call, query, read } = prepare("find", collection, given);
    const rows = await read((reading) => firstRows(reading, query.limit + 1));
    const final = rows.length > query.limit ? rows[query.limit - 1] : undefined;
    const items = rows.slice(0, query.limit).map((row) => recordOf(row, call));
    const cursor = final && cursorAt(query, fieldsKey(items.at(-1)?.value, query.order) + final.key);
    return { items, cursor };
  }

  async function* list(collection: Collection, given?: RecordQuery): AsyncGenerator<StoredRecord> {
    lifetime.checkOpen("list");
    const { name, call, query, plan, read } = prepare("list", collection, given);
    const readIfOpen: Read = (steps) => lifetime.during("list", name, () => read(steps));
    for await (const rows of plan.ordered ? orderedPages(readIfOpen, query, call) : sortedPages(readIfOpen, query)) {
      for (const row of rows) {
        if (call.signal?.aborted) throw call.signal.reason;
        lifetime.checkOpen("list", name);
        yield recordOf(row, call);
      }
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
    batch: (build, options) =>
      during("batch", () => {
        refuseConditions("batch", options, "A condition belongs to one change of the batch. Pass it there.");
        return write("batch", options, (changes) => changes.collect(build));
      }),
    find: ((collection: Collection, query?: RecordQuery) =>
      during("find", () => find(collection, query))) as Records["find"],
    list: list as Records["list"],
    count: (collection, given) =>
      during("count", () => prepare("count", collection, given as RecordQuery).read(countRecords)),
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
