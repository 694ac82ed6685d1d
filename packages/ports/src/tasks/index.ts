export type * from "./driver.js";
export { createTasks } from "./front.js";
export type * from "./tasks.js";
