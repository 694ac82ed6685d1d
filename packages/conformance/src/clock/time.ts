import { expectEqual, expectThat } from "../checks/expect.js";
import { type ClockRules, isSimulated, pass, rounding, startTimer, timerKinds } from "./fixture.js";

const hourMs = 3_600_000;

export const timeRules: ClockRules = [
  {
    id: "time/monotonic",
    title: "monotonic() moves on in milliseconds, and never goes back",
    async check(fixture) {
      const { clock } = fixture;
      const first = clock.monotonic();
      let last = first;
      for (let round = 0; round < 5; round++) {
        await pass(fixture, 3);
        for (let read = 0; read < 50; read++) {
          const time = clock.monotonic();
          expectThat(Number.isFinite(time) && time >= last, `a number from ${last}`, time);
          last = time;
        }
      }
      expectThat(last - first >= 15 - rounding, "at least 15 ms to have passed", last - first);
    },
  },
  {
    id: "time/now",
    title: "now() keeps pace with monotonic()",
    async check(fixture) {
      const { clock } = fixture;
      const read = (): [number, number, number] => [clock.monotonic(), clock.now(), clock.monotonic()];
      // A real wall clock may be set during one try, and may be coarse.
      const [tries, slack] = isSimulated(fixture) ? [1, 1] : [3, 20];
      let seen = {};
      for (let attempt = 0; attempt < tries; attempt++) {
        const [beforeStart, start, afterStart] = read();
        await pass(fixture, 60);
        const [beforeEnd, end, afterEnd] = read();
        if (end - start >= beforeEnd - afterStart - slack && end - start <= afterEnd - beforeStart + slack) return;
        seen = { now: end - start, monotonic: afterEnd - beforeStart };
      }
      expectThat(false, "both to move by the same amount", seen);
    },
  },
  {
    id: "time/wall-clock-jump",
    title: "A jump of the wall clock moves now(), and neither monotonic() nor any timer",
    async check(fixture, context) {
      const { clock } = fixture;
      if (!fixture.wallClockJump)
        return context.notRun("The fixture has no wallClockJump(), as is usual for a real clock.");
      for (const jump of [hourMs, -2 * hourMs]) {
        const [wall, start] = [clock.now(), clock.monotonic()];
        const waits: number[] = [];
        for (const kind of timerKinds)
          startTimer(clock, context, kind, 30, () => waits.push(clock.monotonic() - start));
        fixture.wallClockJump(jump);
        const moved = { now: clock.now() - wall, monotonic: clock.monotonic() - start };
        expectThat(Math.abs(moved.now - jump) < hourMs / 2, `now() to move by ${jump}`, moved);
        expectThat(moved.monotonic >= 0 && moved.monotonic < hourMs / 2, "monotonic() to stay", moved);
        await pass(fixture, 31);
        expectEqual(waits.length, timerKinds.length, "the timers that fired");
        expectThat(Math.min(...waits) >= 30 - rounding, "each timer to wait 30 ms", waits);
      }
    },
  },
];
