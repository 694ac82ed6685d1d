export type * from "./driver.js";
export type * from "./file-system.js";
export { createFileSystem } from "./front.js";
