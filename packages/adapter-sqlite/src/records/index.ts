export { type SqliteRecordsOptions, sqliteRecords } from "./sqlite-records.js";
