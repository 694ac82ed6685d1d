import type { Clock, DriverCall } from "@portwise/ports";
import type { Step } from "./simulation.js";

/** Carries out a simulator's trip when `explore` says so, or fails it. */
export type Schedule = <T>(call: DriverCall, step: Step, trip: () => Promise<T>) => Promise<T>;

// It travels on the clock, so a simulator that a scenario makes on its world's clock is explored too.
const scheduleKey = Symbol("schedule");

export function withSchedule(clock: Clock, schedule: Schedule): Clock {
  return Object.assign({ ...clock }, { [scheduleKey]: schedule });
}

export function scheduleOf(clock: Clock | undefined): Schedule | undefined {
  return clock && (Reflect.get(clock, scheduleKey) as Schedule | undefined);
}
