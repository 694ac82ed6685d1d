import { manualClock } from "@portwise/adapter-memory";
import { createClock } from "@sinonjs/fake-timers";
import type { Side } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";

const timers = 100_000;

interface Timeline {
  set(callback: () => void, ms: number): unknown;
  advance(ms: number): Promise<unknown>;
}

/** Sets the timers in a scattered order, and runs them all. */
function side(name: string, create: () => Timeline): Side {
  return {
    name,
    async step() {
      const timeline = create();
      let fired = 0;
      for (let index = 0; index < timers; index++) {
        const rank = (index * 7919) % timers;
        timeline.set(() => {
          if (rank === fired) fired++;
        }, rank + 1);
      }
      await timeline.advance(timers);
      if (fired !== timers) throw new Error(`${name} fired only ${fired} of ${timers} timers in order.`);
    },
  };
}

export default async function clock(session: Session): Promise<void> {
  const ours = side("manualClock", () => {
    const { after, advance } = manualClock();
    return { set: (callback, ms) => after(ms, callback), advance };
  });
  const peer = side("fake-timers", () => {
    const fake = createClock(0, timers * 2);
    return { set: (callback, ms) => fake.setTimeout(callback, ms), advance: (ms) => fake.tickAsync(ms) };
  });
  session.setting("Both sides", "Promises settle between timers: `advance` and `tickAsync`");
  await session.slower(1).compare("set and fire 100,000 timers", 1, ours, [[peer, 1.5]]);
}
