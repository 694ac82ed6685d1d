export type { SqliteOptions } from "../database/options.js";
export { sqliteStorage } from "./sqlite-storage.js";
