import type { Timer } from "@portwise/ports";
import { expectEqual, expectThat } from "../checks/expect.js";
import {
  type ClockRules,
  isSimulated,
  kept,
  pass,
  passUntil,
  promiseChain,
  rounding,
  stall,
  startTimer,
  type TimerKind,
  timerKinds,
} from "./fixture.js";

export const timerRules: ClockRules = [
  {
    id: "timers/once",
    title: "after() calls back exactly once, without arguments, and the same callback may be used twice",
    async check(fixture, context) {
      const calls: unknown[][] = [];
      const callback = (...given: unknown[]): void => void calls.push(given);
      kept(context, fixture.clock.after(5, callback));
      kept(context, fixture.clock.after(5, callback));
      await pass(fixture, 5);
      expectEqual(calls, [[], []], "the calls at the deadline");
      await pass(fixture, 25);
      expectEqual(calls, [[], []], "the calls later on");
    },
  },
  {
    id: "timers/never-early",
    title: "No timer fires before its delay has passed on monotonic()",
    async check(fixture, context) {
      const { clock } = fixture;
      const early: unknown[] = [];
      let fired = 0;
      const delays = [0.4, 1, 1.5, 2.9, 7, 10.25, 16, 20];
      for (let round = 0; round < 3; round++) {
        for (const kind of timerKinds) {
          for (const ms of delays) {
            const start = clock.monotonic();
            startTimer(clock, context, kind, ms, () => {
              const waited = clock.monotonic() - start;
              if (waited < ms - rounding) early.push({ kind, ms, waited });
              fired++;
            });
          }
        }
        await pass(fixture, 6.5);
      }
      await pass(fixture, 21);
      expectEqual(early, [], "the timers that fired early");
      expectEqual(fired, 3 * timerKinds.length * delays.length, "the timers that fired");
    },
  },
  {
    id: "timers/never-synchronous",
    title: "Even without a delay, a timer fires only after the code that set it has finished",
    async check(fixture, context) {
      const fired: string[] = [];
      for (const kind of timerKinds) {
        for (const ms of [0, -1]) startTimer(fixture.clock, context, kind, ms, () => fired.push(`${kind}(${ms})`));
      }
      await promiseChain(20);
      expectEqual(fired, [], "the timers that fired at once");
      await pass(fixture, 2);
      expectEqual(fired.length, timerKinds.length * 2, "the timers that fired");
    },
  },
  {
    id: "timers/deadline-order",
    title: "Timers of every kind fire in the order of their deadlines",
    async check(fixture, context) {
      const { clock } = fixture;
      const fired: { kind: TimerKind; ms: number; earliest: number; latest: number }[] = [];
      for (let count = 0; count < 120; count++) {
        const kind = timerKinds[Math.floor(context.random() * timerKinds.length)] as TimerKind;
        const ms = 1 + Math.floor(context.random() * 120) / 4;
        const timer = { kind, ms, earliest: clock.monotonic() + ms, latest: Infinity };
        startTimer(clock, context, kind, ms, () => fired.push(timer));
        timer.latest = clock.monotonic() + ms;
        if (count === 60) await pass(fixture, 8);
      }
      stall(fixture, 15);
      await pass(fixture, 32);
      expectEqual(fired.length, 120, "the timers that fired");
      fired.reduce((furthest, timer) => {
        expectThat(furthest.earliest <= timer.latest + rounding, "the earlier deadline first", [furthest, timer]);
        return timer.earliest > furthest.earliest ? timer : furthest;
      });
    },
  },
  {
    id: "timers/tie-order",
    title: "Timers with one deadline fire in the order in which they were set",
    async check(fixture, context) {
      const fired: number[] = [];
      const numbers = Array.from({ length: 40 }, (_, number) => number);
      for (const number of numbers) {
        const kind = timerKinds[number % timerKinds.length] as TimerKind;
        startTimer(fixture.clock, context, kind, 10, () => fired.push(number));
      }
      await pass(fixture, 10);
      expectEqual(fired, numbers);
    },
  },
  {
    id: "timers/cancel",
    title: "Cancelling or disposing stops that timer alone, and is harmless twice or late",
    async check(fixture, context) {
      const fired: number[] = [];
      const set = (ms: number): Timer =>
        kept(
          context,
          fixture.clock.after(ms, () => fired.push(ms)),
        );
      const [first, second, third] = [set(2), set(4), set(6), set(6), set(8)];
      first.cancel();
      first.cancel();
      third[Symbol.dispose]();
      await pass(fixture, 9);
      expectEqual(fired, [4, 6, 8]);
      set(3);
      second.cancel();
      first.cancel();
      await pass(fixture, 4);
      expectEqual(fired, [4, 6, 8, 3]);
    },
  },
  {
    id: "timers/cancel-from-callback",
    title: "A callback can cancel its own timer, and another that is due at the same moment",
    async check(fixture, context) {
      const { clock } = fixture;
      const fired: string[] = [];
      const timers: Timer[] = [];
      const cancelAll = (): void => {
        fired.push("first");
        for (const timer of timers) timer.cancel();
      };
      timers.push(clock.after(5, cancelAll));
      timers.push(clock.after(5, () => fired.push("cancelled after")));
      timers.push(clock.every(5, () => fired.push("cancelled every")));
      for (const timer of timers) kept(context, timer);
      startTimer(clock, context, "after", 5, () => fired.push("last"));
      stall(fixture, 7);
      await pass(fixture, 15);
      expectEqual(fired, ["first", "last"]);
    },
  },
  {
    id: "timers/set-from-callback",
    title: "A timer set in a callback counts from then, and waits for those that were due before it",
    async check(fixture, context) {
      const { clock } = fixture;
      const fired: string[] = [];
      let waited = -1;
      startTimer(clock, context, "after", 5, () => {
        const start = clock.monotonic();
        startTimer(clock, context, "after", 0, () => fired.push("inner"));
        startTimer(clock, context, "after", 8, () => {
          waited = clock.monotonic() - start;
        });
        fired.push("outer");
      });
      startTimer(clock, context, "after", 5, () => fired.push("sibling"));
      await passUntil(fixture, { ms: 9, steps: 3 }, "the inner timers to fire", () => waited >= 0);
      expectEqual([fired[0], fired.length], ["outer", 3], "the first timer, and how many fired");
      // In real time the sibling's deadline is a little later, and may fall after the inner timer's.
      if (isSimulated(fixture)) expectEqual(fired, ["outer", "sibling", "inner"]);
      expectThat(waited >= 8 - rounding, "a wait of 8 ms", waited);
    },
  },
  {
    id: "timers/promises-settle",
    title: "Promise chains of any depth settle between one timer and the next",
    async check(fixture, context) {
      const events: string[] = [];
      const expected: string[] = [];
      for (let number = 0; number < 12; number++) {
        expected.push(`timer ${number}`, `chain ${number}`);
        startTimer(fixture.clock, context, number % 2 ? "sleep" : "after", 5, () => {
          events.push(`timer ${number}`);
          void promiseChain(2500).then(() => events.push(`chain ${number}`));
        });
      }
      stall(fixture, 7);
      await pass(fixture, 6);
      expectEqual(events, expected);
    },
  },
  {
    id: "timers/chained-sleeps",
    title: "A sleep started after an await fires, in simulated time within the same advance",
    async check(fixture) {
      let sleeps = 0;
      const chain = (async () => {
        for (; sleeps < 5; sleeps++) {
          await promiseChain(300);
          await fixture.clock.sleep(4);
        }
      })();
      chain.catch(() => {});
      await (isSimulated(fixture) ? pass(fixture, 60_000) : chain);
      expectEqual(sleeps, 5, "the sleeps that ended");
    },
  },
];
