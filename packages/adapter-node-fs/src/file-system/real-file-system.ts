import { resolve } from "node:path";
import { callError, createFileSystem, type Durability, type FileSystem } from "@portwise/ports";
import { diskFileSystemDriver } from "./driver.js";

/** Says which folder `realFileSystem` works in, and how durably. */
export interface RealFileSystemOptions {
  /** The folder that is "/". It may be a symbolic link, and the first change creates it if it is missing. */
  root: string;
  /** "strict", the default, survives power loss. "relaxed" survives a killed process. Both are atomic. */
  durability?: Durability;
}

/**
 * A transactional view on ordinary files, which other programs may use too.
 *
 * @example
 * ```ts
 * import { realFileSystem } from "@portwise/adapter-node-fs";
 *
 * const fileSystem = realFileSystem({ root: "my-project" });
 * // If the callback throws, both files are put back as they were.
 * await fileSystem.transaction(async (view) => {
 *   await view.file("src/index.ts").write("export {};\n");
 *   await view.file(".gitignore").append("dist/\n");
 * });
 * await fileSystem.close();
 * ```
 */
export function realFileSystem(options: RealFileSystemOptions): FileSystem {
  const { root, durability = "strict" }: Partial<RealFileSystemOptions> = options ?? {};
  const invalid = (detail: string): Error => callError("invalid-argument", "realFileSystem", undefined, { detail });
  if (typeof root !== "string" || root === "" || root.includes("\0")) {
    throw invalid('The root must be the path of a folder, as in realFileSystem({ root: "." }).');
  }
  if (durability !== "strict" && durability !== "relaxed") throw invalid('Give durability as "strict" or "relaxed".');
  return createFileSystem(diskFileSystemDriver(resolve(root), durability === "strict"));
}
