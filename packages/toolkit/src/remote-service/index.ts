export { defineService } from "./define-service.js";
export type { RecordingDifference } from "./differences.js";
export type * from "./service.js";
