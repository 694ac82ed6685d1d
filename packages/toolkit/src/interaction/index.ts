export * from "./scripted-interaction.js";
