import { callError } from "@portwise/ports";
import { seededRandom } from "../simulation/seeded.js";
import { Scheduler } from "./scheduler.js";
import { packSeed, unpackSeed } from "./seeds.js";
import type { Trace } from "./trace.js";
import { type ExploreFaults, type FaultyPort, Trips } from "./trips.js";
import { createWorld, type World } from "./world.js";

export interface ExploreOptions {
  /** Default: 100. */
  runs?: number;
  /** The first run's seed, from which the others follow. A failure's `seed` replays it, given the same other options. */
  seed?: number;
  /** Lets calls be refused (`unavailable`), and changes lose their request or reply (`timeout`, outcome unknown). */
  faults?: boolean | ExploreFaults;
  /** Lets some calls take up to this long in virtual time, so that timeouts and leases can run out. Default: 0. */
  maxDelayMs?: number;
  /** A run that takes more steps fails as endless. Default: 100,000. */
  maxSteps?: number;
  /** What the clock's `now()` gives at the start of each run. Default: 0. */
  start?: number;
}

/** What `explore` rejects with. Its `cause` is what the scenario threw. */
export interface ExploreFailure extends Error {
  /** Pass it as `options.seed` to replay the run. */
  readonly seed: number;
  /** Every step of the run. The message has the last ones. */
  readonly trace: readonly string[];
}

type Scenario = (world: World) => Promise<void>;

interface Outcome {
  readonly trace: Trace;
  readonly failure: { readonly error: unknown } | undefined;
}

const patienceMs = 1000;
const faultyPorts: readonly FaultyPort[] = ["storage", "notifier", "records", "http", "fileSystem"];
const uncontrolled =
  "something that explore cannot control, such as a real timer, real I/O, Math.random or state kept between runs";

function checkOptions(scenario: unknown, options: ExploreOptions): void {
  const insist = (holds: boolean, detail: string): void => {
    if (!holds) throw callError("invalid-argument", "explore", undefined, { detail });
  };
  insist(typeof scenario === "function", "The scenario must be a function.");
  insist(typeof options === "object" && options !== null, "The options must be an object.");
  const { runs = 1, maxSteps = 1, seed = 0, maxDelayMs = 0, start = 0, faults = false } = options;
  insist(
    Number.isInteger(runs) && runs >= 1 && Number.isInteger(maxSteps) && maxSteps >= 1,
    "runs and maxSteps must be whole numbers from one.",
  );
  insist(Number.isSafeInteger(seed), "The seed must be a whole number.");
  insist(
    Number.isFinite(maxDelayMs) && maxDelayMs >= 0 && Number.isFinite(start),
    "maxDelayMs and start must be numbers of milliseconds.",
  );
  if (typeof faults === "boolean") return;
  insist(typeof faults === "object" && faults !== null, "faults must be a boolean or an object.");
  const { maxFaults = 0, ports = [] } = faults;
  insist(typeof maxFaults === "number" && maxFaults >= 0, "faults.maxFaults must be a number from zero.");
  insist(
    Array.isArray(ports) && ports.every((port) => faultyPorts.includes(port)),
    `faults.ports may have ${faultyPorts.join(", ")}.`,
  );
}

async function runOnce(scenario: Scenario, seed: number, options: ExploreOptions): Promise<Outcome> {
  const { faults, maxDelayMs = 0, maxSteps = 100_000, start = 0 } = options;
  const scheduler = new Scheduler(seededRandom(seed), start);
  const trips = new Trips(
    scheduler,
    seededRandom(seed ^ 0x5bd1e995),
    faults === true ? {} : faults || undefined,
    maxDelayMs,
  );
  const { world, usedTasks } = createWorld(scheduler.clock, trips, seededRandom(~seed));
  const whole = async (): Promise<void> => {
    await scenario(world);
    await usedTasks()?.close();
  };
  const failure = await scheduler
    .run(whole, { maxSteps, patienceMs }, () => (usedTasks() ? `: ${usedTasks()?.simulate.describe()}` : ""))
    .then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
  return { trace: scheduler.trace, failure };
}

function exploreFailure(heading: string, seed: number, { trace, failure }: Outcome): ExploreFailure {
  const replay = packSeed(seed, trace.fingerprint());
  const cause = failure?.error;
  const said = failure ? `\n${cause instanceof Error ? cause.message : String(cause)}` : "";
  const error = new Error(`${heading}${said}\n${trace.summary()}\nReplay it with { seed: ${replay} }.`, { cause });
  return Object.assign(error, { name: "ExploreFailure", seed: replay, trace: trace.lines() });
}

/**
 * Runs a scenario many times, each in a fresh world and with its calls in another order. Rejects at the first
 * failing run, with an `ExploreFailure` whose `seed` replays it through `options.seed`.
 */
export async function explore(scenario: (world: World) => Promise<void>, options: ExploreOptions = {}): Promise<void> {
  checkOptions(scenario, options);
  const { runs = 100 } = options;
  const first = unpackSeed(options.seed ?? Math.floor(Math.random() * 2 ** 32));
  const nextSeed = seededRandom(first.run ^ 0x27d4eb2f);
  for (let run = 1, seed = first.run; run <= runs; run++, seed = Math.floor(nextSeed() * 2 ** 32)) {
    const outcome = await runOnce(scenario, seed, options);
    const diverged = run === 1 && first.fingerprint !== undefined && first.fingerprint !== outcome.trace.fingerprint();
    const divergence = diverged
      ? " The replay diverged from the run that gave this seed: the program or the options have changed, or it depends on"
      : "";
    if (outcome.failure)
      throw exploreFailure(
        `explore failed on run ${run} of ${runs}.${divergence && `${divergence} ${uncontrolled}.`}`,
        seed,
        outcome,
      );
    if (!diverged) continue;
    // A program that was fixed takes another path too. Only one that is out of control takes a third.
    const again = await runOnce(scenario, seed, options);
    if (again.failure || again.trace.fingerprint() !== outcome.trace.fingerprint()) {
      throw exploreFailure(
        `The replay diverged: one seed gave two different runs. The scenario depends on ${uncontrolled}.`,
        seed,
        again,
      );
    }
    console.warn(`explore passed its first run.${divergence} ${uncontrolled}. Once a fault is fixed, drop its seed.`);
  }
}
