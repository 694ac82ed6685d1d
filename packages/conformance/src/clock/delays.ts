import { expectEqual, expectFailure, expectThrow } from "../checks/expect.js";
import { show } from "../checks/show.js";
import { type ClockRules, isSimulated, kept, pass, startTimer, timerKinds } from "./fixture.js";

export const delayRules: ClockRules = [
  {
    id: "delays/negative",
    title: "A negative delay means zero: it neither jumps the queue nor turns time back",
    async check(fixture, context) {
      const { clock } = fixture;
      await pass(fixture, 2);
      for (const kind of ["after", "sleep", "timeout"] as const) {
        const start = clock.monotonic();
        const fired: unknown[] = [];
        const delays = [0, -5, -Infinity, 0];
        for (const ms of delays) {
          startTimer(clock, context, kind, ms, () => fired.push(clock.monotonic() >= start ? ms : "in the past"));
        }
        await pass(fixture, 1);
        expectEqual(fired, delays, kind);
      }
    },
  },
  {
    id: "delays/long",
    title: "Delays past 2^31 ms are waited out in full",
    async check(fixture, context) {
      const fired: string[] = [];
      const delays = [2 ** 31 + 5, 2 ** 32 + 5];
      const set = (ms: number): string[] =>
        timerKinds.map((kind) => {
          startTimer(fixture.clock, context, kind, ms, () => fired.push(`${kind}(${ms})`));
          return `${kind}(${ms})`;
        });
      const expected = delays.flatMap(set);
      await pass(fixture, 25);
      expectEqual(fired, [], "the timers that fired within 25 ms");
      if (!isSimulated(fixture)) return;
      await pass(fixture, 2 ** 31 - 60_000);
      expectEqual(fired, [], "the timers that fired a minute early");
      await pass(fixture, 2 ** 31 + 60_000);
      expectEqual(fired, expected);
    },
  },
  {
    id: "delays/infinite",
    title: "A delay of Infinity never ends, and holds up no other timer",
    async check(fixture, context) {
      const fired: string[] = [];
      for (const kind of timerKinds) startTimer(fixture.clock, context, kind, Infinity, () => fired.push(kind));
      startTimer(fixture.clock, context, "after", 5, () => fired.push("finite"));
      await pass(fixture, isSimulated(fixture) ? 2 ** 33 : 20);
      expectEqual(fired, ["finite"]);
    },
  },
  {
    id: "delays/invalid",
    title: "NaN, a delay that is no number and a callback that is no function are invalid-argument",
    async check(fixture, context) {
      const { clock } = fixture;
      let calls = 0;
      const callback = (): number => calls++;
      for (const ms of [Number.NaN, "5", undefined, null, 5n, {}] as number[]) {
        await expectFailure(() => clock.sleep(ms), "invalid-argument", `sleep(${show(ms)})`);
        expectThrow(() => clock.timeout(ms), "invalid-argument", `timeout(${show(ms)})`);
        for (const method of ["after", "every"] as const) {
          expectThrow(() => kept(context, clock[method](ms, callback)), "invalid-argument", `${method}(${show(ms)})`);
        }
      }
      for (const wrong of [undefined, "calls++", {}] as unknown as (() => void)[]) {
        for (const method of ["after", "every"] as const) {
          const what = `${method}(60000, ${show(wrong)})`;
          expectThrow(() => kept(context, clock[method](60_000, wrong)), "invalid-argument", what);
        }
      }
      await expectFailure(() => clock.sleep(0, { signal: {} as AbortSignal }), "invalid-argument", "a false signal");
      await pass(fixture, 6);
      expectEqual(calls, 0, "the calls of refused timers");
    },
  },
];
