export { sqliteRecords } from "./sqlite-records.js";
