export * from "./system-platform.js";
