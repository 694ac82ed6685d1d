import { countingSignal } from "../checks/counting-signal.js";
import { expectEqual, expectThat } from "../checks/expect.js";
import { type ClockRules, kept, pass, promiseChain, rounding } from "./fixture.js";

/** How a sleep has ended so far, so that a rule need not wait for one that never does. */
function watch(sleep: Promise<unknown>): { outcome: unknown } {
  const state: { outcome: unknown } = { outcome: "pending" };
  sleep.then(
    (value) => Object.assign(state, { outcome: value === undefined ? "slept" : { value } }),
    (reason: unknown) => Object.assign(state, { outcome: reason }),
  );
  return state;
}

export const signalRules: ClockRules = [
  {
    id: "sleep/abort",
    title: "An abort ends a sleep at once with the signal's reason, and no other sleep",
    async check(fixture) {
      const { clock } = fixture;
      const controller = new AbortController();
      const { signal } = controller;
      const reason = new Error("no longer wanted");
      const ended = watch(clock.sleep(1, { signal }));
      const aborted = [watch(clock.sleep(600_000, { signal })), watch(clock.sleep(Infinity, { signal }))];
      await pass(fixture, 2);
      const other = watch(clock.sleep(5, { signal: new AbortController().signal }));
      controller.abort(reason);
      await promiseChain(50);
      for (const { outcome } of aborted) expectThat(outcome === reason, "a rejection with the very reason", outcome);
      await pass(fixture, 6);
      expectEqual([ended.outcome, other.outcome], ["slept", "slept"], "the other sleeps");
    },
  },
  {
    id: "sleep/already-aborted",
    title: "A sleep whose signal has already aborted rejects with its reason, whatever the delay",
    async check({ clock }) {
      for (const ms of [0, -1, 50]) {
        const sleep = watch(clock.sleep(ms, { signal: AbortSignal.abort("too late") }));
        await promiseChain(50);
        expectEqual(sleep.outcome, "too late", `sleep(${ms})`);
      }
    },
  },
  {
    id: "sleep/signal-keeps-deadline",
    title: "A sleep with a signal ends neither early nor after a timer with a later deadline",
    async check(fixture, context) {
      const { clock } = fixture;
      const { signal } = new AbortController();
      for (const ms of [0.5, 2.75, 12]) {
        const start = clock.monotonic();
        const sleep = watch(clock.sleep(ms, { signal }).then(() => clock.monotonic() - start >= ms - rounding));
        let seen: unknown;
        kept(
          context,
          clock.after(ms + 0.1, () => (seen = sleep.outcome)),
        );
        await pass(fixture, ms + 1);
        expectEqual(seen, { value: true }, `whether sleep(${ms}) had waited in full, seen from a later timer`);
      }
    },
  },
  {
    id: "sleep/no-listener-left",
    title: "A sleep that has ended leaves no listener on its signal",
    async check(fixture) {
      const { signal, listeners } = countingSignal();
      const sleeps = [1, 2, 3].map((ms) => watch(fixture.clock.sleep(ms, { signal })));
      await pass(fixture, 4);
      expectEqual(sleeps, Array(3).fill({ outcome: "slept" }));
      expectEqual(listeners.size, 0, "the listeners left");
    },
  },
  {
    id: "timeout/aborts",
    title: "timeout() gives a real signal, which aborts with a TimeoutError at its deadline on this clock",
    async check(fixture) {
      const { clock } = fixture;
      const start = clock.monotonic();
      const [signal, distant] = [clock.timeout(20), clock.timeout(600_000)];
      expectThat(signal instanceof AbortSignal, "an AbortSignal", signal);
      expectEqual(signal.aborted, false, "aborted, at first");
      await pass(fixture, 19);
      const waited = signal.aborted ? clock.monotonic() - start : Infinity;
      expectThat(waited >= 20 - rounding, "no abort before 20 ms", waited);
      await pass(fixture, 1);
      expectEqual([signal.aborted, distant.aborted], [true, false], "aborted, of this and of a longer timeout");
      const { reason } = signal;
      expectThat(reason instanceof DOMException && reason.name === "TimeoutError", "a TimeoutError", reason);
    },
  },
];
