import { expectEqual, expectThat } from "../checks/expect.js";
import { type ClockRules, isSimulated, kept, pass, passUntil, rounding, stall } from "./fixture.js";

export const repeatingRules: ClockRules = [
  {
    id: "every/repeats",
    title: "every() fires once a period until it is cancelled or disposed",
    async check(fixture, context) {
      const { clock } = fixture;
      for (const end of ["cancel", Symbol.dispose] as const) {
        const start = clock.monotonic();
        const ticks: number[] = [];
        const tick = (): void => void ticks.push(clock.monotonic() - start);
        const timer = kept(context, clock.every(8, tick));
        await passUntil(fixture, { ms: 9, steps: 5 }, "four ticks", () => ticks.length >= 4);
        timer[end]();
        const count = ticks.length;
        const onTime = ticks.every((time, index) => time >= (index + 1) * 8 - rounding);
        expectThat(onTime, "no tick before its multiple of 8 ms", ticks);
        await pass(fixture, 20);
        expectEqual(ticks.length, count, "the ticks, some time after the end");
      }
    },
  },
  {
    id: "every/cancel-from-callback",
    title: "A repeating timer can cancel itself",
    async check(fixture, context) {
      let ticks = 0;
      const timer = fixture.clock.every(4, () => {
        if (++ticks === 2) timer.cancel();
      });
      kept(context, timer);
      await passUntil(fixture, { ms: 5, steps: 3 }, "two ticks", () => ticks >= 2);
      await pass(fixture, 20);
      expectEqual(ticks, 2, "the ticks");
    },
  },
  {
    id: "every/no-drift",
    title: "Ticks stay on whole periods from the start, however late or slow the ones before",
    async check(fixture, context) {
      const { clock } = fixture;
      const period = 23;
      const late: number[] = [];
      const failures: unknown[] = [];
      let ticks = 0;
      // Sets a second timer just past the next whole period, which the next tick must beat.
      const watchNextTick = (): void => {
        const seen = ticks;
        const time = clock.monotonic();
        const due = latestStart + (Math.floor((time - earliestStart) / period + 0.01) + 1) * period;
        const check = (): void => {
          if (ticks === seen) late.push(seen + 1);
        };
        kept(context, clock.after(due + 0.5 - time, check));
      };
      const tick = (): void => {
        ticks++;
        stall(fixture, 5);
        if (ticks < 8)
          Promise.resolve()
            .then(watchNextTick)
            .catch((error: unknown) => failures.push(error));
      };
      const earliestStart = clock.monotonic();
      kept(context, clock.every(period, tick));
      const latestStart = clock.monotonic();
      await passUntil(fixture, { ms: period + 1, steps: 16 }, "eight ticks", () => ticks >= 8);
      if (failures.length > 0) throw failures[0];
      expectEqual(late, [], "the ticks that came after their whole period");
    },
  },
  {
    id: "every/no-burst",
    title: "Ticks missed in a stall are not made up in a burst",
    async check(fixture, context) {
      const { clock } = fixture;
      const period = 4;
      const ticks: number[] = [];
      const tick = (): void => {
        if (ticks.push(clock.monotonic()) === 1) stall(fixture, period * 10);
      };
      kept(context, clock.every(period, tick));
      stall(fixture, period * 10);
      await passUntil(fixture, { ms: period + 1, steps: 12 }, "eight ticks", () => ticks.length >= 8);
      // A late tick may be close to the next, which is on time.
      const apart = isSimulated(fixture) ? 2 : 3;
      const spread = ticks.slice(apart).every((time, index) => time - (ticks[index] as number) >= period - rounding);
      expectThat(spread, `no ${apart + 1} ticks within one period of ${period} ms`, ticks);
    },
  },
  {
    id: "every/shortest-period",
    title: "A period under 1 ms means 1 ms, so time still moves",
    async check(fixture, context) {
      const { clock } = fixture;
      for (const period of [0, -3, 0.01]) {
        const start = clock.monotonic();
        const ticks: number[] = [];
        const timer = clock.every(period, () => {
          if (ticks.push(clock.monotonic() - start) === 5) timer.cancel();
        });
        kept(context, timer);
        await passUntil(fixture, { ms: 2, steps: 6 }, "five ticks", () => ticks.length >= 5);
        expectThat((ticks[4] as number) >= 5 - rounding, `five ticks of every(${period}) to take 5 ms`, ticks);
      }
    },
  },
];
