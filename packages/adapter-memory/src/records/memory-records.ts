import {
  type ChangeListener,
  type Clock,
  createRecords,
  type Records,
  type RecordsCall,
  type RecordsDriver,
  type RecordsOperation,
  type RecordsWork,
  type RecordTable,
} from "@portwise/ports";
import { createNextTick } from "../clock/next-tick.js";
import type { SimulationControls } from "../simulation/controls.js";
import { scheduleOf } from "../simulation/scheduling.js";
import { Simulation, type Step } from "../simulation/simulation.js";
import { Subscribers } from "../simulation/subscribers.js";
import { memoryTable } from "./table.js";

/** Puts a `memoryRecords` on a test's clock. */
export interface MemoryRecordsOptions {
  /** Decides when records expire, and times any latency. Default: real time. */
  clock?: Clock;
}

/** The records simulator: the whole port, with controls for a test. */
export interface MemoryRecords extends Records {
  /** Injects faults, latency and outages. A fault's `key` is `collection/id`, or the collection's name for a query. */
  readonly simulate: SimulationControls<Records>;
  /** Another client of the same data, which is closed on its own. */
  connect(): Records;
}

const queries: readonly RecordsOperation[] = ["find", "list", "count"];
const methods = ["get", "put", "update", "delete", "batch", "dropIndex", ...queries, "watch"];

/**
 * Records in memory, which share nothing with any others.
 *
 * @example
 * ```ts
 * import { memoryRecords } from "@portwise/adapter-memory";
 * import { defineCollection } from "@portwise/ports";
 * import { z } from "zod";
 *
 * const notes = defineCollection({ name: "notes", schema: z.object({ text: z.string() }) });
 * const records = memoryRecords();
 * await records.put(notes, "today", { text: "Buy milk" });
 * console.log((await records.get(notes, "today"))?.value.text); // "Buy milk"
 * ```
 */
export function memoryRecords(options: MemoryRecordsOptions = {}): MemoryRecords {
  const simulation = new Simulation<Records>({ methods, clock: options.clock });
  const tables = new Map<string, RecordTable>();
  const subscribers = new Subscribers<ChangeListener>();
  let versions = 0;

  // A listener reads in a later tick, so it never sees a part of a transaction.
  function tell(name: string): void {
    const listeners = subscribers.bySubject.get(name);
    if (listeners) for (const listener of listeners) listener.changed();
  }

  function tableOf(name: string): RecordTable {
    const table = tables.get(name) ?? memoryTable(() => tell(name));
    tables.set(name, table);
    return table;
  }

  function open(via: Simulation<Records>): Records {
    // The tables answer at once, so no other call can come between the steps of one.
    function trip<T>(call: RecordsCall, effect: Step["effect"], work: RecordsWork<T>): Promise<T> {
      // A fault is meant for the application's own calls, so background work must not use it up.
      if (call.background && !via.crashed?.aborted) return Promise.resolve(work(tableOf));
      const named = call.watching ? { ...call, operation: "watch" } : call;
      return via.run(named, { keys: call.subjects, effect }, () => work(tableOf));
    }
    const nextTick = createNextTick();
    const driver: RecordsDriver = {
      read: (call, work) => trip(call, call.operation === "update" ? "prepare" : "read", work),
      // A query writes only to build an index or to migrate, which no caller can tell from a read.
      write: (call, work) => trip(call, queries.includes(call.operation) ? "read" : "change", work),
      watchChanges: (name, listener) => subscribers.add(name, listener, via.crashed),
      newVersion: () => `r${++versions}`,
      // Under `explore`, a real wait would make a run depend on more than its seed.
      pause: () => (scheduleOf(options.clock) ? Promise.resolve() : new Promise(nextTick)),
    };
    return createRecords(driver, { clock: via.clock });
  }

  const connect = (): Records => open(simulation);
  simulation.acceptClients(simulation.controls, open);
  return { ...connect(), simulate: simulation.controls, connect };
}
