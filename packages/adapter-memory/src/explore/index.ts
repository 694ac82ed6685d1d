export { type ExploreFailure, type ExploreOptions, explore } from "./explore.js";
export type { FaultOptions, FaultyPort } from "./trips.js";
export type { World } from "./world.js";
