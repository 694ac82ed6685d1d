export type * from "./driver.js";
export { createInteraction } from "./front.js";
export type * from "./interaction.js";
