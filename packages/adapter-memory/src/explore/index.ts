export { type ExploreFailure, type ExploreOptions, explore } from "./explore.js";
export type { ExploreFaults, FaultyPort } from "./trips.js";
export type { World } from "./world.js";
