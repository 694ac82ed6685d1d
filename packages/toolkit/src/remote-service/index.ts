export { defineService } from "./define-service.js";
export type { Difference } from "./differences.js";
export type * from "./service.js";
