import type { Clock } from "@portwise/ports";
import { type MemoryFileSystem, memoryFileSystem } from "../file-system/memory-file-system.js";
import { type MemoryHttp, memoryHttp } from "../http/memory-http.js";
import { type MemoryInteraction, memoryInteraction } from "../interaction/memory-interaction.js";
import { type MemoryNotifier, memoryNotifier } from "../notifier/memory-notifier.js";
import { type MemoryPlatform, memoryPlatform } from "../platform/memory-platform.js";
import { type MemoryRecords, memoryRecords } from "../records/memory-records.js";
import { withSchedule } from "../simulation/scheduling.js";
import { type MemoryStorage, memoryStorage } from "../storage/memory-storage.js";
import { type MemoryTasks, memoryTasks } from "../tasks/memory-tasks.js";
import type { FaultyPort, Trips } from "./trips.js";

/** Fresh simulators under one seeded scheduler. A simulator that is made on `clock` joins them. */
export interface World {
  readonly storage: MemoryStorage;
  /** Virtual time, which jumps to the next timer when no call is waiting. */
  readonly clock: Clock;
  readonly notifier: MemoryNotifier;
  readonly records: MemoryRecords;
  readonly fileSystem: MemoryFileSystem;
  /** Has no origins until `simulate.mount` adds them. */
  readonly http: MemoryHttp;
  /** Closed when the scenario returns, so a failure that nobody joined fails the run. */
  readonly tasks: MemoryTasks;
  /** Has no answers until `simulate.answer` lines them up. */
  readonly interaction: MemoryInteraction;
  /** Its random bytes and UUIDs follow from the run's seed. */
  readonly platform: MemoryPlatform;
  /** Numbers in [0, 1) from the run's seed, to use in place of `Math.random`. */
  random(): number;
  /** Runs `work` with no faults or delays injected anywhere, for a scenario's set-up and its last checks. */
  calmly<T>(work: () => T | PromiseLike<T>): Promise<T>;
}

function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Each simulator is made when it is first used, since most scenarios need few and runs are many. */
export function createWorld(
  time: Clock,
  trips: Trips,
  random: () => number,
): { world: World; usedTasks(): MemoryTasks | undefined } {
  // The toolkit's layers draw their jitter from this.
  const clock = Object.assign(withSchedule(time, trips.remote("simulator")), {
    [Symbol.for("portwise.random")]: random,
  });
  const remote = (port: FaultyPort): { clock: Clock } => ({ clock: withSchedule(clock, trips.remote(port)) });
  const local = (port: string): { clock: Clock } => ({ clock: withSchedule(clock, trips.local(port)) });
  const storage = lazy(() => memoryStorage(remote("storage")));
  const notifier = lazy(() => memoryNotifier(remote("notifier")));
  const records = lazy(() => memoryRecords(remote("records")));
  const fileSystem = lazy(() => memoryFileSystem(remote("fileSystem")));
  const http = lazy(() => memoryHttp({}, remote("http")));
  const interaction = lazy(() => memoryInteraction(local("interaction")));
  const platform = lazy(() => memoryPlatform({ ...local("platform"), seed: Math.floor(random() * 2 ** 32) }));
  let tasks: MemoryTasks | undefined;
  let calmers = 0;
  const world: World = {
    clock,
    random,
    get tasks() {
      return (tasks ??= memoryTasks(local("tasks")));
    },
    get storage() {
      return storage();
    },
    get notifier() {
      return notifier();
    },
    get records() {
      return records();
    },
    get fileSystem() {
      return fileSystem();
    },
    get http() {
      return http();
    },
    get interaction() {
      return interaction();
    },
    get platform() {
      return platform();
    },
    async calmly(work) {
      calmers++;
      trips.troubled = false;
      try {
        return await work();
      } finally {
        trips.troubled = --calmers === 0;
      }
    },
  };
  return { world, usedTasks: () => tasks };
}
