import { behavesLike, type ClockFixture, clockRole } from "@portwise/conformance";
import { onUncaught } from "@portwise/rigs/uncaught";
import { describe, it } from "vitest";
import { eventClock, frameClock, manualClock } from "./index.js";

function frames(frameMs: number): ClockFixture {
  const clock = frameClock({ frameMs });
  return { clock, advance: (ms) => clock.step(Math.ceil(ms / frameMs)), ...clock.simulate };
}

const fixtures: Record<string, () => ClockFixture> = {
  manualClock() {
    const clock = manualClock({ start: Date.UTC(2030, 0) });
    return { clock, advance: clock.advance, ...clock.simulate };
  },
  "frameClock at 60 Hz": () => frames(1000 / 60),
  "frameClock at 1 Hz": () => frames(1000),
  "frameClock at 10 kHz": () => frames(0.1),
  eventClock() {
    const clock = eventClock();
    return { clock, simulated: true, onUncaught, ...clock.simulate };
  },
};

for (const [name, setUp] of Object.entries(fixtures)) behavesLike(clockRole, { name, setUp }, { describe, it });
