export * from "./memory-interaction.js";
