import { onAbort } from "../calls/abort.js";
import { invalid, kindOf, signalOf } from "../calls/options.js";
import type { Clock, Timer } from "./clock.js";
import type { ClockDriver } from "./driver.js";
import { type QueuedTimer, TimerQueue } from "./timer-queue.js";

const shortestPeriodMs = 1;
// In periods. A tick that is ahead only by a rounding error counts as missed, or it would fire straight after the last.
const roundingError = 1e-6;

function delayOf(ms: unknown, operation: string): number {
  if (typeof ms === "number" && !Number.isNaN(ms)) return Math.max(ms, 0);
  throw invalid(operation, undefined, `The delay must be a number of milliseconds, not ${kindOf(ms)}.`);
}

function checkCallback(callback: unknown, operation: string): void {
  if (typeof callback === "function") return;
  throw invalid(operation, undefined, `The callback must be a function, not ${kindOf(callback)}.`);
}

/** When a tick is due, from the start. 60 times 1000 / 60 is just over 1000 in floating point, and 1000 is meant. */
function offsetOfTick(tick: number, period: number): number {
  const offset = tick * period;
  const whole = Math.round(offset);
  return Math.abs(offset - whole) <= 2 * Number.EPSILON * offset ? whole : offset;
}

function timerOf(cancel: () => void): Timer {
  return { cancel, [Symbol.dispose]: cancel };
}

/**
 * Makes a `Clock` of a source of time, adding all that must be the same on every clock.
 *
 * @example
 * ```ts
 * import { createClock, type PendingTimers } from "@portwise/ports";
 *
 * // A clock for a game, whose timers fire as frames are drawn.
 * let time = 0;
 * let pending: PendingTimers | undefined;
 * const clock = createClock({ now: () => time, monotonic: () => time, schedule: (timers) => (pending = timers) });
 *
 * async function onFrame(elapsedMs: number) {
 *   time += elapsedMs;
 *   while (pending?.fireNext()) await new Promise((resolve) => setTimeout(resolve));
 * }
 *
 * clock.after(10, () => console.log("fired"));
 * await onFrame(16);
 * ```
 */
export function createClock(driver: ClockDriver): Clock {
  const monotonic = (): number => driver.monotonic();
  const queue = new TimerQueue(monotonic);
  let created = 0;

  function start(deadline: number, fire: () => void, keepAlive = true): QueuedTimer {
    const timer = { deadline, order: created++, keepAlive, fire, index: -1 };
    queue.add(timer);
    driver.schedule(queue);
    return timer;
  }

  function stop(timer: QueuedTimer): void {
    if (queue.remove(timer)) driver.schedule(queue);
  }

  return {
    now: () => driver.now(),
    monotonic,
    sleep: (ms, options) =>
      new Promise((resolve, reject) => {
        const delay = delayOf(ms, "sleep");
        const signal = signalOf(options, "sleep");
        if (!signal) return void start(monotonic() + delay, resolve);
        const timer = start(monotonic() + delay, () => {
          stopWatching();
          resolve();
        });
        const stopWatching = onAbort(signal, () => {
          stopWatching();
          stop(timer);
          reject(signal.reason);
        });
      }),
    after(ms, callback, options) {
      const delay = delayOf(ms, "after");
      checkCallback(callback, "after");
      const timer = start(monotonic() + delay, callback, options?.keepAlive !== false);
      return timerOf(() => stop(timer));
    },
    every(ms, callback) {
      const period = Math.max(delayOf(ms, "every"), shortestPeriodMs);
      checkCallback(callback, "every");
      const origin = monotonic();
      let tick = 1;
      let cancelled = false;
      const timer = start(origin + period, () => {
        try {
          callback();
        } finally {
          if (!cancelled) {
            tick = Math.max(tick, Math.floor((monotonic() - origin) / period + roundingError)) + 1;
            timer.deadline = origin + offsetOfTick(tick, period);
            queue.add(timer);
            driver.schedule(queue);
          }
        }
      });
      return timerOf(() => {
        cancelled = true;
        stop(timer);
      });
    },
    timeout(ms) {
      const delay = delayOf(ms, "timeout");
      const controller = new AbortController();
      const expire = (): void => controller.abort(new DOMException(`Timed out after ${delay} ms.`, "TimeoutError"));
      // Nobody can cancel a timeout, so one that never ends would stay in the queue for good.
      if (delay < Infinity) start(monotonic() + delay, expire, false);
      return controller.signal;
    },
  };
}
