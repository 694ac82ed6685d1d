import {
  type Clock,
  callError,
  createRecords,
  type Records,
  type RecordsCall,
  type RecordsWork,
  type RecordTable,
} from "@portwise/ports";
import { createTables, recordsFormat, recordTables, versionQuery } from "@portwise/ports/sqlite";
import { hibernatingClock } from "./clock.js";
import { connectionTo, type DurableObjectSqlite } from "./connection.js";
import { needsSqlite, portFailure, wrongVersion } from "./failure.js";
import { watchersOf } from "./watchers.js";

/** Gives `durableObjectRecords` the storage of its Durable Object. */
export interface DurableObjectRecordsOptions {
  /** The `ctx.storage` of a Durable Object that has SQLite storage. */
  storage: DurableObjectSqlite;
  /** Decides when records expire. Default: real time. */
  clock?: Clock;
}

/** What a read sees before the first write. So looking up an id in an unused object stores nothing. */
const emptyTable = { catalog() {}, get() {}, scan: () => [], count: () => 0 } as unknown as RecordTable;

function storageOf(options: DurableObjectRecordsOptions): DurableObjectSqlite {
  const storage = options?.storage;
  if (typeof storage?.transactionSync !== "function") {
    const detail = "Pass a Durable Object's storage, as in { storage: ctx.storage }.";
    throw callError("invalid-argument", "durableObjectRecords", undefined, { detail });
  }
  if (typeof storage.sql?.exec !== "function") {
    throw callError("unsupported", "durableObjectRecords", undefined, { detail: needsSqlite });
  }
  return storage;
}

/**
 * Records in the SQLite of a Durable Object, beside any tables of your own. Make them in the object's constructor.
 *
 * @example
 * ```ts no-run
 * import { durableObjectRecords, type DurableObjectSqlite } from "@portwise/adapter-cloudflare";
 * import type { Records } from "@portwise/ports";
 *
 * export class Room {
 *   readonly records: Records;
 *
 *   constructor(ctx: { storage: DurableObjectSqlite }) {
 *     this.records = durableObjectRecords({ storage: ctx.storage });
 *   }
 * }
 * ```
 */
export function durableObjectRecords(options: DurableObjectRecordsOptions): Records {
  const storage = storageOf(options);
  const connection = connectionTo(storage);
  const tables = recordTables(connection);
  const storedVersion = versionQuery(connection, recordsFormat);
  const { watchChanges, tell } = watchersOf(storage);

  /** Asked in each call, since the application's `deleteAll` drops the tables. */
  function isInstalled(call: RecordsCall): boolean {
    let found: unknown;
    try {
      found = storedVersion();
    } catch (error) {
      if (!String(error).includes("no such table")) throw error;
    }
    if (found === undefined) return false;
    if (found !== recordsFormat.version) throw wrongVersion(found, recordsFormat.version, call);
    return true;
  }

  // The tables answer at once, so the work does too, and nothing else in the object runs meanwhile.
  async function read<T>(call: RecordsCall, work: RecordsWork<T>): Promise<T> {
    try {
      return work(isInstalled(call) ? tables : () => emptyTable);
    } catch (error) {
      throw portFailure(error, call, false);
    }
  }

  // Nothing waits for the disk here. The runtime holds back whatever the object sends until its writes are safe.
  async function write<T>(call: RecordsCall, work: RecordsWork<T>): Promise<T> {
    const collections = new Set<string>();
    let committing = false;
    try {
      return storage.transactionSync(() => {
        if (!isInstalled(call)) createTables(connection, recordsFormat);
        const result = work((collection) => {
          collections.add(collection);
          return tables(collection);
        });
        committing = true;
        return result;
      });
    } catch (error) {
      throw portFailure(error, call, committing);
    } finally {
      if (committing) tell(collections);
    }
  }

  const { clock = hibernatingClock() } = options;
  return createRecords({ read, write, watchChanges, newVersion: () => crypto.randomUUID() }, { clock });
}
