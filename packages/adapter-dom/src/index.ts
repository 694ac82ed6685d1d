export * from "./interaction/index.js";
