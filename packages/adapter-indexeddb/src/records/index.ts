export { type IndexedDbRecordsOptions, indexedDbRecords } from "./indexed-db-records.js";
