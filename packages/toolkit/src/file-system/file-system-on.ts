import { callError, createFileSystem, type FileSystem, type Storage } from "@portwise/ports";
import { storageFileSystemDriver } from "./driver.js";

/**
 * A file system whose files are a storage's objects, each at its path without the leading "/". `storage` stays open.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { fileSystemOn } from "@portwise/toolkit";
 *
 * const storage = memoryStorage();
 * await fileSystemOn(storage).file("/src/index.ts").write("export {};\n");
 * console.log((await storage.get("src/index.ts"))?.text());
 * ```
 */
export function fileSystemOn(storage: Storage): FileSystem {
  if (typeof storage?.browse !== "function" || typeof storage.put !== "function") {
    throw callError("invalid-argument", "fileSystemOn", undefined, { detail: "Pass a Storage that can be written." });
  }
  return createFileSystem(storageFileSystemDriver(storage));
}
