export { type FsStorageOptions, fsStorage } from "./fs-storage.js";
