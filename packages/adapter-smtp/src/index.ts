export * from "./notifier/index.js";
