import type {
  Clock,
  FileSystem,
  Http,
  HttpHandler,
  Interaction,
  Notifier,
  Platform,
  Records,
  Storage,
  Tasks,
} from "@portwise/ports";
import type { Simulated } from "../simulation/controls.js";
import type { Simulators } from "../world/simulators.js";

/** Fresh simulators under one seeded scheduler. A simulator that is made on `clock` joins them. */
export interface World extends Simulators {
  /** Virtual time, which jumps to the next timer when no call is waiting. */
  readonly clock: Clock;
  /** Runs `work` with no faults, delays, stalls or crashes injected anywhere, for a scenario's set-up and its last checks. */
  calmly<T>(work: () => T | PromiseLike<T>): Promise<T>;
  /**
   * Runs `main` as a process with clients of its own. When it crashes, a request that it had sent may or may not take
   * effect, and nothing else of it ever does: its calls never settle, its timers never fire, and no `finally` or
   * shutdown hook reaches a port. Then `main` starts again with new clients.
   */
  process<T>(name: string, main: (ports: ProcessPorts) => Promise<T>): SimulatedProcess<T>;
  /** Real work, such as hashing, as one step. Virtual time waits for it, so it must not wait for a simulator. */
  real<T>(work: () => PromiseLike<T>): Promise<T>;
}

/** The ports that `world.process` gives a process each time that it starts. They stop working when it crashes. */
export interface ProcessPorts {
  /** This process's client of the world's storage. */
  storage: Storage;
  /** This process's client of the world's records. */
  records: Records;
  /** This process's client of the world's file system. */
  fileSystem: FileSystem;
  /** Sends to the world's notifier. */
  notifier: Notifier;
  /** Reaches the origins on the world's network. */
  http: Http;
  /** The world's time, but for any skew. */
  clock: Clock;
  /** The process's own tasks and mutexes. Closed when `main` returns. */
  tasks: Tasks;
  /** The environment, randomness and shutdown hooks that the process sees. */
  platform: Platform;
  /** Asks the world's user. */
  interaction: Interaction;
  /** Numbers in [0, 1) from the run's seed. */
  random(): number;
  /** A client of the application's own simulator, which dies with this process. */
  connect<Port>(port: Simulated<Port>): Port;
  /** Answers an origin on the world's network. A crash cuts the requests in hand, and later ones until it serves again. */
  serve(origin: string, handler: HttpHandler): void;
  /** As the world's `real`. It never settles if the process crashes first. */
  real<T>(work: () => PromiseLike<T>): Promise<T>;
}

/** A process in a world. */
export interface SimulatedProcess<T> {
  /** The outcome of the first life that runs to its end. If it is a failure and nobody reads this, the run fails. */
  readonly result: Promise<T>;
  /** Crashes it now. It starts again, unless `main` has ended already. */
  crash(): void;
}
