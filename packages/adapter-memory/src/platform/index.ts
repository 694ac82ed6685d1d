export * from "./memory-platform.js";
