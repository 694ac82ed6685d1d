import { callError, isPortError } from "@portwise/ports";
import type { Schedule } from "../simulation/scheduling.js";
import type { Step } from "../simulation/simulation.js";
import type { Scheduler } from "./scheduler.js";
import type { TraceEvent } from "./trace.js";

/** The ports behind which a backend can fail. */
export type FaultyPort = "storage" | "notifier" | "records" | "http" | "fileSystem";

export interface ExploreFaults {
  /** Default: all of them, and the simulators that the scenario makes on its world's clock. */
  ports?: readonly FaultyPort[];
  /** The most faults in one run. Default: 3. */
  maxFaults?: number;
}

type Mishap = "refusal" | "lost request" | "lost reply";

/** Decides what befalls each trip of one run: when it happens, how long it takes, and whether it fails. */
export class Trips {
  /** While false, no fault or delay is injected. */
  troubled = true;
  readonly #scheduler: Scheduler;
  readonly #random: () => number;
  readonly #ports: readonly string[] | undefined;
  readonly #maxDelayMs: number;
  readonly #rate: number;
  #faultsLeft: number;

  constructor(scheduler: Scheduler, random: () => number, faults: ExploreFaults | undefined, maxDelayMs: number) {
    this.#scheduler = scheduler;
    this.#random = random;
    this.#ports = faults?.ports;
    this.#maxDelayMs = maxDelayMs;
    // High rates spend the faults early in a run, and low ones reach its end.
    this.#rate = 0.4 / 3 ** Math.floor(random() * 4);
    this.#faultsLeft = faults ? (faults.maxFaults ?? 3) : 0;
  }

  /** For a port with no backend, whose calls are only points at which the order may change. */
  local(port: string): Schedule {
    return async (call, step, trip) => {
      const { number } = await this.#scheduler.turn();
      this.#scheduler.trace.events.push({ strand: number, action: `${port}.${call.operation}`, key: step.keys[0] });
      return trip();
    };
  }

  /** A request and its reply each wait their turn, so other work can come between a read and its use. */
  remote(port: FaultyPort | "simulator"): Schedule {
    const scheduler = this.#scheduler;
    const { events } = scheduler.trace;
    return async (call, step, trip) => {
      const [key] = step.keys;
      if (this.#maxDelayMs > 0) await this.#delay(call.signal);
      const strand = await scheduler.turn();
      const event: TraceEvent = { strand: strand.number, action: `${port}.${call.operation}`, key };
      events.push(event);
      const mishap = this.#mishap(port, step);
      try {
        if (!mishap) return await trip();
        event.note = `injected ${mishap}`;
        if (mishap === "refusal") throw callError("unavailable", call.operation, key);
        if (mishap === "lost reply") await trip().catch(() => {});
        throw callError("timeout", call.operation, key, { outcomeUnknown: true });
      } catch (error) {
        event.note ??= isPortError(error) ? error.code : "failed";
        throw error;
      } finally {
        // An abort is the front's to report.
        if (this.#maxDelayMs > 0) await this.#delay(call.signal).catch(() => {});
        await scheduler.turn(strand);
        if (events.at(-1) !== event)
          events.push({ strand: strand.number, action: `gets the answer to ${event.action}`, key });
      }
    };
  }

  #mishap(port: string, { effect }: Step): Mishap | undefined {
    const exposed = this.troubled && this.#faultsLeft > 0 && (this.#ports?.includes(port) ?? true);
    if (!exposed || this.#random() >= this.#rate) return undefined;
    this.#faultsLeft--;
    if (effect !== "change") return "refusal";
    return (["refusal", "lost request", "lost reply", "lost reply"] as const)[Math.floor(this.#random() * 4)];
  }

  async #delay(signal: AbortSignal | undefined): Promise<void> {
    if (!this.troubled || this.#random() >= this.#rate) return;
    // Half on the way there and half on the way back.
    await this.#scheduler.clock.sleep(Math.floor((this.#random() * this.#maxDelayMs) / 2), { signal });
  }
}
