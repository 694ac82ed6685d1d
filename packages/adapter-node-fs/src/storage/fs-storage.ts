import { resolve } from "node:path";
import { callError, createStorage, type Durability, type Storage } from "@portwise/ports";
import { diskDriver } from "./driver.js";
import { abortsProcess } from "./windows-paths.js";

/** Says where on disk `fsStorage` keeps its objects, and how durably. */
export interface FsStorageOptions {
  /** The store's folder, which the first write creates. Files that are already in it are objects. */
  root: string;
  /** "strict", the default, survives power loss. "relaxed" survives a killed process. Both are atomic. */
  durability?: Durability;
}

/**
 * Storage in a folder, where an ordinary key is an ordinary file. Any number of clients and processes may share it.
 *
 * @example
 * ```ts
 * import { fsStorage } from "@portwise/adapter-node-fs";
 *
 * const storage = fsStorage({ root: "data" });
 * await storage.put("notes/today.txt", "Buy milk"); // the file data/notes/today.txt
 * await storage.close();
 * ```
 */
export function fsStorage(options: FsStorageOptions): Storage {
  const { root, durability = "strict" }: Partial<FsStorageOptions> = options ?? {};
  const invalid = (detail: string): Error => callError("invalid-argument", "fsStorage", undefined, { detail });
  if (typeof root !== "string" || root === "" || root.includes("\0")) {
    throw invalid('The root must be the path of a folder, as in fsStorage({ root: "./data" }).');
  }
  if (abortsProcess(resolve(root)))
    throw invalid("The root has a character that Node cannot pass to Windows. Choose another.");
  if (durability !== "strict" && durability !== "relaxed") {
    throw invalid('The durability must be "strict" or "relaxed".');
  }
  return createStorage(diskDriver(resolve(root), durability === "strict"));
}
