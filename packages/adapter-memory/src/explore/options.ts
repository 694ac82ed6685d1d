import { callError } from "@portwise/ports";

/** The world's ports behind which a backend can fail. */
export type FaultyPort = "storage" | "notifier" | "records" | "http" | "fileSystem";

/** Limits what `explore` injects. */
export interface ExploreFaults {
  /** The world's ports, and names given to `simulated`. Default: every simulator on the world's clock. */
  ports?: readonly (FaultyPort | (string & {}))[];
  /** The most faults in one run. Default: 3. */
  maxFaults?: number;
  /** Crashes of processes in one run. Default 2. With `maxFaults: 0` there are crashes alone. */
  maxCrashes?: number;
}

/** How many runs `explore` makes, and what may go wrong in them. */
export interface ExploreOptions {
  /** How many times to run the scenario. Default: 100. */
  runs?: number;
  /** The first run's seed, from which the others follow. A failure's `seed` replays it, given the same other options. */
  seed?: number;
  /**
   * Lets calls be refused (`unavailable`), changes lose their request or reply (`timeout`, outcome unknown), and
   * processes crash.
   */
  faults?: boolean | ExploreFaults;
  /** Lets some calls take up to this long in virtual time, so that timeouts and leases can run out. Default: 0. */
  maxDelayMs?: number;
  /** Lets a process stand still for up to this long, at most twice in a run, and then go on. Default: 0. */
  maxStallMs?: number;
  /** Lets `clock.now()` differ by up to this much between two processes. Default: 0. */
  maxClockSkewMs?: number;
  /**
   * Default false. For the length of each run, the global timers, `Date`, `performance.now`, `AbortSignal.timeout`,
   * `Math.random`, `crypto.randomUUID` and `fetch` are the world's, so that third-party code is explored too.
   */
  globals?: boolean;
  /** After a failure, looks for a simpler run that fails in the same way, and reports that one. Default: true. */
  simplify?: boolean;
  /** A run that takes more steps fails as endless. Default: 100,000. */
  maxSteps?: number;
  /** What the clock's `now()` gives at the start of each run. Default: 0. */
  start?: number;
}

export const faultyPorts: readonly string[] = [
  "storage",
  "notifier",
  "records",
  "http",
  "fileSystem",
] satisfies FaultyPort[];
const neverFaulty = ["clock", "tasks", "interaction", "platform"];

export function refuseOptions(detail: string): never {
  throw callError("invalid-argument", "explore", undefined, { detail });
}

export const portsAdvice: string = `faults.ports may have ${faultyPorts.join(", ")}, and names given to simulated.`;

const optionNames = "runs seed faults maxDelayMs maxStallMs maxClockSkewMs globals simplify maxSteps start".split(" ");
const faultNames = ["ports", "maxFaults", "maxCrashes"];

/** Only a warning, since a program may keep settings of its own in the same object. */
function warnOfUnknown(options: object, names: readonly string[], prefix = ""): void {
  for (const name of Object.keys(options).filter((each) => !names.includes(each)))
    console.warn(`explore has no option ${prefix}${name}, and ignores it. It has ${names.join(", ")}.`);
}

export function checkOptions(scenario: unknown, options: ExploreOptions): void {
  if (typeof scenario !== "function") refuseOptions("The scenario must be a function.");
  if (typeof options !== "object" || options === null) refuseOptions("The options must be an object.");
  warnOfUnknown(options, optionNames);
  const { runs = 1, maxSteps = 1, seed = 0, start = 0, faults = false } = options;
  if (![runs, maxSteps].every((count) => Number.isInteger(count) && count >= 1))
    refuseOptions("runs and maxSteps must be whole numbers from one.");
  if (!Number.isSafeInteger(seed)) refuseOptions("The seed must be a whole number.");
  if (!Number.isFinite(start)) refuseOptions("start must be a number of milliseconds.");
  for (const name of ["maxDelayMs", "maxStallMs", "maxClockSkewMs"] as const) {
    const { [name]: ms = 0 } = options;
    if (!Number.isFinite(ms) || ms < 0) refuseOptions(`${name} must be a number of milliseconds from zero.`);
  }
  for (const name of ["globals", "simplify"] as const) {
    if (!["undefined", "boolean"].includes(typeof options[name])) refuseOptions(`${name} must be true or false.`);
  }
  if (typeof faults === "boolean") return;
  if (typeof faults !== "object" || faults === null) refuseOptions("faults must be a boolean or an object.");
  warnOfUnknown(faults, faultNames, "faults.");
  for (const name of ["maxFaults", "maxCrashes"] as const) {
    const { [name]: count = 0 } = faults;
    if (typeof count !== "number" || !(count >= 0)) refuseOptions(`faults.${name} must be a number from zero.`);
  }
  const { ports = [] } = faults;
  if (!Array.isArray(ports) || ports.some((port) => typeof port !== "string" || neverFaulty.includes(port)))
    refuseOptions(portsAdvice);
}

/** The limits on faults and crashes, with their defaults. */
export function faultLimits({ faults }: ExploreOptions): ExploreFaults & { maxFaults: number; maxCrashes: number } {
  if (!faults) return { maxFaults: 0, maxCrashes: 0 };
  const { ports, maxFaults = 3, maxCrashes = 2 } = faults === true ? {} : faults;
  return { ports, maxFaults, maxCrashes };
}
