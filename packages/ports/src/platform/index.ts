export type * from "./driver.js";
export { createPlatform } from "./front.js";
export type * from "./platform.js";
