export { type MemoryRecords, type MemoryRecordsOptions, memoryRecords } from "./memory-records.js";
