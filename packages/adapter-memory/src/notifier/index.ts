export { type MemoryNotifier, type MemoryNotifierOptions, memoryNotifier } from "./memory-notifier.js";
