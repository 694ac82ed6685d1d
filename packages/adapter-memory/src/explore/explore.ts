import { seededRandom } from "../simulation/seeded.js";
import { type Choices, randomChoices, scriptedChoices } from "./choices.js";
import { nextRunSeed } from "./moments.js";
import { checkOptions, type ExploreOptions, faultLimits, faultyPorts, portsAdvice, refuseOptions } from "./options.js";
import { type Outcome, outsideAdvice, runOnce, type Scenario } from "./run.js";
import { mostAttempts, randomRunSeed, type Seed, scriptSeed, searchSeed, unpackSeed } from "./seeds.js";
import { failsAlike, simplify } from "./simplify.js";
import type { World } from "./world.js";

/** What `explore` rejects with. Its `cause` is what the scenario threw. */
export interface ExploreFailure extends Error {
  /** Pass it as `options.seed` to replay the run. */
  readonly seed: number;
  /** Every step of the run. The message has the last ones. */
  readonly trace: readonly string[];
}

/** A run, and the seed that makes it again. */
interface Found {
  readonly outcome: Outcome;
  readonly seed: number;
}

const patienceMs = 1000;
/** A simpler run of a deadlock is a deadlock too, and the search cannot wait a second for each. */
const searchPatienceMs = 5;
/** The search for a simpler run ends after this many steps in all, or this long if real work makes them slow. */
const searchSteps = 200_000;
const searchMs = 10_000;
const uncontrolled =
  "something that explore cannot control, such as a real timer, real I/O, Math.random or state kept between runs";

/** Runs one scenario under one set of options. */
class Explorer {
  readonly #scenario: Scenario;
  readonly #options: ExploreOptions;
  readonly #maxSteps: number;

  constructor(scenario: Scenario, options: ExploreOptions) {
    this.#scenario = scenario;
    this.#options = options;
    this.#maxSteps = options.maxSteps ?? 100_000;
  }

  /** The run that a seed stands for. */
  async replay({ run, script, attempts }: Seed): Promise<Found> {
    const outcome = await this.#run(script ? scriptedChoices(script) : randomChoices(run));
    if (!outcome.failure) return { outcome, seed: run };
    const fingerprint = outcome.trace.fingerprint();
    if (script) return { outcome, seed: scriptSeed(script, fingerprint) as number };
    if (attempts === undefined) return { outcome, seed: randomRunSeed(run, fingerprint) };
    const { best } = await this.#search(outcome, (made) => made < attempts);
    return { outcome: best, seed: searchSeed(run, attempts, best.trace.fingerprint()) };
  }

  /** A simpler run with the same failure, if there is one that replays. */
  async simplest(found: Found): Promise<Found> {
    const allowed = Math.min(mostAttempts, searchSteps / found.outcome.steps);
    const deadline = performance.now() + searchMs;
    const { best, attempts } = await this.#search(
      found.outcome,
      (made) => made < allowed && performance.now() < deadline,
    );
    if (best === found.outcome) return found;
    const fingerprint = best.trace.fingerprint();
    const seed =
      scriptSeed(best.choices, fingerprint) ?? searchSeed(found.outcome.choices.dataSeed, attempts, fingerprint);
    const again = await this.#run(scriptedChoices(best.choices));
    return failsAlike(again, best) && again.trace.fingerprint() === fingerprint ? { outcome: again, seed } : found;
  }

  #run(choices: Choices): Promise<Outcome> {
    return runOnce(this.#scenario, choices, this.#options, { maxSteps: this.#maxSteps, patienceMs });
  }

  #search(original: Outcome, mayGoOn: (attempts: number) => boolean): ReturnType<typeof simplify> {
    const limits = { maxSteps: Math.min(this.#maxSteps, original.steps * 2 + 100), patienceMs: searchPatienceMs };
    // An endless run is no shorter in another order, and one that waits for real things does not replay.
    const isWorthIt = original.steps <= this.#maxSteps && !original.waitedOutside;
    return simplify(original, {
      run: (choices) => runOnce(this.#scenario, choices, this.#options, limits),
      mayGoOn: (attempts) => isWorthIt && mayGoOn(attempts),
    });
  }
}

function exploreFailure(heading: string, { outcome, seed }: Found, options: ExploreOptions): ExploreFailure {
  const { trace, failure, waitedOutside } = outcome;
  const cause = failure?.error;
  const lines = [
    heading,
    ...(failure ? [cause instanceof Error ? cause.message : String(cause)] : []),
    ...(waitedOutside
      ? [`The run waited for something that is not simulated, so it may not replay. ${outsideAdvice(options)}`]
      : []),
    trace.summary(),
    `Replay it with { seed: ${seed} }.`,
  ];
  return Object.assign(new Error(lines.join("\n"), { cause }), { name: "ExploreFailure", seed, trace: trace.lines() });
}

/**
 * Runs a scenario many times, each in a fresh world and with its calls in another order. Rejects at the first
 * failing run, with an `ExploreFailure` whose `seed` replays it through `options.seed`.
 *
 * @example
 * ```ts
 * import { explore } from "@portwise/adapter-memory";
 *
 * await explore(async ({ storage }) => {
 *   // With a get and a put in place of update, some run loses a visit, and explore rejects.
 *   const visit = () => storage.update("visits", (current) => String(Number(current?.text() ?? 0) + 1));
 *   await Promise.all([visit(), visit()]);
 *   if ((await storage.get("visits"))?.text() !== "2") throw new Error("A visit was lost.");
 * });
 * ```
 */
export async function explore(
  scenario: (world: World) => Promise<unknown>,
  options: ExploreOptions = {},
): Promise<void> {
  checkOptions(scenario, options);
  const { runs = 100 } = options;
  const explorer = new Explorer(scenario, options);
  const first = unpackSeed(options.seed ?? Math.floor(Math.random() * 2 ** 32));
  const random = seededRandom(first.run ^ 0x27d4eb2f);
  const unseenPorts = new Set(faultLimits(options).ports?.filter((port) => !faultyPorts.includes(port)));
  let processSteps: number | undefined;
  for (let run = 1; run <= runs; run++) {
    const seed: Seed = run === 1 ? first : { run: nextRunSeed(random, processSteps) };
    const found = await explorer.replay(seed);
    processSteps = found.outcome.processSteps;
    const { trace, failure, ports } = found.outcome;
    for (const port of ports) unseenPorts.delete(port);
    const diverged = seed.matches?.(trace.fingerprint()) === false;
    const divergence = diverged
      ? ` The replay diverged from the run that gave this seed: the program or the options have changed, or it depends on ${uncontrolled}.`
      : "";
    if (failure) {
      const reported = seed.matches || options.simplify === false ? found : await explorer.simplest(found);
      throw exploreFailure(`explore failed on run ${run} of ${runs}.${divergence}`, reported, options);
    }
    if (!diverged) continue;
    // A program that was fixed takes another path too. Only one that is out of control takes a third.
    const again = await explorer.replay(seed);
    if (again.outcome.failure || again.outcome.trace.fingerprint() !== trace.fingerprint()) {
      const heading = `The replay diverged: one seed gave two different runs. The scenario depends on ${uncontrolled}.`;
      throw exploreFailure(heading, again, options);
    }
    console.warn(`explore passed its first run.${divergence} Once a fault is fixed, drop its seed.`);
  }
  // A mistyped name would otherwise pass for a port that survives every fault.
  if (unseenPorts.size > 0) refuseOptions(`No run had a port named ${[...unseenPorts].join(", ")}. ${portsAdvice}`);
}
