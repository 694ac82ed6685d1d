import type { Clock } from "@portwise/ports";
import { type MemoryFileSystem, memoryFileSystem } from "../file-system/memory-file-system.js";
import { type MemoryHttp, memoryHttp } from "../http/memory-http.js";
import { type MemoryInteraction, memoryInteraction } from "../interaction/memory-interaction.js";
import { type MemoryNotifier, memoryNotifier } from "../notifier/memory-notifier.js";
import { type MemoryPlatform, memoryPlatform } from "../platform/memory-platform.js";
import { type MemoryRecords, memoryRecords } from "../records/memory-records.js";
import type { Route } from "../simulation/scheduling.js";
import { type MemoryStorage, memoryStorage } from "../storage/memory-storage.js";
import { type MemoryTasks, memoryTasks } from "../tasks/memory-tasks.js";
import { withLazy } from "./lazy.js";

/** One simulator of each port, all on one clock and one seed. */
export interface Simulators {
  /** A storage that starts empty. */
  readonly storage: MemoryStorage;
  /** Keeps each message in `sent`. */
  readonly notifier: MemoryNotifier;
  /** Records that start empty. */
  readonly records: MemoryRecords;
  /** A file system that starts empty. */
  readonly fileSystem: MemoryFileSystem;
  /** Has no origins until `simulate.mount` adds them. */
  readonly http: MemoryHttp;
  /** Closed when an explored scenario returns, so a failure that nobody joined fails the run. */
  readonly tasks: MemoryTasks;
  /** Has no answers until `simulate.answer` lines them up. */
  readonly interaction: MemoryInteraction;
  /** Its random bytes and UUIDs follow from the seed. */
  readonly platform: MemoryPlatform;
  /** Numbers in [0, 1) from the seed, to use in place of `Math.random`. */
  random(): number;
}

/** Adds the simulators to a world. `onTasks` is told if its tasks come to be used. */
export function withSimulators<Base extends { random(): number }>(
  world: Base,
  clockFor: (route: Route) => Clock,
  onTasks?: (tasks: MemoryTasks) => void,
): Base & Simulators {
  const remote = (port: string): { clock: Clock } => ({ clock: clockFor({ port }) });
  const local = (port: string): { clock: Clock } => ({ clock: clockFor({ port, local: true }) });
  return withLazy(world, {
    storage: () => memoryStorage(remote("storage")),
    notifier: () => memoryNotifier(remote("notifier")),
    records: () => memoryRecords(remote("records")),
    fileSystem: () => memoryFileSystem(remote("fileSystem")),
    http: () => memoryHttp({}, remote("http")),
    interaction: () => memoryInteraction(local("interaction")),
    platform: () => memoryPlatform({ ...local("platform"), seed: Math.floor(world.random() * 2 ** 32) }),
    tasks() {
      const tasks = memoryTasks(local("tasks"));
      onTasks?.(tasks);
      return tasks;
    },
  });
}
