import type { Clock, Timer } from "@portwise/ports";
import { expectThat } from "../checks/expect.js";
import type { RuleContext, RuleDefinition } from "../role/role.js";

/** What a harness gives each rule of `clockRole`. */
export interface ClockFixture {
  /** The adapter under test, with no timers set. */
  clock: Clock;
  /** Moves time on by at least `ms`, and rejects if a callback throws. Leave it out if the clock moves by itself. */
  advance?(ms: number): Promise<void>;
  /** Whether time is simulated, so that a rule can let months pass. Default: whether there is an `advance`. */
  simulated?: boolean;
  /** Moves `now()` alone. Without it, the rule that needs it is reported "not-run". */
  wallClockJump?(ms: number): void;
  /**
   * For a clock without `advance`: sends uncaught exceptions to `listener`, so that they end nothing, until the
   * function that it returns is called. Without either, the rule on exceptions is reported "not-run".
   */
  onUncaught?(listener: (error: unknown) => void): () => void;
  /** Called after each rule, to release what `setUp` made. */
  tearDown?(): void | Promise<void>;
}

// No rule asks that a timer be prompt in real time, which a busy machine cannot promise. Lateness shows as
// order instead: a timer is late if one with a later deadline fires before it.
export type ClockRules = readonly RuleDefinition<ClockFixture>[];

/** Allows for inexact sums of fractions, in milliseconds. */
export const rounding = 1e-6;

export function isSimulated(fixture: ClockFixture): boolean {
  return fixture.simulated ?? fixture.advance !== undefined;
}

/** Lets at least `ms` pass. By then, every timer that was due within `ms` has fired. */
export function pass(fixture: ClockFixture, ms: number): Promise<void> {
  return fixture.advance ? fixture.advance(ms) : new Promise((resolve) => fixture.clock.after(ms, () => resolve()));
}

/** Lets time pass in steps until `done`, which must take no more than `steps` of them. */
export async function passUntil(
  fixture: ClockFixture,
  { ms, steps }: { ms: number; steps: number },
  expected: string,
  done: () => boolean,
): Promise<void> {
  for (let step = 0; step < steps && !done(); step++) await pass(fixture, ms);
  expectThat(done(), expected, `not so after ${ms * steps} ms`);
}

/** Cancels the timer when the rule ends. */
export function kept(context: RuleContext, timer: Timer): Timer {
  context.defer(() => timer.cancel());
  return timer;
}

/** Keeps the thread busy, as slow code would. Simulated time takes no notice. */
export function stall(fixture: ClockFixture, ms: number): void {
  if (isSimulated(fixture)) return;
  const end = performance.now() + ms;
  // Counted too, since some runtimes hold their clocks still while code runs.
  for (let spins = 0; spins < 5e6 && performance.now() < end; ) spins++;
}

export async function promiseChain(depth: number): Promise<void> {
  for (let link = 0; link < depth; link++) await Promise.resolve();
}

export type TimerKind = "after" | "sleep" | "timeout" | "every";
export const timerKinds: readonly TimerKind[] = ["after", "sleep", "timeout", "every"];

/** Waits once, by any of the four methods. */
export function startTimer(clock: Clock, context: RuleContext, kind: TimerKind, ms: number, fired: () => void): void {
  if (kind === "after") kept(context, clock.after(ms, fired));
  else if (kind === "every") {
    const timer = clock.every(ms, () => {
      timer.cancel();
      fired();
    });
    kept(context, timer);
  } else if (kind === "timeout") {
    const signal = clock.timeout(ms);
    if (signal.aborted) fired();
    signal.addEventListener("abort", fired);
    // Also holds the signal, which a runtime may otherwise collect along with its timer.
    context.defer(() => signal.removeEventListener("abort", fired));
  } else {
    const controller = new AbortController();
    context.defer(() => controller.abort());
    // Only a long sleep could outlive its rule. The short ones cover the path without a signal.
    const sleep = ms > 1000 ? clock.sleep(ms, { signal: controller.signal }) : clock.sleep(ms);
    sleep.then(fired, () => {});
  }
}
