import {
  type Clock,
  callError,
  createPlatform,
  type OperatingSystem,
  onAbort,
  type Platform,
  type RuntimeName,
  type ShutdownReason,
} from "@portwise/ports";
import { acceptClients } from "../simulation/clients.js";
import type { SimulationControls } from "../simulation/controls.js";
import { withoutSchedule } from "../simulation/scheduling.js";
import { seededRandom } from "../simulation/seeded.js";
import { refuseControl, Simulation } from "../simulation/simulation.js";
import { withFaults } from "./faults.js";

/** The runtime, system and environment that a `memoryPlatform` poses as. */
export interface MemoryPlatformOptions {
  /** The same seed gives the same bytes and UUIDs. A 32-bit whole number. Default 0. */
  seed?: number;
  /** What to pose as. Default "node". */
  runtime?: RuntimeName;
  /** Default: a fixed one for Node, Bun and Deno, and none for the others. */
  version?: string;
  /** Default "linux", or "unknown" on workerd. On "windows", the case of a variable's name does not matter. */
  os?: OperatingSystem;
  /** Default: none. The real environment is never read. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Default "en-US". */
  locale?: string;
  /** Default "UTC". */
  timeZone?: string;
  /** How long each shutdown hook may take. Default 5,000. */
  hookTimeoutMs?: number;
  /** Times the hooks, and any latency. Default: real time. */
  clock?: Clock;
}

/**
 * What a test can do to a `memoryPlatform`, under its `simulate`. Only `close` is async, so only it can have latency. A
 * fault's `key` is the name of a variable.
 */
export interface PlatformControls extends SimulationControls<Platform> {
  /** Runs the hooks, by default for "terminate", and rejects as `close` does. On workerd it runs none, as there. */
  shutdown(reason?: Exclude<ShutdownReason, "close">): Promise<void>;
  /** Sets a variable, or unsets it for `undefined`. */
  env(name: string, value: string | undefined): void;
  /** Makes reading the variable fail with `permission-denied`, as Deno may, until it is set again. */
  denyEnv(name: string): void;
}

/** The platform simulator: the whole port, with controls for a test. */
export interface MemoryPlatform extends Platform {
  /** Sets variables, starts a shutdown, and injects faults. */
  readonly simulate: PlatformControls;
}

const versions: Record<RuntimeName, string | undefined> = {
  node: "22.0.0",
  bun: "1.2.0",
  deno: "2.0.0",
  browser: undefined,
  workerd: undefined,
  unknown: undefined,
};
const systems: readonly OperatingSystem[] = ["linux", "macos", "windows", "android", "ios", "unknown"];
const denied = Symbol("denied");

function checkOptions(options: MemoryPlatformOptions): void {
  const refuse = (detail: string): Error => callError("invalid-argument", "memoryPlatform", undefined, { detail });
  if (typeof options !== "object" || options === null) throw refuse("The options must be an object.");
  const { seed = 0, runtime = "node", version = "", os = "linux", env = {}, locale, timeZone, clock } = options;
  if (!Number.isInteger(seed) || seed < -(2 ** 31) || seed >= 2 ** 32) throw refuse("seed must be a 32-bit integer.");
  if (!Object.hasOwn(versions, runtime)) throw refuse(`runtime must be one of ${Object.keys(versions).join(", ")}.`);
  if (typeof version !== "string") throw refuse("version must be a string.");
  if (!systems.includes(os)) throw refuse(`os must be one of ${systems.join(", ")}.`);
  if (typeof env !== "object" || env === null) throw refuse("env must be an object of variables by name.");
  if (clock !== undefined && typeof clock?.after !== "function") throw refuse("clock must be a Clock.");
  try {
    if (locale !== undefined || timeZone !== undefined) new Intl.DateTimeFormat(locale, { timeZone }).resolvedOptions();
  } catch {
    throw refuse('locale must be a tag such as "en-GB", and timeZone a zone such as "Europe/Oslo".');
  }
}

/**
 * A platform that poses as any runtime. Its randomness is seeded, and so is no use for real secrets.
 *
 * @example
 * ```ts
 * import { memoryPlatform } from "@portwise/adapter-memory";
 *
 * const platform = memoryPlatform({ os: "windows", env: { MODE: "test" } });
 * platform.onShutdown(({ reason }) => console.log(reason)); // "terminate"
 * await platform.simulate.shutdown();
 * ```
 */
export function memoryPlatform(options: MemoryPlatformOptions = {}): MemoryPlatform {
  checkOptions(options);
  const { seed = 0, runtime = "node", version = versions[runtime], locale, timeZone, hookTimeoutMs, clock } = options;
  const { os = runtime === "workerd" ? "unknown" : "linux", env = {} } = options;
  const random = seededRandom(seed);
  const variables = new Map<string, string | typeof denied | undefined>();
  const keyOf = (name: string): string => (os === "windows" ? name.toUpperCase() : name);
  const watchers = new Set<(reason: ShutdownReason) => Promise<void>>();
  const methods = ["env", "locale", "timeZone", "randomBytes", "randomUuid", "onShutdown", "close"];
  // Nothing can come between a call and its answer, so these calls are no steps for `explore`.
  const simulation = new Simulation<Platform>({ methods, clock: clock && withoutSchedule(clock) });

  const simulate: PlatformControls = {
    ...simulation.controls,
    latency(ms, latencyOptions) {
      if ((latencyOptions?.on ?? "close") !== "close")
        refuseControl("latency", "Only close is async, and can be slow.");
      simulation.controls.latency(ms, latencyOptions);
    },
    async shutdown(reason = "terminate") {
      if (!["interrupt", "terminate", "end"].includes(reason)) {
        refuseControl("shutdown", "The reason must be one of interrupt, terminate, end.");
      }
      if (runtime === "workerd") return;
      await Promise.all([...watchers].map((runHooks) => runHooks(runtime === "browser" ? "end" : reason)));
    },
    env(name, value) {
      if (typeof name !== "string" || (typeof value !== "string" && value !== undefined)) {
        refuseControl("env", "A variable's name and value must be strings.");
      }
      variables.set(keyOf(name), value);
    },
    denyEnv(name) {
      if (typeof name !== "string") refuseControl("denyEnv", "The name must be a string.");
      variables.set(keyOf(name), denied);
    },
  };
  for (const [name, value] of Object.entries(env)) simulate.env(name, value);

  const open = (timer: Clock | undefined, crashed?: AbortSignal): Platform =>
    createPlatform({
      runtime: { name: runtime, version },
      os,
      hookTimeoutMs,
      env(name) {
        const value = variables.get(keyOf(name));
        if (value === denied) throw callError("permission-denied", "env", name);
        return value;
      },
      locale: () => locale,
      timeZone: () => timeZone,
      fillRandom(bytes) {
        for (let i = 0; i < bytes.length; i++) bytes[i] = random() * 256;
      },
      after(ms, callback) {
        if (timer) {
          const started = timer.after(ms, callback);
          return () => started.cancel();
        }
        const timeout = setTimeout(callback, ms);
        return () => clearTimeout(timeout);
      },
      watchShutdown(runHooks) {
        // A process that has crashed runs no hooks, and a shutdown does not wait for it.
        const watcher = (reason: ShutdownReason): Promise<void> =>
          new Promise((resolve, reject) => {
            onAbort(crashed, resolve);
            if (!crashed?.aborted) runHooks(reason).then(resolve, reject);
          });
        watchers.add(watcher);
        return () => void watchers.delete(watcher);
      },
    });
  acceptClients(simulate, (client) => withFaults(open(client.clock, client.crashed), simulation));
  return { ...withFaults(open(clock), simulation), simulate };
}
