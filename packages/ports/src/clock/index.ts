export type * from "./clock.js";
export type * from "./driver.js";
export { createClock } from "./front.js";
