export { type EventClock, eventClock } from "./event-clock.js";
export { type FrameClock, type FrameClockOptions, frameClock } from "./frame-clock.js";
export { type ManualClock, manualClock } from "./manual-clock.js";
export type { ClockControls, SimulatedClockOptions } from "./virtual-time.js";
