import { eventClock, frameClock, manualClock } from "@portwise/adapter-memory";
import { clockRole, type Suite, suite } from "@portwise/conformance";
import { onUncaught } from "@portwise/rigs/uncaught";

const frameMs = 1000 / 60;

export default function simulatedClockSuites(): Suite[] {
  return [
    suite(clockRole, {
      name: "manualClock",
      setUp() {
        const clock = manualClock();
        return { clock, advance: clock.advance, ...clock.simulate };
      },
    }),
    suite(clockRole, {
      name: "frameClock",
      setUp() {
        const clock = frameClock({ frameMs });
        return { clock, advance: (ms) => clock.step(Math.ceil(ms / frameMs)), ...clock.simulate };
      },
    }),
    suite(clockRole, {
      name: "eventClock",
      setUp() {
        const clock = eventClock();
        return { clock, simulated: true, onUncaught, ...clock.simulate };
      },
    }),
  ];
}
