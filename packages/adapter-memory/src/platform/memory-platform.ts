import {
  type Clock,
  callError,
  createPlatform,
  type OperatingSystem,
  type Platform,
  type RuntimeName,
  type ShutdownReason,
} from "@portwise/ports";
import { seededRandom } from "../simulation/seeded.js";
import { refuseControl } from "../simulation/simulation.js";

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
  /** Times the hooks. Default: real time. */
  clock?: Clock;
}

export interface PlatformControls {
  /** Runs the hooks, by default for "terminate", and rejects as `close` does. On workerd it runs none, as there. */
  shutdown(reason?: Exclude<ShutdownReason, "close">): Promise<void>;
  /** Sets a variable, or unsets it for `undefined`. */
  env(name: string, value: string | undefined): void;
  /** Makes reading the variable fail with `permission-denied`, as Deno may, until it is set again. */
  denyEnv(name: string): void;
}

export interface MemoryPlatform extends Platform {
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

/** A platform that poses as any runtime. Its randomness is seeded, and so is no use for real secrets. */
export function memoryPlatform(options: MemoryPlatformOptions = {}): MemoryPlatform {
  checkOptions(options);
  const { seed = 0, runtime = "node", version = versions[runtime], locale, timeZone, hookTimeoutMs, clock } = options;
  const { os = runtime === "workerd" ? "unknown" : "linux", env = {} } = options;
  const random = seededRandom(seed);
  const variables = new Map<string, string | typeof denied | undefined>();
  const keyOf = (name: string): string => (os === "windows" ? name.toUpperCase() : name);
  let runHooks: ((reason: ShutdownReason) => Promise<void>) | undefined;

  const simulate: PlatformControls = {
    async shutdown(reason = "terminate") {
      if (!["interrupt", "terminate", "end"].includes(reason)) {
        refuseControl("shutdown", "The reason must be one of interrupt, terminate, end.");
      }
      if (runtime !== "workerd") await runHooks?.(runtime === "browser" ? "end" : reason);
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

  const platform = createPlatform({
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
      if (clock) {
        const timer = clock.after(ms, callback);
        return () => timer.cancel();
      }
      const timer = setTimeout(callback, ms);
      return () => clearTimeout(timer);
    },
    watchShutdown(run) {
      runHooks = run;
      return () => {
        runHooks = undefined;
      };
    },
  });
  return { ...platform, simulate };
}
