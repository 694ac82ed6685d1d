export {
  type MemoryStorage,
  type MemoryStorageOptions,
  memoryStorage,
  type StorageControls,
} from "./memory-storage.js";
