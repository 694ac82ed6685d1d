import {
  type Clock,
  callError,
  createNotifier,
  type IdentifiedMessage,
  type Notifier,
  type NotifierDriver,
} from "@portwise/ports";
import type { SimulationControls } from "../simulation/controls.js";
import { Simulation } from "../simulation/simulation.js";

/** Says who a `memoryNotifier` can reach, and gives it a clock. */
export interface MemoryNotifierOptions {
  /** Times any latency. Default: real time. */
  clock?: Clock;
  /** The people who exist, or a test for one. Anyone else is `not-found`. Default: everyone. */
  recipients?: readonly string[] | ((to: string) => boolean);
}

/** The notifier simulator: the whole port, with a list of what was sent and controls for a test. */
export interface MemoryNotifier extends Notifier {
  /** Every message delivered, oldest first, repeats included. The array is live. */
  readonly sent: readonly IdentifiedMessage[];
  /** Injects faults, latency and outages. */
  readonly simulate: SimulationControls<Notifier>;
}

/**
 * A notifier that keeps its messages for a test to read. Its own ids count up from `message-1`.
 *
 * @example
 * ```ts
 * import { memoryNotifier } from "@portwise/adapter-memory";
 *
 * const notifier = memoryNotifier();
 * await notifier.notify({ to: "ada", subject: "Welcome", body: "Hello." });
 * console.log(notifier.sent[0]?.subject); // "Welcome"
 * ```
 */
export function memoryNotifier(options: MemoryNotifierOptions = {}): MemoryNotifier {
  const refuse = (detail: string): Error => callError("invalid-argument", "memoryNotifier", undefined, { detail });
  if (typeof options !== "object" || options === null) throw refuse("The options must be an object.");
  const { clock, recipients = () => true } = options;
  if (clock !== undefined && typeof clock?.sleep !== "function") throw refuse("clock must be a Clock.");
  if (typeof recipients !== "function" && !Array.isArray(recipients)) {
    throw refuse("recipients must be an array of ids, or a function.");
  }
  const exists = typeof recipients === "function" ? recipients : (to: string): boolean => recipients.includes(to);
  const simulation = new Simulation<Notifier>({ methods: ["notify"], clock });
  const sent: IdentifiedMessage[] = [];
  let ids = 0;
  const open = (via: Simulation<Notifier>): Notifier => {
    const deliver: NotifierDriver["deliver"] = (message, call) =>
      via.run(call, { keys: [message.to], effect: "change" }, () => {
        if (!exists(message.to)) throw callError("not-found", call.operation, message.to);
        sent.push(Object.freeze(message));
      });
    return createNotifier({ newId: () => `message-${++ids}`, deliver, deliverRich: deliver });
  };
  simulation.acceptClients(simulation.controls, open);
  return { ...open(simulation), sent, simulate: simulation.controls };
}
