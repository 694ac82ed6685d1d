export type {
  DriverInfo,
  DriverObject,
  ListRequest,
  ReadRequest,
  StorageCall,
  StorageDriver,
  StorageOperation,
  WriteRequest,
} from "./driver.js";
export { createStorage } from "./front.js";
export type * from "./storage.js";
