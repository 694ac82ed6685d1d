export * from "./dom-interaction.js";
