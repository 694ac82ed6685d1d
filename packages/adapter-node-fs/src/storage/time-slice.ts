import { performance } from "node:perf_hooks";
import { scheduler } from "node:timers/promises";

// Small files are handled with synchronous calls, which cost a fraction of a trip to the thread pool.
// All stores of a thread share one budget for them in each turn of the event loop.

const sliceMs = 2;
const now = performance.now.bind(performance);

let sliceEnd: number | undefined;
let waiting: (() => void)[] = [];
let admitted = 0;

function openSlice(): number {
  // This is `setImmediate`, in the one form that an application's fake timers leave alone.
  void scheduler.yield().then(nextSlice);
  sliceEnd = now() + sliceMs;
  return sliceEnd;
}

async function nextSlice(): Promise<void> {
  sliceEnd = undefined;
  if (waiting.length === 0) return;
  const end = openSlice();
  do {
    waiting[admitted++]?.();
    // The caller's work runs in the microtask before this one, so the clock sees what it cost.
    await Promise.resolve();
  } while (admitted < waiting.length && now() < end);
  if (admitted * 2 < waiting.length) return;
  waiting = waiting.slice(admitted);
  admitted = 0;
}

/** Call before synchronous disk work. Gives a promise to await first, if the event loop is due a turn. */
export function yieldIfDue(): Promise<void> | undefined {
  const end = sliceEnd ?? openSlice();
  if (admitted === waiting.length && now() < end) return undefined;
  return new Promise((resolve) => waiting.push(resolve));
}
