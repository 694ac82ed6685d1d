export * from "./terminal-interaction.js";
