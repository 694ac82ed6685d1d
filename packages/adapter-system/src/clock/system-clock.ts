import { type Clock, createClock, type PendingTimers } from "@portwise/ports";

// Hosts keep a delay in 32 bits, and fire at once on a longer one.
const longestHostDelayMs = 2 ** 31 - 1;
const largestBatch = 1024;

type HostTimer = number | { ref?(): unknown; unref?(): unknown };

function setKeepAlive(timer: HostTimer, keepAlive: boolean): void {
  if (typeof timer === "object") {
    if (keepAlive) timer.ref?.();
    else timer.unref?.();
    return;
  }
  const { Deno } = globalThis as { Deno?: Record<"refTimer" | "unrefTimer", (id: number) => void> };
  Deno?.[keepAlive ? "refTimer" : "unrefTimer"](timer);
}

/**
 * Wall time, on the runtime's own timers. A callback's exception is uncaught, as one from `setTimeout` is.
 *
 * @example
 * ```ts
 * import { systemClock } from "@portwise/adapter-system";
 *
 * const clock = systemClock();
 * const started = clock.monotonic();
 * await clock.sleep(10);
 * console.log(`Slept for ${clock.monotonic() - started} ms.`);
 * ```
 */
export function systemClock(): Clock {
  let alarm: { timer: ReturnType<typeof setTimeout>; deadline: number } | undefined;
  let turnsAhead = 0;

  function schedule(timers: PendingTimers): void {
    if (turnsAhead > 0) return;
    const deadline = timers.nextDeadline;
    // An alarm that has become too early stays, and is set again when it rings.
    if (alarm && (timers.size === 0 || deadline < alarm.deadline)) {
      clearTimeout(alarm.timer);
      alarm = undefined;
    }
    if (timers.size === 0) return;
    alarm ??= {
      deadline,
      timer: setTimeout(
        () => {
          alarm = undefined;
          turnsAhead = 1;
          takeTurn(timers, 1);
        },
        Math.min(Math.max(Math.ceil(deadline - performance.now()), 0), longestHostDelayMs),
      ),
    };
    setKeepAlive(alarm.timer, timers.keepAlive);
  }

  // Each timer fires in a host task of its own, so that promises settle between them. The host waits a
  // millisecond or more for a task, so a backlog asks for many at once.
  function takeTurn(timers: PendingTimers, batch: number): void {
    try {
      timers.fireNext();
    } finally {
      if (--turnsAhead === 0 && timers.nextDeadline <= performance.now()) {
        const next = Math.min(batch * 4, largestBatch, timers.size);
        for (; turnsAhead < next; turnsAhead++) setTimeout(() => takeTurn(timers, next), 0);
      }
      schedule(timers);
    }
  }

  return createClock({ now: () => Date.now(), monotonic: () => performance.now(), schedule });
}
