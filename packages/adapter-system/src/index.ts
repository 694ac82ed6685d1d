export * from "./clock/index.js";
export * from "./http/index.js";
export * from "./platform/index.js";
export * from "./tasks/index.js";
