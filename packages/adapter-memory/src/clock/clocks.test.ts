import { getEventListeners } from "node:events";
import { describe, expect, it } from "vitest";
import { eventClock, frameClock, manualClock } from "./index.js";

const refused = { code: "invalid-argument" };

function thrower(error: unknown) {
  return () => {
    throw error;
  };
}

describe("manualClock", () => {
  it("fires each timer at its very deadline, and stops at the target", async () => {
    const clock = manualClock({ start: 5000 });
    const seen: number[] = [];
    clock.every(40, () => seen.push(clock.now()));
    const signal = clock.timeout(100);
    await clock.advance(99);
    expect([seen, signal.aborted, clock.now()]).toEqual([[5040, 5080], false, 5099]);
    await clock.advance(1);
    expect(signal.aborted).toBe(true);
  });

  it("keeps thousands of timers in order while some are cancelled", async () => {
    const clock = manualClock();
    const fired: number[] = [];
    const delayOf = (n: number) => (n * 7919) % 613;
    const timers = Array.from({ length: 5000 }, (_, n) => clock.after(delayOf(n), () => fired.push(n)));
    for (const [n, timer] of timers.entries()) if (n % 3 === 0) timer.cancel();
    await clock.runUntilIdle();
    expect(fired).toEqual([...timers.keys()].filter((n) => n % 3).sort((a, b) => delayOf(a) - delayOf(b)));
  });

  it("runs advances that are asked for together, or from a callback, one after another", async () => {
    const clock = manualClock();
    let inner: Promise<void> | undefined;
    clock.after(5, () => (inner = clock.advance(100)));
    const ends = [10, 20].map((ms) => clock.advance(ms).then(clock.monotonic));
    expect(await Promise.all(ends)).toEqual([10, 30]);
    await inner;
    expect(clock.monotonic()).toBe(130);
  });

  it("reaches its target past callbacks that throw, and reports them all", async () => {
    const clock = manualClock();
    const errors = [new Error("one"), undefined];
    for (const error of errors) clock.after(1, thrower(error));
    await expect(clock.advance(10)).rejects.toMatchObject({ name: "AggregateError", errors });
    expect(clock.monotonic()).toBe(10);
  });

  it("ends a run in which a repeating timer always throws", async () => {
    const clock = manualClock();
    const error = new Error("again");
    clock.every(1, thrower(error));
    await expect(clock.runUntilIdle()).rejects.toBe(error);
  });

  it("takes an endless loop for an error, and many timers for none", async () => {
    const clock = manualClock();
    for (let n = 0; n < 100; n++) clock.after(n, () => {});
    await clock.runUntilIdle({ limit: 0 });
    const timer = clock.every(1000, () => {});
    await expect(clock.runUntilIdle({ limit: 50 })).rejects.toThrow(/endless timer loop/);
    timer.cancel();
    const again = () => void clock.after(0, again);
    again();
    await expect(clock.advance(1)).rejects.toMatchObject({ code: "too-large" });
  });

  it("is idle with only endless timers left", async () => {
    const clock = manualClock();
    clock.after(7, () => {});
    clock.after(Infinity, thrower(new Error("never")));
    await clock.runUntilIdle();
    expect(clock.monotonic()).toBe(7);
  });

  it("keeps no timer or listener for aborted sleeps", async () => {
    const clock = manualClock();
    const controller = new AbortController();
    const sleeps = Array.from({ length: 50 }, () => clock.sleep(10, controller));
    expect([clock.pendingTimers(), getEventListeners(controller.signal, "abort").length]).toEqual([50, 1]);
    controller.abort();
    await Promise.allSettled(sleeps);
    expect([clock.pendingTimers(), getEventListeners(controller.signal, "abort").length]).toEqual([0, 0]);
  });

  it.each([-1, Number.NaN, Infinity])("refuses to advance by %d", async (ms) => {
    await expect(manualClock().advance(ms)).rejects.toMatchObject(refused);
  });
});

describe("frameClock", () => {
  it("fires a timer in the first frame that reaches it, and a short period once a frame", async () => {
    const clock = frameClock({ frameMs: 10 });
    const seen: string[] = [];
    clock.after(11, () => seen.push(`after ${clock.monotonic()}`));
    clock.every(3, () => seen.push(`every ${clock.monotonic()}`));
    await clock.step();
    await clock.step(2);
    expect(seen).toEqual(["every 10", "after 20", "every 20", "every 30"]);
  });

  it("misses no frame at 60 Hz, although the sums are inexact", async () => {
    const frameMs = 1000 / 60;
    const clock = frameClock({ frameMs });
    const counts = { ticks: 0, halves: 0, sleeps: 0 };
    clock.every(frameMs, () => counts.ticks++);
    clock.every(frameMs / 2, () => counts.halves++);
    void (async () => {
      for (; ; counts.sleeps++) await clock.sleep(frameMs);
    })();
    await clock.step(3600);
    expect(counts).toEqual({ ticks: 3600, halves: 3600, sleeps: 3600 });
  });

  it("refuses frames that are not whole or have no length", async () => {
    expect(() => frameClock({ frameMs: 0 })).toThrow(expect.objectContaining(refused));
    await expect(frameClock({ frameMs: 1 }).step(0.5)).rejects.toMatchObject(refused);
  });
});

describe("eventClock", () => {
  it("jumps only when no promise is ready to run", async () => {
    const clock = eventClock({ start: 100 });
    const year = 365 * 86_400_000;
    const sleep = clock.sleep(year);
    for (let link = 0; link < 10_000; link++) await Promise.resolve();
    expect(clock.now()).toBe(100);
    await sleep;
    expect(clock.now()).toBe(100 + year);
  });
});
