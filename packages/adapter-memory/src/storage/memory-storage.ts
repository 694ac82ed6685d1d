import { type Clock, createStorage, type Storage, type StorageOperation } from "@portwise/ports";
import type { SimulationControls } from "../simulation/controls.js";
import { refuseControl, Simulation } from "../simulation/simulation.js";
import { memoryDriver } from "./driver.js";
import { ObjectStore } from "./object-store.js";

/** Puts a `memoryStorage` on a test's clock. */
export interface MemoryStorageOptions {
  /** Gives `lastModified`, and times any latency and the retries of a watch. Default: real time. */
  clock?: Clock;
}

/** What a test can do to a `memoryStorage`, under its `simulate`. */
export interface StorageControls extends SimulationControls<Storage> {
  /** Makes a write fail with `full` if it would take the objects' total size past this. `reset` lifts it. */
  capacity(bytes: number): void;
}

/** The storage simulator: the whole port, with controls for a test. */
export interface MemoryStorage extends Storage {
  /** Injects faults, latency and outages, and limits the space. */
  readonly simulate: StorageControls;
  /** Another client of the same data, which is closed on its own. */
  connect(): Storage;
}

const methods: readonly StorageOperation[] = [
  "get",
  "getStream",
  "head",
  "put",
  "update",
  "copy",
  "delete",
  "deletePrefix",
  "list",
  "keys",
  "browse",
  "watch",
];

/**
 * A storage in memory, which shares nothing with any other.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 *
 * const storage = memoryStorage();
 * await storage.put("greeting", "Hello");
 *
 * storage.simulate.failure({ on: "get", code: "unavailable" });
 * await storage.get("greeting").catch((error) => console.log(error.code)); // "unavailable"
 * console.log((await storage.get("greeting"))?.text()); // "Hello"
 * ```
 */
export function memoryStorage(options: MemoryStorageOptions = {}): MemoryStorage {
  const { clock } = options;
  const store = new ObjectStore(clock ? () => clock.now() : () => Date.now());
  const simulation = new Simulation<Storage>({ methods, clock });
  const open = (via: Simulation<Storage>): Storage => createStorage(memoryDriver(store, via), { clock: via.clock });
  const connect = (): Storage => open(simulation);
  const simulate: StorageControls = {
    ...simulation.controls,
    capacity(bytes) {
      if (typeof bytes !== "number" || !(bytes >= 0)) refuseControl("capacity", "Give a number of bytes from zero.");
      store.capacity = bytes;
    },
    reset() {
      simulation.controls.reset();
      store.capacity = Infinity;
    },
  };
  simulation.acceptClients(simulate, open);
  return { ...connect(), simulate, connect };
}
