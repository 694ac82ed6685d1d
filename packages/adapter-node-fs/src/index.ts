export * from "./file-system/index.js";
export * from "./storage/index.js";
