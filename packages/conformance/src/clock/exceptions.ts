import { expectEqual, expectRejection, expectThat } from "../checks/expect.js";
import type { RuleContext } from "../role/role.js";
import { type ClockFixture, type ClockRules, kept, pass, passUntil, startTimer } from "./fixture.js";

/** Lets `ms` pass, and expects `failure` to come out meanwhile, once. */
type ExpectEscape = (ms: number, failure: Error, what: string) => Promise<void>;

function watchEscapes(fixture: ClockFixture, context: RuleContext): ExpectEscape {
  if (fixture.advance) return (ms, failure, what) => expectRejection(pass(fixture, ms), failure, what);
  if (!fixture.onUncaught) return context.notRun("The fixture has neither advance() nor onUncaught().");
  const uncaught: unknown[] = [];
  context.defer(fixture.onUncaught((error) => uncaught.push(error)));
  return async (ms, failure, what) => {
    await pass(fixture, ms);
    const seen = uncaught.splice(0);
    expectThat(seen.length === 1 && seen[0] === failure, `the exception of ${what} to be uncaught, once`, seen);
  };
}

export const exceptionRules: ClockRules = [
  {
    id: "timers/exception",
    title: "A callback's exception reaches whoever moved the clock, or else is uncaught, and no timer stops for it",
    async check(fixture, context) {
      const expectEscape = watchEscapes(fixture, context);
      for (const kind of ["after", "every"] as const) {
        const failure = new Error("thrown by a callback");
        let later = 0;
        startTimer(fixture.clock, context, kind, 5, () => {
          throw failure;
        });
        startTimer(fixture.clock, context, "after", 6, () => later++);
        await expectEscape(10, failure, kind);
        await pass(fixture, 10);
        expectEqual(later, 1, "the calls of a later timer");
      }
      const failure = new Error("thrown by the first tick");
      let ticks = 0;
      const tick = (): void => {
        if (++ticks === 1) throw failure;
      };
      kept(context, fixture.clock.every(5, tick));
      await expectEscape(6, failure, "the first tick");
      await passUntil(fixture, { ms: 6, steps: 3 }, "two more ticks", () => ticks >= 3);
    },
  },
];
