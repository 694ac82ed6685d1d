import { type ManualClock, manualClock } from "../clock/manual-clock.js";
import { refuseArgument, startOf } from "../clock/virtual-time.js";
import { withRandom } from "../simulation/scheduling.js";
import { seededRandom } from "../simulation/seeded.js";
import { type Simulators, withSimulators } from "./simulators.js";

/** The starting time and the seed of a `memoryWorld`. */
export interface MemoryWorldOptions {
  /** What the clock's `now()` gives at first, in milliseconds since the epoch. Default 0. */
  start?: number;
  /** Decides `random()`, the platform's UUIDs and the toolkit's jitter. A whole number. Default 0. */
  seed?: number;
}

/** Every simulator, on a clock that moves when it is told to. */
export interface MemoryWorld extends Simulators {
  /** The time of every simulator here. Move it with `advance`. */
  readonly clock: ManualClock;
}

/**
 * Every simulator on one manual clock, for an ordinary test. It holds no real timer, so it needs no closing.
 *
 * @example
 * ```ts
 * import { memoryWorld } from "@portwise/adapter-memory";
 *
 * const { storage, notifier, clock } = memoryWorld({ start: Date.UTC(2030, 0, 1) });
 * clock.after(60_000, () => void notifier.notify({ to: "ada", subject: "Reminder", body: "Your cart is waiting." }));
 * await storage.put("carts/ada", "tea");
 * await clock.advance(60_000);
 * console.log(notifier.sent.length); // 1
 * ```
 */
export function memoryWorld(options?: MemoryWorldOptions): MemoryWorld {
  const start = startOf(options, "memoryWorld");
  const seed = options?.seed ?? 0;
  if (!Number.isSafeInteger(seed)) refuseArgument("memoryWorld", "seed must be a whole number.");
  const random = seededRandom(seed);
  const clock = withRandom(manualClock({ start }), random);
  return withSimulators({ clock, random }, () => clock);
}
