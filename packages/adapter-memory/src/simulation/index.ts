export type * from "./controls.js";
